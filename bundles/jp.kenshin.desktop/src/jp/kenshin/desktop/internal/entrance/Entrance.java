package jp.kenshin.desktop.internal.entrance;

import jakarta.inject.Inject;
import java.util.function.Consumer;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.search.Search;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.demo.Demo;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Lets the clerk into an office. Until then, whatever the screens ask for waits. */
@Creatable
public final class Entrance {
  @Inject private Desk desk;
  @Inject private Premises premises;
  @Inject private Navigator navigator;
  @Inject private MWindow window;
  @Inject private Demo demo;
  @Inject private Search search;

  public void enter() {
    enter(premises.current(), () -> {});
  }

  /** Takes the last user's screens away, and asks who is next. */
  public void switchUser() {
    moveTo(premises.current());
  }

  /** The demo has a folder of its own, so that its made-up rates never reach a real office. */
  public void visitDemo(Consumer<Refusal> refused) {
    if (!isFree()) {
      return;
    }
    Consumer<Refusal> comeBack = refusal -> enter(premises.own(), () -> refused.accept(refusal));
    enter(
        Location.embedded(Location.demoFolder()),
        () ->
            desk.jobs()
                .run(
                    shell(),
                    Text.of("デモを準備しています", "Preparing the demo"),
                    demo::load,
                    result -> switchUser(),
                    comeBack));
  }

  public void leaveDemo() {
    moveTo(premises.own());
  }

  private void moveTo(Location place) {
    if (isFree()) {
      desk.signOut();
      search.clear();
      navigator.startOver();
      enter(place, () -> {});
    }
  }

  /** Work that spans transactions would otherwise go on in the other office. */
  private boolean isFree() {
    if (!desk.jobs().running().isEmpty()) {
      MessageDialog.openInformation(
          shell(),
          "Kenshin",
          Ui.say(
              Text.of(
                  "実行中の処理が終わってから、もう一度どうぞ。",
                  "Wait until the running work has ended, then try again.")));
      return false;
    }
    return desk.isSignedIn();
  }

  private void enter(Location place, Runnable then) {
    desk.signOut();
    Consumer<String> admit =
        user -> {
          desk.signedIn(user);
          desk.changed();
          then.run();
        };
    desk.jobs()
        .unsigned(
            shell(),
            () -> {
              premises.open(place);
              return premises.enterUnnamed();
            },
            user ->
                user.ifPresentOrElse(admit, () -> new Gate(shell(), desk).signIn(premises, admit)),
            refusal ->
                new Gate(shell(), desk).refuse(refusal, () -> enter(premises.own(), () -> {})));
  }

  private Shell shell() {
    return (Shell) window.getWidget();
  }
}
