package jp.kenshin.store.internal.control;

import java.util.List;
import jp.kenshin.office.control.User;
import jp.kenshin.office.control.UserStore;
import jp.kenshin.office.core.Role;
import jp.kenshin.store.internal.jdbc.Sql;

/** The named users. */
record UserTable(Sql sql) implements UserStore {
  private static final String COLUMNS =
      "user_name, user_role, enabled, password_hash, token_hash, failures, last_failure";

  @Override
  public List<User> all() {
    return sql.list(
        "SELECT " + COLUMNS + " FROM office_user ORDER BY user_name",
        row ->
            new User(
                row.text(),
                row.coded(Role.class),
                row.yes(),
                row.text(),
                row.text(),
                row.integer(),
                row.instant()));
  }

  @Override
  public void save(User user) {
    sql.update("DELETE FROM office_user WHERE user_name = ?", user.name());
    sql.update(
        "INSERT INTO office_user (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?)",
        user.name(),
        user.role(),
        user.enabled(),
        user.passwordHash(),
        user.tokenHash(),
        user.failures(),
        user.lastFailure());
  }
}
