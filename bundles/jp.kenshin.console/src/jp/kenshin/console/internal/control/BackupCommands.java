package jp.kenshin.console.internal.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.backup.Backups;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Backs an office up, restores it, and moves it to PostgreSQL. */
@Component
public final class BackupCommands implements CommandSource {
  private static final Field FILE =
      Field.of("file", "バックアップのファイル", "The backup file", FieldType.TEXT).required();
  private static final Field TARGET =
      Field.of(
              "file",
              "新しいファイル、または保存先のフォルダー",
              "A new file, or a folder to put one in",
              FieldType.TEXT)
          .required();
  private static final Field URL =
      Field.of(
              "url",
              "空の PostgreSQL データベースの JDBC URL",
              "The JDBC URL of an empty PostgreSQL database",
              FieldType.TEXT)
          .required();

  private final Backups backups;

  @Activate
  public BackupCommands(@Reference Backups backups) {
    this.backups = backups;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.ADMINISTRATION,
                "backup",
                "すべてのデータを 1 つのファイルにバックアップする",
                "Back everything up into one file")
            .argument("FILE", TARGET)
            .listing()
            .details(
                "導入した料金セットも含み、内蔵データベースにも PostgreSQL にも復元できます。口座情報を含み、暗号化はされません。",
                "It includes the installed tariff bundles, and restores on either database. It holds bank accounts, and is not encrypted.")
            .example("backup kenshin-2025-05.zip")
            .runs(call -> call.show(backups.backUp(call.caller(), target(call)))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "backup check",
                "バックアップが壊れていないか調べる",
                "Check that a backup is intact")
            .argument("FILE", FILE)
            .listing()
            .example("backup check kenshin-2025-05.zip")
            .runs(call -> call.show(backups.check(call.path(FILE)))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "restore",
                "データのない事務所にバックアップを復元する",
                "Restore a backup into an office without data")
            .argument("FILE", FILE)
            .listing()
            .example("restore kenshin-2025-05.zip --data restored")
            .runs(call -> call.show(backups.restore(call.caller(), call.path(FILE)))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "database move",
                "内蔵データベースを PostgreSQL に移行する",
                "Move the embedded database to PostgreSQL")
            .argument("JDBC-URL", URL)
            .listing()
            .details(
                "パスワードは KENSHIN_DB_PASSWORD、KENSHIN_DB_PASSWORD_FILE または ~/.pgpass で渡します。移行後、内蔵データベースは参照専用になります。",
                "Give the password in KENSHIN_DB_PASSWORD, KENSHIN_DB_PASSWORD_FILE or ~/.pgpass. Afterwards the embedded database can only be read.")
            .example("database move jdbc:postgresql://db.example/kenshin?user=kenshin")
            .runs(call -> call.show(backups.move(call.caller(), call.values().text(URL)))));
  }

  /** A name that ends in a slash is a folder, also if it is not there yet. */
  private static Path target(Call call) {
    Path target = call.path(TARGET);
    if (call.values().text(TARGET).matches(".*[/\\\\]")) {
      try {
        Files.createDirectories(target);
      } catch (IOException e) {
        throw new Refusal(
            Text.of(
                "フォルダー {0} を作れません。パスと権限を確かめてください",
                "The folder {0} cannot be made; check its path and permissions", target),
            e);
      }
    }
    return target;
  }
}
