package jp.kenshin.store.internal.jdbc;

import java.sql.SQLException;

/** Carries a database's error out of a transaction, where it is put into a user's words. */
public final class SqlFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SqlFault(SQLException cause) {
    super(cause);
  }
}
