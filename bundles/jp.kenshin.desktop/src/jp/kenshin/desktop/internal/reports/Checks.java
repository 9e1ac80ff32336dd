package jp.kenshin.desktop.internal.reports;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.books.Verification;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.comparison.Simulation;
import jp.kenshin.office.comparison.Supposition;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.migration.ShadowRun;
import org.eclipse.e4.core.di.annotations.Creatable;

/** Long questions about the whole portfolio, none of which changes anything. */
@Creatable
public final class Checks {
  private static final int MOST_AFFECTED = 200;
  private static final Field MONTH = CommonFields.MONTH.required();
  private static final Field TOLERANCE =
      Field.of("tolerance", "同じとみなす差（円）", "Difference to pass over, in yen", FieldType.INTEGER)
          .between("0", "100000")
          .required();
  private static final Field SPOT =
      Field.of(
              "spot_percent", "市場価格（現状の％）", "Spot prices, as % of what they are", FieldType.DECIMAL)
          .between("0", "10000");

  @Inject private Wizards wizards;
  @Inject private Verifier verifier;
  @Inject private ShadowRun shadow;
  @Inject private Simulation simulation;
  @Inject private Billing billing;

  void verify() {
    wizards.open(
        Errand.of(
                Text.of("帳簿の検証", "Verification of the books"),
                Text.EMPTY,
                (caller, given) -> {
                  Verification found = verifier.verify(caller);
                  return found.isClean()
                      ? Answer.of(Outcome.of(found.summary()))
                      : Answer.of(
                          Outcome.of("帳簿に問題があります", "The books have faults")
                              .warning(found.summary()),
                          found.listing());
                })
            .paced(Errand.Pace.LONG_ENQUIRY));
  }

  void shadow() {
    Text title = Text.of("旧システムの請求と照合する", "Compare with the old system's bills");
    wizards.open(
        title,
        asking ->
            Errand.of(
                    title,
                    Text.EMPTY,
                    (caller, given) -> {
                      ShadowRun.Report report =
                          shadow.compare(
                              caller, given.month(MONTH), Yen.of(given.integer(TOLERANCE)));
                      return Answer.of(Outcome.of(report.summary()), report.differences());
                    })
                .about(
                    Text.of(
                        "先に旧システムの請求を取り込んでください。何も発行しません。",
                        "Import the old system's bills first. Nothing is issued."))
                .asking(MONTH, TOLERANCE)
                .from(MONTH, billing.workingMonth(asking))
                .from(TOLERANCE, 0)
                .paced(Errand.Pace.LONG_ENQUIRY));
  }

  void simulate() {
    Text title = Text.of("単価が変わったときの影響", "What if rates were different?");
    wizards.open(
        title,
        asking -> {
          List<Field> rates = simulation.rateFields(Supposition.NOTHING);
          return Errand.of(title, Text.EMPTY, (caller, given) -> simulate(caller, given, rates))
              .about(
                  Text.of(
                      "入力した単価で 1 か月分を計算し直します。何も保存しません。",
                      "Rates a month again with what you fill in. Nothing is stored."))
              .asking(Stream.concat(Stream.of(MONTH, SPOT), rates.stream()).toList())
              .from(MONTH, billing.workingMonth(asking))
              .paced(Errand.Pace.LONG_ENQUIRY);
        });
  }

  private Answer simulate(Caller caller, Values given, List<Field> rates) {
    Supposition supposed = Supposition.NOTHING.withRates(given.only(rates));
    if (given.has(SPOT)) {
      supposed = supposed.withSpotAt(new Percent(given.decimal(SPOT)));
    }
    Simulation.Result result =
        simulation.simulate(caller, given.month(MONTH), supposed, MOST_AFFECTED);
    return Answer.of(result.outcome(), result.mostAffected());
  }
}
