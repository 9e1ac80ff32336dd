package jp.kenshin.office.core;

/** Opens databases, making or migrating their schema. */
public interface StorageProvider {
  Storage open(Location location);
}
