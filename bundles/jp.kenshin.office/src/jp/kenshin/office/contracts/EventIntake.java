package jp.kenshin.office.contracts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in the events that tariff sets declare, such as curtailments. */
@Component
public final class EventIntake implements Intake {
  public static final Field TYPE =
      Field.of("event", "事象", "Event", FieldType.CODE).alsoCalled("種類", "種別").required();
  public static final Field FROM =
      Field.of("from", "開始日", "From", FieldType.DATE).alsoCalled("日付", "発生日", "date").required();
  public static final Field TO = Field.of("to", "終了日", "To", FieldType.DATE);

  @Override
  public String kind() {
    return "events";
  }

  @Override
  public Text label() {
    return Text.of("供給上の事象", "Supply events");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    List<Field> fields = new ArrayList<>(List.of(CommonFields.CONTRACT, TYPE, FROM, TO));
    fields.addAll(
        CommonFields.merged(
            sets.all().stream()
                .flatMap(set -> set.tariff().events().stream())
                .flatMap(type -> type.fields().stream())));
    return fields;
  }

  @Override
  public RowSink begin(Batch batch) {
    ContractBook book = new ContractBook(batch.tx(), batch.caller());
    EventStore store = batch.tx().store(EventStore.class);
    return (row, values) -> {
      Contract contract = book.require(values.text(CommonFields.CONTRACT));
      SupplyEvent event = parse(book.tariffOf(contract), values);
      if (store.of(contract.id()).stream().anyMatch(known -> known.event().equals(event))) {
        batch.unchanged();
      } else {
        store.add(contract.id(), event, batch.caller().user());
        batch.added();
      }
    };
  }

  private static SupplyEvent parse(TariffSet tariff, Values values) {
    String typed = values.text(TYPE);
    EventType type =
        tariff.events().stream()
            .filter(
                known -> known.name().equals(typed) || known.label().in(Language.JA).equals(typed))
            .findFirst()
            .orElseThrow(
                () ->
                    TYPE.refuse(
                        Text.of(
                            "料金セット {0} で記録できる事象は次のとおりです: {1}",
                            "the events that the tariff set {0} takes are: {1}",
                            tariff.id(),
                            tariff.events().stream().map(EventType::name).toList())));
    type.fields().forEach(field -> field.check(values));
    LocalDate first = values.date(FROM);
    LocalDate last = values.findDate(TO).orElse(first);
    if (last.isBefore(first)) {
      throw TO.refuse(Text.of("開始日 {0} 以降にしてください", "it must not be before from, {0}", first));
    }
    return new SupplyEvent(type.name(), first, last, values.only(type.fields()));
  }
}
