package jp.kenshin.desktop.internal.widget;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Memory;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's file dialogs, which begin where the clerk last was, and its file viewers. */
public final class FilePrompts {
  private static final String LAST_FOLDER = "folder";

  private final Shell shell;
  private final Memory memory;

  public FilePrompts(Control near, Desk desk) {
    shell = near.getShell();
    memory = desk.memory();
  }

  public List<Path> open(boolean several) {
    FileDialog dialog = dialog(SWT.OPEN | (several ? SWT.MULTI : SWT.NONE));
    if (dialog.open() == null) {
      return List.of();
    }
    memory.put(LAST_FOLDER, dialog.getFilterPath());
    return Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }

  public Optional<Path> save(String name) {
    FileDialog dialog = dialog(SWT.SAVE);
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
    file.ifPresent(chosen -> memory.put(LAST_FOLDER, dialog.getFilterPath()));
    return file;
  }

  public Optional<Path> folder() {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setFilterPath(memory.get(LAST_FOLDER, ""));
    Optional<Path> folder = Optional.ofNullable(dialog.open()).map(Path::of);
    folder.ifPresent(chosen -> memory.put(LAST_FOLDER, chosen.toString()));
    return folder;
  }

  /** Shows a file or folder in the system's program for it. */
  public static void launch(Path path, Banner banner) {
    if (!Program.launch(path.toString())) {
      banner.say(
          Tone.WARN,
          Text.of(
              "開くアプリケーションが見つかりません。保存先: {0}",
              "No program was found to open it. It is at {0}", path));
    }
  }

  /** A path as typed or pasted, perhaps in quotes. */
  public static Path path(String typed) {
    try {
      return Path.of(typed.strip().replaceAll("^\"|\"$", "")).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new Refusal(
          Text.of("「{0}」はファイル名として使えません", "\"{0}\" cannot be a file's name", typed), e);
    }
  }

  /** Lets files be dropped on a control, or on anything inside it. */
  public static void onDrop(Control target, Consumer<List<Path>> taker) {
    DropTarget drop = new DropTarget(target, DND.DROP_COPY | DND.DROP_DEFAULT);
    drop.setTransfer(FileTransfer.getInstance());
    drop.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(@Nullable DropTargetEvent event) {
            Objects.requireNonNull(event).detail = DND.DROP_COPY;
          }

          @Override
          public void drop(@Nullable DropTargetEvent event) {
            if (event != null && event.data instanceof String[] names) {
              taker.accept(Stream.of(names).map(Path::of).toList());
            }
          }
        });
  }

  private FileDialog dialog(int style) {
    FileDialog dialog = new FileDialog(shell, style);
    dialog.setFilterPath(memory.get(LAST_FOLDER, ""));
    return dialog;
  }
}
