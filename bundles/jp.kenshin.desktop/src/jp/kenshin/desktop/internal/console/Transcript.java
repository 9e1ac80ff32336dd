package jp.kenshin.desktop.internal.console;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** What commands have written. Any thread may write; only the last part of a flood is kept. */
final class Transcript {
  private static final int MOST_CHARACTERS = 400_000;

  private record Piece(StringBuilder text, Palette ink) {}

  private final StyledText view;
  private final Display display;
  private final Deque<Piece> waiting = new ArrayDeque<>();

  Transcript(Composite parent) {
    view =
        Style.CODE.on(
            new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL));
    display = view.getDisplay();
    view.setSize(200, 200);
    view.setMargins(10, 8, 10, 8);
    view.setAlwaysShowScrollBars(false);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(view);
    Ui.name(view, Text.of("出力", "Output"));
  }

  PrintWriter writer(Palette ink) {
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char @Nullable [] characters, int offset, int length) {
            add(new String(characters, offset, length), ink);
          }

          @Override
          public void flush() {
            // Everything is on its way to the screen as soon as it is written.
          }

          @Override
          public void close() {
            // The transcript outlives each command.
          }
        });
  }

  void clear() {
    view.setText("");
  }

  private synchronized void add(String text, Palette ink) {
    if (waiting.isEmpty() && !display.isDisposed()) {
      display.asyncExec(this::show);
    }
    if (waiting.isEmpty() || waiting.getLast().ink() != ink) {
      waiting.add(new Piece(new StringBuilder(), ink));
    }
    StringBuilder last = waiting.getLast().text().append(text.replace("\r", ""));
    if (last.length() > 2 * MOST_CHARACTERS) {
      last.delete(0, last.length() - MOST_CHARACTERS);
    }
  }

  private synchronized List<Piece> take() {
    List<Piece> pieces = List.copyOf(waiting);
    waiting.clear();
    return pieces;
  }

  private void show() {
    for (Piece piece : take()) {
      if (view.isDisposed()) {
        return;
      }
      int start = view.getCharCount();
      view.append(piece.text().toString());
      view.setStyleRange(new StyleRange(start, piece.text().length(), piece.ink().color(), null));
      view.replaceTextRange(0, Math.max(0, view.getCharCount() - MOST_CHARACTERS), "");
      view.setSelection(view.getCharCount());
    }
  }
}
