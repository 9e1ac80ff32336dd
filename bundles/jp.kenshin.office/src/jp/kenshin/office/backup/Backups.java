package jp.kenshin.office.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.BackupContents;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Gate;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.MovedMark;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Storage;
import jp.kenshin.office.core.StorageProvider;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Copies a whole office: to a file, from one, or to PostgreSQL. */
@Component(service = Backups.class)
public final class Backups {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(JapanCalendar.ZONE);

  private final Office office;
  private final Gate gate;
  private final StorageProvider provider;

  @Activate
  public Backups(
      @Reference Office office, @Reference Gate gate, @Reference StorageProvider provider) {
    this.office = office;
    this.gate = gate;
    this.provider = provider;
  }

  /** A name for a new backup in a folder, which says when and why it was made. */
  public static Path fileIn(Path folder, String occasion) {
    return folder.resolve(occasion + "-" + STAMP.format(Instant.now()) + ".zip");
  }

  /** The same, in the data folder's own place for backups. */
  public static Path fileFor(Location location, String occasion) {
    return fileIn(location.folder().resolve("backups"), occasion);
  }

  /** Others may go on working meanwhile. Given a folder, it names the file itself. */
  public Outcome backUp(Caller caller, Path target) {
    Path file = Files.isDirectory(target) ? fileIn(target, "kenshin") : target;
    Action action = administering("backup", file);
    office.authorize(caller, action);
    BackupContents contents = write(caller, file);
    Outcome outcome =
        warnIfEmpty(
            describe(Text.of("{0} にバックアップしました", "Backed up to {0}", file), contents), caller);
    try {
      return office.write(caller, action.detailed("sha256:" + contents.sha256()), tx -> outcome);
    } catch (Refusal refusal) {
      // A database that takes no more changes is the one most in need of a backup.
      return outcome.warning(
          Text.of(
              "監査ログに記録できませんでした: {0}",
              "The audit trail could not record it: {0}", refusal.reason()));
    }
  }

  /** Proves a backup whole without restoring it. It touches no office. */
  public Outcome check(Path file) {
    return describe(Text.of("{0} は壊れていません", "{0} is intact", file), provider.inspect(file));
  }

  /** Only into an office without data. */
  public Outcome restore(Caller caller, Path file) {
    Action action = administering("restore", file);
    office.authorize(caller, action);
    BackupContents contents =
        office
            .storage()
            .restore(file, caller.progress(), records -> gate.record(records, caller, action));
    return describe(
        Text.of(
            "{0} から復元しました。verify で帳簿を確かめてください",
            "Restored from {0}; check the books with verify", file),
        contents);
  }

  /** Copies the embedded database into an empty shared one, and then lets it only be read. */
  public Outcome move(Caller caller, String url) {
    Location from = office.location();
    Location to = new Location(from.folder(), url);
    if (from.databaseUrl() != null) {
      throw Refusal.of(
          "移行元は内蔵データベースです。--db を付けずに実行してください。PostgreSQL からの移行には backup と restore を使います",
          "This moves the embedded database, so run it without --db. To leave a PostgreSQL database, use backup and restore");
    }
    Action action = Action.of("database move", url).needing(Role.ADMINISTRATOR);
    office.authorize(caller, action);
    Path file = fileFor(from, "before-move");
    try (Storage shared = provider.open(to)) {
      BackupContents contents =
          frozen(
              to,
              () -> {
                write(caller, file);
                return shared.restore(
                    file, caller.progress(), records -> gate.record(records, caller, action));
              });
      return describe(
              Text.of(
                  "PostgreSQL に移行しました。今後はすべてのコマンドに --db {0} を付けてください。内蔵データベースは参照専用になりました",
                  "Moved to PostgreSQL. From now on give every command --db {0}; the embedded database can only be read",
                  url),
              contents)
          .with("backup", Text.of("バックアップ", "Backup"), Cell.text(file.toString()));
    }
  }

  /**
   * A mistyped {@code --data} or a forgotten {@code --db} opens a new office, which backs up well.
   */
  private Outcome warnIfEmpty(Outcome outcome, Caller caller) {
    if (office.read(caller, tx -> tx.store(ContractStore.class).count()) > 0) {
      return outcome;
    }
    Location location = office.location();
    return outcome.warning(
        Text.of(
            "{0} には契約が 1 件もありません。--data と --db が正しいか確かめてください",
            "{0} has no contract at all; check that --data and --db name the office that you mean",
            Objects.toString(location.databaseUrl(), location.folder().toString())));
  }

  /** The mark goes on first, so that no change can slip in behind the copy. */
  private static BackupContents frozen(Location to, Supplier<BackupContents> copy) {
    boolean movedBefore = MovedMark.isOn(to.folder());
    try {
      String url = String.valueOf(to.databaseUrl());
      MovedMark.refuseOtherMove(to.folder(), url);
      if (!movedBefore) {
        MovedMark.set(to.folder(), url);
      }
      try {
        return copy.get();
      } catch (RuntimeException e) {
        if (!movedBefore) {
          MovedMark.remove(to.folder());
        }
        throw e;
      }
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "データフォルダー {0} に書き込めません。権限と空き容量を確かめてください",
              "The data folder {0} cannot be written; check its permissions and the free space",
              to.folder()),
          e);
    }
  }

  /** No tariff bundle is swapped while its file is being copied. */
  private BackupContents write(Caller caller, Path file) {
    TariffCatalogue.Lease lease = office.holdTariffs();
    try (lease) {
      return office.storage().backUp(file, caller.progress());
    }
  }

  private static Action administering(String name, Path file) {
    return Action.of(name, file.toAbsolutePath().toString()).needing(Role.ADMINISTRATOR);
  }

  private static Outcome describe(Text summary, BackupContents contents) {
    return Outcome.of(summary)
        .with("made", Text.of("作成日時", "Made"), Cell.moment(contents.made()))
        .with("format", Text.of("データ形式", "Data format"), Cell.number(contents.format()))
        .with("tables", Text.of("テーブル", "Tables"), Cell.number(contents.rows().size()))
        .with("rows", Text.of("行", "Rows"), Cell.number(contents.totalRows()))
        .with("files", Text.of("ファイル", "Files"), Cell.number(contents.files().size()))
        .with("sha256", Text.plain("SHA-256"), Cell.text(contents.sha256()));
  }
}
