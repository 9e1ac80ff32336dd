package jp.kenshin.desktop.internal.window;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import jp.kenshin.console.StartOptions;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Memory;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.entrance.Premises;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Office;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.swt.widgets.Display;

/** Reads the launcher's options, and puts what the screens share into the application's context. */
public final class LifeCycle {
  private static final int WRONG_USAGE = 2;

  @PostContextCreate
  void begin(IEclipseContext context, Display display, Office office, Users users) {
    Ui.speak(StartOptions.systemLanguage());
    try {
      StartOptions options = StartOptions.parse(StartOptions.launcherWords());
      Location location =
          options.locationOr(Location.embedded(Location.defaultFolder()), Path.of(""));
      Memory memory = new Memory(location.folder());
      Ui.speak(options.languageOr(memory.language().orElse(Ui.language())));
      if (options.words().size() > 1) {
        throw Refusal.of(
            "desktop に「{0}」は指定できません", "desktop does not take \"{0}\"", options.words().get(1));
      }
      context.set(Desk.class, new Desk(display, memory, options.today()));
      context.set(Premises.class, new Premises(office, users, location, options.user()));
    } catch (Refusal wrong) {
      // Not System.err: Gogo has replaced it.
      try (PrintStream err =
          new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)) {
        err.println(Ui.say(wrong.reason()));
      }
      System.exit(WRONG_USAGE);
    }
  }

  @ProcessAdditions
  void furnish(IEclipseContext context, MApplication application, Desk desk, Display display) {
    MWindow window = application.getChildren().get(0);
    Bounds.restore(window, desk.memory(), display);
    Parts parts = ContextInjectionFactory.make(Parts.class, context);
    context.set(Parts.class, parts);
    context.set(Navigator.class, parts);
    context.set(MWindow.class, window);
  }

  @PreSave
  void end(Desk desk, Office office) {
    desk.memory().save();
    office.close();
  }
}
