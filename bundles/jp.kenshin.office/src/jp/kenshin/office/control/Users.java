package jp.kenshin.office.control;

import java.time.Instant;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Storage;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds and changes named users. The first one ends the single-user office. */
@Component(service = Users.class)
public final class Users {
  public static final Field NAME =
      Field.of("name", "ユーザー名", "The user's name", FieldType.CODE).required();
  public static final Field ROLE =
      Field.choice("role", "権限", "Role", Stream.of(Role.values()).map(Choice::of).toList())
          .required();

  private static final Pattern GOOD_NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");
  private static final Columns<User> COLUMNS =
      Columns.of(User.class)
          .text("user", "ユーザー", "User", User::name)
          .coded("role", "権限", "Role", User::role)
          .cell("enabled", "有効", "Enabled", Cell.Kind.TEXT, user -> Cell.yesNo(user.enabled()))
          .cell(
              "token",
              "トークン",
              "Token",
              Cell.Kind.TEXT,
              user -> Cell.yesNo(!user.tokenHash().isEmpty()))
          .cell(
              "locked",
              "ロック中",
              "Locked",
              Cell.Kind.TEXT,
              user -> Cell.yesNo(user.isLockedAt(Instant.now())));

  private final Office office;

  @Activate
  public Users(@Reference Office office) {
    this.office = office;
  }

  /** Whether the office has named users. Anybody may ask. */
  public boolean needSignIn() {
    return !office.storage().transact(Storage.Ending.ROLL_BACK, Staff::of).isSingleUser();
  }

  /** In a single-user office, everybody is an administrator. */
  public Role roleOf(Caller caller) {
    return office
        .read(caller, Staff::of)
        .find(caller.user())
        .map(User::role)
        .orElse(Role.ADMINISTRATOR);
  }

  public Listing<User> list(Caller caller) {
    office.authorize(caller.previewing(), Action.of("users", "").needing(Role.APPROVER));
    return COLUMNS.list(office.read(caller, Staff::of).all());
  }

  public Outcome add(Caller caller, String name, Role role, String password) {
    if (!GOOD_NAME.matcher(name).matches()) {
      throw Refusal.of(
          "ユーザー名「{0}」は使えません。64 文字までの文字、数字と . _ @ - にしてください",
          "\"{0}\" cannot be a user's name; use up to 64 letters, digits and . _ @ -", name);
    }
    return office.write(
        caller,
        administering("user add", name).detailed(role.code()),
        tx -> {
          Staff staff = Staff.locked(tx);
          if (staff.find(name).isPresent()) {
            throw Refusal.of("ユーザー「{0}」はすでにいます", "There is a user \"{0}\" already", name);
          }
          save(tx, User.of(name, role, Passwords.hash(password)));
          Outcome added =
              Outcome.of("ユーザー {0}（{1}）を追加しました", "Added the user {0} ({1})", name, role);
          return staff.isSingleUser()
              ? added.warning(
                  Text.of(
                      "今後は全員がサインインします（--user {0}）",
                      "From now on everybody has to sign in (--user {0})", name))
              : added;
        });
  }

  public Outcome setRole(Caller caller, String name, Role role) {
    change(caller, administering("user role", name).detailed(role.code()), user -> user.as(role));
    return Outcome.of("{0} の権限を{1}にしました", "{0} now has the role {1}", name, role);
  }

  public Outcome setEnabled(Caller caller, String name, boolean enabled) {
    change(
        caller,
        administering(enabled ? "user enable" : "user disable", name),
        user -> user.enabled(enabled));
    return enabled
        ? Outcome.of("{0} を有効にしました", "Enabled {0}", name)
        : Outcome.of("{0} を無効にしました", "Disabled {0}", name);
  }

  /** One's own or, for an administrator, anybody's. It also ends a lock-out. */
  public Outcome setPassword(Caller caller, String name, String password) {
    change(
        caller,
        personal(caller, "user password", name),
        user -> user.withPassword(Passwords.hash(password)));
    return Outcome.of("{0} のパスワードを変更しました", "Changed the password of {0}", name);
  }

  /** A token that scripts give in place of the password. It replaces the last, and is not kept. */
  public String newToken(Caller caller, String name) {
    String token = Passwords.newToken();
    change(
        caller,
        personal(caller, "user token", name),
        user -> user.withToken(Passwords.hashToken(token)));
    return token;
  }

  public Outcome revokeToken(Caller caller, String name) {
    change(
        caller,
        personal(caller, "user token", name).detailed("revoke"),
        user -> user.withToken(""));
    return Outcome.of("{0} のトークンを失効させました", "Revoked the token of {0}", name);
  }

  private void change(Caller caller, Action action, UnaryOperator<User> change) {
    office.write(
        caller, action, tx -> save(tx, change.apply(Staff.locked(tx).require(action.subject()))));
  }

  /** Refuses a change that would leave nobody able to undo it. */
  private static User save(Records records, User user) {
    records.store(UserStore.class).save(user);
    if (Staff.of(records).count(Role.ADMINISTRATOR) == 0) {
      throw Refusal.of(
          "有効な管理者が 1 人以上必要です。先に管理者を追加してください（user add 名前 administrator）",
          "An office needs an enabled administrator; first add one with user add NAME administrator");
    }
    SecondPerson rule = new SecondPerson(records);
    if (rule.isOn()) {
      rule.requireTwoApprovers();
    }
    return user;
  }

  private static Action administering(String action, String name) {
    return Action.of(action, name).needing(Role.ADMINISTRATOR);
  }

  private static Action personal(Caller caller, String action, String name) {
    return Action.of(action, name)
        .needing(name.equalsIgnoreCase(caller.user()) ? Role.VIEWER : Role.ADMINISTRATOR);
  }
}
