package jp.kenshin.office.intake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Runs imports, and answers where a figure came from. */
@Component(service = Imports.class)
public final class Imports {
  /** The source of rows that a clerk typed. */
  public static final String BY_HAND = "(手入力 / by hand)";

  private static final Columns<LoggedImport> COLUMNS =
      Columns.of(LoggedImport.class)
          .number("import_no", "取込番号", "No.", LoggedImport::id)
          .cell("at", "日時", "Time", Cell.Kind.TEXT, entry -> Cell.moment(entry.at()))
          .text("user", "担当者", "User", LoggedImport::user)
          .text("kind", "種類", "Kind", LoggedImport::kind)
          .number("added", "追加", "Added", LoggedImport::added)
          .number("corrected", "訂正", "Corrected", LoggedImport::changed)
          .text("source", "ファイル", "File", LoggedImport::source);

  private final Office office;
  private final List<Intake> intakes;

  @Activate
  public Imports(
      @Reference Office office,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Intake> intakes) {
    this.office = office;
    this.intakes = List.copyOf(intakes);
  }

  /**
   * The office's kinds of table and the installed sets'. A set's whose name is taken is SET/NAME.
   */
  public List<Intake> intakes() {
    List<Intake> all = new ArrayList<>(intakes);
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      for (InstalledSet set : lease.sets().all()) {
        for (TableType type : set.tariff().tables()) {
          boolean taken = all.stream().anyMatch(other -> other.kind().equals(type.name()));
          all.add(
              new TableIntake(taken ? set.id() + "/" + type.name() : type.name(), set.id(), type));
        }
      }
    }
    all.sort(Comparator.comparing(Intake::kind));
    return all;
  }

  public Optional<Intake> intake(String kind) {
    return intakes().stream().filter(intake -> intake.kind().equals(kind)).findFirst();
  }

  /** An intake's columns, with those of the sets now installed. */
  public List<Field> fields(Intake intake) {
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      return intake.fields(lease.sets());
    }
  }

  /** Runs one import in one transaction, which is undone if any row was rejected. */
  public List<ImportResult> run(Caller caller, String kind, Consumer<ImportSession> work) {
    return office.write(
        caller,
        Action.of("import", kind),
        tx -> {
          ImportSession session = new ImportSession(tx, caller);
          work.accept(session);
          if (session.batches().stream().anyMatch(Batch::hasRejected)) {
            throw Refusal.of(
                "誤りのある行があるため、何も取り込みませんでした", "Some rows are wrong, so nothing was imported");
          }
          List<ImportResult> results = session.batches().stream().map(Batch::result).toList();
          results.forEach(result -> log(tx, caller, kind, result));
          return results;
        });
  }

  /**
   * Takes rows that come from no file, such as one typed into a form.
   *
   * @param columns the fields that were on offer, filled or not
   */
  public ImportResult enter(Caller caller, String kind, Set<String> columns, List<Values> rows) {
    Intake intake =
        intake(kind)
            .orElseThrow(
                () -> Refusal.of("取込の種類 {0} はありません", "There is no kind of import {0}", kind));
    return run(caller, kind, session -> session.take(BY_HAND, intake, columns, rows)).get(0);
  }

  public ImportResult enter(Caller caller, String kind, Values row) {
    return enter(caller, kind, row.byName().keySet(), List.of(row));
  }

  public Listing<LoggedImport> log(Caller caller) {
    return COLUMNS.list(Rows.stored(office, caller, tx -> tx.store(ImportLog.class).all()));
  }

  private static void log(Transaction tx, Caller caller, String kind, ImportResult result) {
    tx.noteForAudit(result.label().in(Language.EN));
    if (result.added() + result.changed() > 0) {
      tx.store(ImportLog.class)
          .add(
              new LoggedImport(
                  result.id(),
                  kind,
                  result.source(),
                  caller.user(),
                  Instant.now(),
                  result.added(),
                  result.changed()));
    }
  }
}
