package jp.kenshin.store.internal.jdbc;

/** The databases that the one schema runs on. */
public enum Dialect {
  H2,
  POSTGRESQL
}
