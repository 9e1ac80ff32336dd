package jp.kenshin.office.tariffs;

import java.util.List;
import jp.kenshin.office.catalogue.InstalledSet;

/** Runs tariff bundles and keeps them in the data folder. It asks for no permission itself. */
public interface TariffInstaller {
  /** A bundle that is running beside those in service, and rates nothing unless asked. */
  interface Trial extends AutoCloseable {
    InstalledSet set();

    /** How it stands to the version in service. */
    Change change();

    /** Puts it in service, for good, as soon as the work in progress has ended. */
    void install();

    @Override
    void close();
  }

  /** What installing a bundle would do to its set. */
  enum Change {
    ADD,
    UPGRADE,
    DOWNGRADE,
    /** That very bundle is in service. */
    NONE,
    /** Another bundle is in service under the same version. */
    CLASH
  }

  /** Runs the bundle's code, or refuses it with the cause. */
  Trial tryOut(TariffJar jar);

  /** Takes a set out of service, for good, as soon as the work in progress has ended. */
  void remove(String set);

  /** The sets in the order of their ids, and then the dropped jars that were not installed. */
  List<TariffStatus> statuses();
}
