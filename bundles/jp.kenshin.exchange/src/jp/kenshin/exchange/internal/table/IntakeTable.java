package jp.kenshin.exchange.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;

/** A kind of table that the office or a tariff set declares by its fields. */
public final class IntakeTable implements TableKind {
  private final Intake intake;
  private final List<Field> fields;
  private final FieldNames names;

  public IntakeTable(Intake intake, List<Field> fields) {
    this.intake = intake;
    this.fields = fields;
    this.names = new FieldNames(fields);
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public Optional<Field> fieldNamed(String header) {
    return names.find(header);
  }

  @Override
  public boolean allowsShortRows() {
    return true;
  }

  @Override
  public RowTaker begin(Table table) {
    RowSink sink = intake.begin(table.batch());
    return new RowTaker() {
      @Override
      public void take(Row row) {
        checked(table, row).ifPresent(values -> sink.accept(row.number(), values));
      }

      @Override
      public void finish() {
        sink.finish();
      }
    };
  }

  /** The row's values; or nothing, after rejecting each cell that is wrong. */
  private static Optional<Values> checked(Table table, Row row) {
    SortedMap<String, String> byName = new TreeMap<>();
    List<Field> readable = new ArrayList<>();
    List<FieldRefusal> faults = new ArrayList<>();
    table
        .header()
        .fields()
        .forEach(
            (column, field) -> {
              try {
                byName.put(field.name(), Cells.canonical(field, row.text(column)));
                readable.add(field);
              } catch (FieldRefusal refusal) {
                faults.add(refusal);
              }
            });
    Values values = new Values(byName);
    for (Field field : readable) {
      try {
        field.check(values);
      } catch (FieldRefusal refusal) {
        faults.add(refusal);
      }
    }
    faults.forEach(refusal -> table.reject(row, refusal));
    return faults.isEmpty() ? Optional.of(values) : Optional.empty();
  }
}
