package jp.kenshin.office.core;

import java.util.Optional;

/** The office's named settings. They are backed up and shown, so they hold no password. */
public interface Settings {
  Optional<String> find(String name);

  /** An empty value removes the setting. */
  void put(String name, String value);
}
