package jp.kenshin.console.internal.documents;

import static jp.kenshin.console.internal.command.SharedFields.ANY_CONTRACT;

import java.util.List;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.mail.MailSettings;
import jp.kenshin.office.mail.Mailings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sends documents by e-mail. */
@Component
public final class MailCommands implements CommandSource {
  private static final Field AGAIN =
      Field.of("again", "送信済みでも、もう一度送る", "Send it even if it has gone before", FieldType.YES_NO);

  private final Mailings mailings;

  @Activate
  public MailCommands(@Reference Mailings mailings) {
    this.mailings = mailings;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        command("mail", "請求月の請求書をメールで送る（送信済みは送らない）", "E-mail a bill month's invoices, each once")
            .month()
            .previewable()
            .listing()
            .example("mail 2025-07 --dry-run")
            .runs(call -> call.show(mailings.month(call.caller(), call.month()))),
        command("mail send", "請求書や作成済みの書類を 1 通メールで送る", "E-mail one invoice or filed document")
            .argument("NUMBER", DocumentCommands.DOCUMENT)
            .flag(AGAIN)
            .previewable()
            .example("mail send C0001-20250601-1 --again")
            .runs(
                call ->
                    call.show(
                        mailings.one(
                            call.caller(),
                            call.values().text(DocumentCommands.DOCUMENT),
                            call.values().isYes(AGAIN)))),
        command("mail confirm", "結果不明のメールを送信済みとする", "Record that an uncertain message did arrive")
            .argument("NUMBER", DocumentCommands.DOCUMENT)
            .example("mail confirm C0001-20250601-1")
            .runs(
                call ->
                    call.show(
                        mailings.confirm(
                            call.caller(), call.values().text(DocumentCommands.DOCUMENT)))),
        command("mail log", "メールの送信記録を一覧する", "List the attempts to send e-mail")
            .argument("CONTRACT", ANY_CONTRACT)
            .listing()
            .example("mail log C0001")
            .runs(call -> call.show(mailings.log(call.caller(), call.contractOrNull()))),
        command(
                "mail failures",
                "失敗または結果不明のメールを一覧する",
                "List the messages that failed or are uncertain")
            .listing()
            .example("mail failures")
            .runs(call -> call.show(mailings.unsettled(call.caller()))),
        SettingsCommand.of(
            command("mail settings", "メールサーバーの設定を表示・変更する", "Show or change the mail server")
                .details(
                    "パスワードは環境変数 "
                        + MailSettings.PASSWORD_VARIABLE
                        + " か、--password-file のファイルから読みます。",
                    "The password is read from "
                        + MailSettings.PASSWORD_VARIABLE
                        + " or from the --password-file.")
                .example(
                    "mail settings --host smtp.example.com --login billing --from bills@example.com"),
            MailSettings.GROUP,
            mailings::settings,
            mailings::saveSettings));
  }

  private static Command command(String words, String ja, String en) {
    return Command.of(Command.Group.DOCUMENTS, words, ja, en);
  }
}
