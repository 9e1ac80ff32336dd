package jp.kenshin.office.retailers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Differences;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in the retailers' details. A column that the file lacks keeps its value. */
@Component
public final class RetailerIntake implements Intake {
  @Override
  public String kind() {
    return "retailers";
  }

  @Override
  public Text label() {
    return Text.of("事業者情報", "Retailers");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return Retailer.FIELDS;
  }

  @Override
  public RowSink begin(Batch batch) {
    RetailerStore store = batch.tx().store(RetailerStore.class);
    Repeats<String, Values> repeats = new Repeats<>();
    return (row, typed) -> {
      Values given = checked(typed);
      String set = given.text(Retailer.SET);
      repeats.refuseOther(row, set, given);
      Optional<Values> known = store.find(set).map(Retailer::values);
      Values kept = known.orElse(Values.NONE);
      for (String column : batch.columns()) {
        kept = kept.with(column, "");
      }
      Values values = kept.with(given);
      if (known.equals(Optional.of(values))) {
        batch.unchanged();
        return;
      }
      warn(batch, row, given);
      store.put(new Retailer(values), batch.id());
      known.ifPresentOrElse(old -> batch.changed(Differences.of(set, old, values)), batch::added);
    };
  }

  private static Values checked(Values typed) {
    if (typed.has(Retailer.CONSIGNOR_NAME)) {
      BankAccount.kana(typed, Retailer.CONSIGNOR_NAME);
    }
    String set = typed.text(Retailer.SET).toLowerCase(Locale.ROOT);
    String number = typed.find(Retailer.REGISTRATION).map(RegistrationNumber::canonical).orElse("");
    return typed
        .only(Retailer.FIELDS)
        .with(Retailer.SET.name(), set)
        .with(Retailer.REGISTRATION.name(), number);
  }

  private static void warn(Batch batch, long row, Values values) {
    String set = values.text(Retailer.SET);
    // Not refused: the invoices of a set that has been removed still have to be printed.
    if (batch.tx().sets().all().stream().noneMatch(known -> known.id().equals(set))) {
      batch.warn(
          row,
          Text.of(
              "料金セット {0} はインストールされていません。綴りを tariff list で確かめてください",
              "the tariff set {0} is not installed; check its spelling with tariff list", set));
    }
    values
        .find(Retailer.REGISTRATION)
        .filter(number -> !RegistrationNumber.checks(number))
        .ifPresent(
            number ->
                batch.warn(
                    row,
                    Text.of(
                        "登録番号 {0} の検査用数字が合いません。入力誤りがないか確かめてください",
                        "the check digit of the registration number {0} does not agree;"
                            + " look for a typing error",
                        number)));
  }
}
