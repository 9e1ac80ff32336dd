package jp.kenshin.office.intake;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.office.catalogue.InstalledSets;

/** A Declarative Service that takes in one kind of table, from a file or by hand. */
public interface Intake extends Labelled {
  /** The word after {@code import}. */
  String kind();

  /** The columns. The sink is given only rows that passed each field's own check. */
  List<Field> fields(InstalledSets sets);

  RowSink begin(Batch batch);
}
