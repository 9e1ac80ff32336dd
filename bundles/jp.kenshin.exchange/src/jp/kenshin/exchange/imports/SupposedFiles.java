package jp.kenshin.exchange.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jp.kenshin.exchange.internal.jepx.SpotTable;
import jp.kenshin.exchange.internal.source.Sources;
import jp.kenshin.exchange.internal.table.IntakeTable;
import jp.kenshin.exchange.internal.table.TableKind;
import jp.kenshin.exchange.internal.table.TableReader;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.intake.ImportSession;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.Intake;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads the files of a simulation just as {@code import} would, into a session that is undone. */
@Component(service = SupposedFiles.class)
public final class SupposedFiles {
  private final Office office;
  private final Imports imports;

  @Activate
  public SupposedFiles(@Reference Office office, @Reference Imports imports) {
    this.office = office;
    this.imports = imports;
  }

  /**
   * Reads one file, folder or ZIP file of a table's kind, and returns its warnings.
   *
   * @throws BadFiles with each fault, if anything in it is wrong
   */
  public List<Text> read(ImportSession session, Caller caller, String kind, Path path) {
    try (ErrorList errors = new ErrorList(office.location().folder().resolve("import-errors"))) {
      Run run = new Run(session, caller, Values.NONE, errors);
      TableKind table = SpotTable.KIND.equals(kind) ? new SpotTable() : table(session, kind);
      TableReader reader = new TableReader(kind, Map.of(kind, table), run);
      run.read(
          () -> {
            new Sources(caller.progress(), reader::read, run::warn).visit(path);
            reader.endPath();
          });
      return run.reportOf(List.of()).warnings();
    }
  }

  private TableKind table(ImportSession session, String kind) {
    Intake intake =
        imports
            .intake(kind)
            .orElseThrow(
                () ->
                    Refusal.of(
                        "導入済みの料金セットは {0} を使いません", "No installed tariff set takes {0}", kind));
    return new IntakeTable(intake, intake.fields(session.tx().sets()));
  }
}
