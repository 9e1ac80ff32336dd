package jp.kenshin.desktop.internal.window;

import jakarta.inject.Named;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.search.Search;
import jp.kenshin.kernel.text.Coded;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Shell;

/** What the application model's commands, and so their keys, do. */
public final class Handlers {
  private Handlers() {}

  /** Opens a screen. */
  public static final class Open {
    @Execute
    void execute(Navigator navigator, @Named("place") String place) {
      navigator.open(Coded.parse(Place.class, place));
    }
  }

  /** Moves the keyboard to the search box. */
  public static final class Find {
    @Execute
    void execute(Search search) {
      search.focus();
    }
  }

  /** Reads again what is on show, as another user may have changed it. */
  public static final class Refresh {
    @Execute
    void execute(Desk desk) {
      desk.changed();
    }
  }

  /** Closes the screen in front. */
  public static final class Close {
    @Execute
    void execute(Parts parts) {
      parts.closeFront();
    }
  }

  /** Closes the window. */
  public static final class Quit {
    @Execute
    void execute(MWindow window) {
      ((Shell) window.getWidget()).close();
    }
  }
}
