package jp.kenshin.desktop.internal.window;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Job;
import jp.kenshin.desktop.internal.desk.Jobs;
import jp.kenshin.desktop.internal.entrance.Entrance;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Text;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Dresses the window once it is up, lets the clerk in, and guards its closing. */
public final class WindowAddon {
  @Inject private EModelService model;
  @Inject private Desk desk;
  @Inject private Parts parts;

  @Inject
  @Optional
  void started(@UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) MApplication application) {
    MWindow window = application.getChildren().get(0);
    Shell shell = (Shell) window.getWidget();
    shell.setMinimumSize(940, 520);
    shell.setImages(
        Stream.of(16, 32, 64).map(size -> logo(shell.getDisplay(), size)).toArray(Image[]::new));
    shell.addDisposeListener(event -> Stream.of(shell.getImages()).forEach(Image::dispose));
    shell.addListener(SWT.Resize, event -> Bounds.keep(shell, desk.memory()));
    shell.addListener(SWT.Move, event -> Bounds.keep(shell, desk.memory()));
    dress((CTabFolder) model.find(Parts.STACK, application).getWidget());
    window.getContext().set(IWindowCloseHandler.class, closing -> mayClose(shell));
    shell.getDisplay().setRuntimeExceptionHandler(fault -> report(shell, fault));
    parts.restore();
    ContextInjectionFactory.make(Entrance.class, window.getContext()).enter();
  }

  private void dress(CTabFolder tabs) {
    tabs.setFont(Style.BODY.font());
    tabs.setTabHeight(30);
    tabs.setBorderVisible(false);
    tabs.setMRUVisible(true);
    tabs.setBackground(Palette.RAIL.color());
    tabs.setForeground(Palette.MUTED.color());
    tabs.setSelectionBackground(Palette.PAGE.color());
    tabs.setSelectionForeground(Palette.INK.color());
    tabs.getParent().setBackground(Palette.RAIL.color());
    tabs.addListener(SWT.Selection, event -> desk.revealed());
  }

  /** Work that is under way is stopped first, so that the clerk learns how far it came. */
  private boolean mayClose(Shell shell) {
    List<Job> running = desk.jobs().running();
    if (running.isEmpty()) {
      parts.remember();
      return true;
    }
    Text question =
        Text.of(
            "実行中の処理があります。中止してから、もう一度閉じてください。",
            "Work is still running. Stop it, then close the window again.");
    String[] answers = {
      Ui.say(Text.of("処理を中止する", "Stop the work")), Ui.say(Text.of("続ける", "Let it run"))
    };
    if (MessageDialog.open(
            MessageDialog.QUESTION, shell, "Kenshin", Ui.say(question), SWT.NONE, answers)
        == 0) {
      running.forEach(Job::cancel);
    }
    return false;
  }

  private static Image logo(Display display, int size) {
    ImageGcDrawer drawer =
        (gc, width, height) -> {
          GC canvas = Objects.requireNonNull(gc);
          canvas.setBackground(Palette.NAVY.color());
          canvas.fillRectangle(0, 0, width, height);
          Icon.BOLT.draw(canvas, width / 8, height / 8, width * 3 / 4, Palette.AMBER);
        };
    return new Image(display, drawer, size, size);
  }

  private static void report(Shell shell, RuntimeException fault) {
    String words = Ui.say(Jobs.explain(fault).reason());
    if (!shell.isDisposed()) {
      shell.getDisplay().asyncExec(() -> MessageDialog.openError(shell, "Kenshin", words));
    }
  }
}
