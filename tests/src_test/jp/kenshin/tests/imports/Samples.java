package jp.kenshin.tests.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.tests.support.TestOffice;

/** A kind of table for tests, which keeps the rows that reach it. */
final class Samples implements Intake {
  static final List<Field> FIELDS =
      List.of(
          CommonFields.SUPPLY_POINT,
          Field.of("name", "氏名", "Name", FieldType.TEXT),
          Field.of("date", "日付", "Date", FieldType.DATE).required(),
          Field.of("amount", "金額", "Amount", FieldType.DECIMAL),
          Field.of("power_factor", "力率", "Power factor", FieldType.INTEGER).between("0", "100"));

  private final List<Values> rows = new ArrayList<>();
  private final Importer importer;
  private ImportReport report;

  Samples(TestOffice office) {
    importer =
        new Importer(office.office(), new Imports(office.office(), List.of(this)), List.of());
  }

  /** The rows that the file gives. Nothing is stored. */
  List<Values> read(Path file, String... options) {
    rows.clear();
    report =
        importer.run(
            TestOffice.on("2025-06-01").previewing(), kind(), List.of(file), Values.of(options));
    return List.copyOf(rows);
  }

  String warnings() {
    return Text.join("\n", report.warnings()).toString();
  }

  @Override
  public String kind() {
    return "samples";
  }

  @Override
  public Text label() {
    return Text.plain(kind());
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return FIELDS;
  }

  @Override
  public RowSink begin(Batch batch) {
    return (row, values) -> rows.add(values);
  }
}
