package jp.kenshin.desktop.internal.wizard;

import jakarta.inject.Inject;
import java.util.function.Function;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Shell;

/** Opens the wizard over the window. */
@Creatable
public final class Wizards {
  @Inject private Desk desk;
  @Inject private MWindow window;

  public void open(Errand errand) {
    wizard(errand.title()).begin(errand);
  }

  public void open(Errand errand, Runnable afterwards) {
    Wizard wizard = wizard(errand.title());
    wizard.whenClosed(afterwards);
    wizard.begin(errand);
  }

  /** For an errand whose fields the office must be asked for. */
  public void open(Text title, Function<Caller, Errand> errand) {
    Wizard wizard = wizard(title);
    wizard.prepare(errand, wizard::begin);
  }

  /** Begins with a choice among errands. */
  public void offer(Text title, Function<Caller, Offers> offers) {
    Wizard wizard = wizard(title);
    wizard.prepare(offers, found -> wizard.choose(title, found));
  }

  private Wizard wizard(Text title) {
    return new Wizard((Shell) window.getWidget(), desk, title);
  }
}
