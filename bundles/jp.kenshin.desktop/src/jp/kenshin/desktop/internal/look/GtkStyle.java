package jp.kenshin.desktop.internal.look;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Hands SWT a style sheet for GTK. It reads one only as the display is made, which is before any
 * class of the application is loaded; hence a component that starts with the framework.
 */
@Component(immediate = true)
public final class GtkStyle {
  @Activate
  public GtkStyle(BundleContext context) throws IOException {
    Path file = context.getDataFile("gtk.css").toPath();
    try (InputStream style = GtkStyle.class.getResourceAsStream("gtk.css")) {
      Files.copy(style, file, StandardCopyOption.REPLACE_EXISTING);
    }
    System.setProperty("org.eclipse.swt.internal.gtk.cssFile", file.toString());
    // Everything is stored as it is confirmed, so a log-out has nothing to ask about.
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
  }
}
