package jp.kenshin.office.intake;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.TariffTableStore;

/** Takes in a table that a tariff set declares. */
public record TableIntake(String kind, String set, TableType type) implements Intake {

  @Override
  public Text label() {
    return type.label();
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return type.fields();
  }

  @Override
  public RowSink begin(Batch batch) {
    TariffTableStore store = batch.tx().store(TariffTableStore.class);
    Repeats<String, Values> repeats = new Repeats<>();
    return (row, values) -> {
      type.check().accept(values);
      String key =
          type.key().stream()
              .map(field -> values.textOr(field, ""))
              .collect(Collectors.joining(" "));
      repeats.refuseOther(row, key, values);
      Optional<Values> known = store.find(set, type.name(), key);
      if (known.equals(Optional.of(values))) {
        batch.unchanged();
        return;
      }
      store.put(set, type.name(), key, values, batch.id());
      known.ifPresentOrElse(old -> batch.changed(Differences.of(key, old, values)), batch::added);
    };
  }
}
