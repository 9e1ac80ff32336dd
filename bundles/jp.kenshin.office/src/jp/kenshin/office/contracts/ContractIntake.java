package jp.kenshin.office.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in running contracts, corrections to them, and changes from a date. */
@Component
public final class ContractIntake implements Intake {
  @Override
  public String kind() {
    return "contracts";
  }

  @Override
  public Text label() {
    return Text.of("契約", "Contracts");
  }

  /** Only the id is needed in every file, so that a short one can correct a few fields. */
  @Override
  public List<Field> fields(InstalledSets sets) {
    Stream<Field> own =
        Stream.concat(ContractFields.FIXED.stream(), ContractFields.DATED.stream())
            .map(field -> field == ContractFields.ID ? field : field.optional());
    List<Field> fields = new ArrayList<>(own.toList());
    fields.addAll(
        CommonFields.merged(
            sets.all().stream().flatMap(set -> set.tariff().contractFields().stream())));
    fields.add(ContractFields.EFFECTIVE);
    return fields;
  }

  @Override
  public RowSink begin(Batch batch) {
    return new ContractSink(batch);
  }
}
