package jp.kenshin.office.core;

import java.nio.file.Path;

/** Opens databases, making or migrating their schema. */
public interface StorageProvider {
  Storage open(Location location);

  /** Reads a backup through, and refuses one that is damaged. */
  BackupContents inspect(Path backup);
}
