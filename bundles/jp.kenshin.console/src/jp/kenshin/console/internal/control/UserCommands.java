package jp.kenshin.console.internal.control;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.console.internal.command.Prompt;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Secrets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds and changes named users. */
@Component
public final class UserCommands implements CommandSource {
  private static final Field PASSWORD_FILE =
      Field.of(
          "password_file",
          "新しいパスワードを書いたファイル",
          "A file that holds the new password",
          FieldType.TEXT);
  private static final Field REVOKE =
      Field.of("revoke", "トークンを失効させる", "Revoke the token", FieldType.YES_NO);
  private static final String WHENCE_JA =
      "新しいパスワード（10 文字以上）は --password-file、環境変数 KENSHIN_NEW_PASSWORD、または端末での入力で渡します。";
  private static final String WHENCE_EN =
      "The new password (10 characters or more) comes from --password-file, from KENSHIN_NEW_PASSWORD, or from a prompt.";

  private final Users users;

  @Activate
  public UserCommands(@Reference Users users) {
    this.users = users;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(Command.Group.ADMINISTRATION, "users", "ユーザーを一覧する", "List the users")
            .listing()
            .example("users")
            .runs(call -> call.show(users.list(call.caller()))),
        about("user add", "ユーザーを追加する", "Add a user")
            .argument("ROLE", Users.ROLE)
            .option(PASSWORD_FILE)
            .details(
                "最初のユーザーは administrator にします。以後は全員が --user（または KENSHIN_USER）と KENSHIN_PASSWORD でサインインします。"
                    + WHENCE_JA,
                "The first user must be an administrator. From then on everybody signs in, with --user (or KENSHIN_USER) and KENSHIN_PASSWORD. "
                    + WHENCE_EN)
            .example("user add sato administrator")
            .example("user add suzuki clerk --password-file first-password.txt")
            .runs(
                call ->
                    call.show(users.add(call.caller(), name(call), role(call), newPassword(call)))),
        about("user role", "ユーザーの権限を変更する", "Change a user's role")
            .argument("ROLE", Users.ROLE)
            .example("user role suzuki approver")
            .runs(call -> call.show(users.setRole(call.caller(), name(call), role(call)))),
        about("user password", "パスワードを変更する", "Change a password")
            .option(PASSWORD_FILE)
            .details(WHENCE_JA, WHENCE_EN)
            .example("user password suzuki")
            .runs(
                call -> call.show(users.setPassword(call.caller(), name(call), newPassword(call)))),
        about("user token", "スクリプト用のトークンを発行する", "Issue a token for scripts")
            .flag(REVOKE)
            .details(
                "トークンは KENSHIN_PASSWORD_FILE でパスワードの代わりに使えます。表示は一度だけで、以前のトークンは失効します。",
                "A token stands in for the password, as in KENSHIN_PASSWORD_FILE. It is shown once, and replaces the one before.")
            .example("user token nightly")
            .runs(this::token),
        about("user disable", "ユーザーを無効にする", "Disable a user")
            .example("user disable suzuki")
            .runs(call -> call.show(users.setEnabled(call.caller(), name(call), false))),
        about("user enable", "ユーザーを有効に戻す", "Enable a user again")
            .example("user enable suzuki")
            .runs(call -> call.show(users.setEnabled(call.caller(), name(call), true))));
  }

  private void token(Call call) {
    if (call.values().isYes(REVOKE)) {
      call.show(users.revokeToken(call.caller(), name(call)));
    } else {
      call.print(Text.plain(users.newToken(call.caller(), name(call))));
    }
  }

  private static Command about(String words, String ja, String en) {
    return Command.of(Command.Group.ADMINISTRATION, words, ja, en).argument("NAME", Users.NAME);
  }

  private static String name(Call call) {
    return call.values().text(Users.NAME);
  }

  private static Role role(Call call) {
    return Coded.parse(Role.class, call.values().text(Users.ROLE));
  }

  private static String newPassword(Call call) {
    if (call.values().has(PASSWORD_FILE)) {
      return Secrets.read(call.path(PASSWORD_FILE));
    }
    return Secrets.find("KENSHIN_NEW_PASSWORD")
        .orElseGet(() -> askTwice(call.terminal().language()));
  }

  private static String askTwice(Language language) {
    if (!Prompt.isPossible()) {
      throw Refusal.of(WHENCE_JA, WHENCE_EN);
    }
    String password = Prompt.secret(Text.of("新しいパスワード: ", "New password: "), language);
    if (!password.equals(Prompt.secret(Text.of("もう一度: ", "Again: "), language))) {
      throw Refusal.of("2 回の入力が一致しません", "The two passwords differ");
    }
    return password;
  }
}
