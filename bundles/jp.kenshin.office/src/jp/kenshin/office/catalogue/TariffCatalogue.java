package jp.kenshin.office.catalogue;

import java.nio.file.Path;

/** Keeps the tariff sets of a data folder in service. */
public interface TariffCatalogue {
  /** Holds the sets in service: none is swapped or removed until it is closed. */
  interface Lease extends AutoCloseable {
    InstalledSets sets();

    @Override
    void close();
  }

  /** Makes the sets match this data folder's, and keeps them so. */
  void follow(Path dataFolder);

  /** A thread may take a lease while it holds another. */
  Lease lease();
}
