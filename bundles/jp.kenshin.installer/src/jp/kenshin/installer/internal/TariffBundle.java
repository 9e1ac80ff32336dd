package jp.kenshin.installer.internal;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.office.catalogue.InstalledSet;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;

/**
 * A bundle in the framework, and the set that it provides.
 *
 * @param file the jar that it was read from
 */
record TariffBundle(Bundle bundle, TariffSet tariff, Path file) {
  InstalledSet set() {
    return new InstalledSet(tariff, version().toString());
  }

  Version version() {
    return bundle.getVersion();
  }

  boolean isActive() {
    return bundle.getState() == Bundle.ACTIVE;
  }

  /**
   * Stops it without uninstalling it. An open form may still hold one of its plans, which would
   * lose its classes; and the framework's storage ends with the process anyway.
   */
  void retire() {
    try {
      bundle.stop(Bundle.STOP_TRANSIENT);
    } catch (BundleException | IllegalStateException e) {
      Logger.getLogger(TariffBundle.class.getName()).log(Level.WARNING, "Cannot stop " + bundle, e);
    }
  }
}
