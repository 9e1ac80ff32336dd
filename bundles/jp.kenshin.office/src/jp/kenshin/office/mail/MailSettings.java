package jp.kenshin.office.mail;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Secrets;
import jp.kenshin.office.documents.SettingGroup;
import jp.kenshin.office.retailers.Retailer;

/** Where mail goes out. The password is never a setting: settings are shown and backed up. */
public record MailSettings(Values values) {
  public static final String PASSWORD_VARIABLE = "KENSHIN_MAIL_PASSWORD";

  private static final Field HOST = Field.of("host", "SMTP サーバー", "SMTP server", FieldType.CODE);
  private static final Field PORT =
      Field.of("port", "ポート", "Port", FieldType.INTEGER).between("1", "65535");
  private static final Field SECURITY =
      Field.choice(
          "security",
          "暗号化",
          "Security",
          Stream.of(MailServer.Security.values()).map(each -> Choice.of(each)).toList());
  private static final Field USER = Field.of("login", "ログイン名", "Login name", FieldType.CODE);
  private static final Field PASSWORD_FILE =
      Field.of("password_file", "パスワードを書いたファイル", "File that holds the password", FieldType.TEXT);
  private static final Field FROM =
      Field.of("from", "差出人（事業者のアドレスがない場合）", "Sender, if the retailer has none", FieldType.CODE);

  public static final SettingGroup GROUP =
      new SettingGroup("mail", List.of(HOST, PORT, SECURITY, USER, PASSWORD_FILE, FROM));

  private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "::1");

  MailServer server() {
    String host =
        values
            .find(HOST)
            .orElseThrow(
                () ->
                    Refusal.of(
                        "メールサーバーが設定されていません。mail settings --host HOST で設定してください",
                        "No mail server is set; name it with mail settings --host HOST"));
    MailServer.Security security =
        Coded.parse(MailServer.Security.class, values.textOr(SECURITY, "starttls"));
    int port = values.has(PORT) ? (int) values.integer(PORT) : security.usualPort();
    String user = values.textOr(USER, "");
    if (!user.isEmpty() && security == MailServer.Security.NONE && !THIS_MACHINE.contains(host)) {
      throw Refusal.of(
          "暗号化なしではパスワードを {0} へ送りません。mail settings --security starttls または tls にしてください",
          "The password is not sent to {0} unencrypted; use mail settings --security starttls or tls",
          host);
    }
    return new MailServer(host, port, security, user, user.isEmpty() ? "" : password());
  }

  String sender(Retailer retailer) {
    return retailer
        .values()
        .find(Retailer.EMAIL)
        .or(() -> values.find(FROM))
        .orElseThrow(
            () ->
                Refusal.of(
                    "差出人のアドレスがありません。mail settings --from か、事業者情報の email で指定してください",
                    "There is no sender's address; give one with mail settings --from,"
                        + " or in the retailer's email column"));
  }

  private String password() {
    return Secrets.find(PASSWORD_VARIABLE)
        .or(() -> values.find(PASSWORD_FILE).map(Path::of).map(Secrets::read))
        .orElseThrow(
            () ->
                Refusal.of(
                    "メールのパスワードがありません。環境変数 {0} に入れるか、mail settings --password-file で指定してください",
                    "There is no mail password; put it in the environment variable {0},"
                        + " or name a file with mail settings --password-file",
                    PASSWORD_VARIABLE));
  }
}
