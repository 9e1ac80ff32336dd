package jp.kenshin.desktop.internal.errands;

import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.billing.RunOrder;
import jp.kenshin.office.billing.RunReport;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.e4.core.di.annotations.Creatable;

/** Billing, rebilling and review. */
@Creatable
public final class BillingErrands {
  private static final Field FLAGGED =
      Field.choice(
              "flagged",
              "使用量が普段と違う請求",
              "Bills with odd usage",
              List.of(
                  Choice.of("issue", "発行して、要確認にする", "Issue them, flagged for review"),
                  Choice.of("hold", "発行せず、保留にする", "Hold them")))
          .required();
  private static final Field HOW =
      Asked.choice("how", Text.of("訂正の方法", "How to correct"), List.of(Correction.values()));
  private static final Field MONTH =
      Field.of("month", "請求月（空欄ならすべて）", "Bill month (empty for all)", FieldType.MONTH);

  @Inject private Billing billing;
  @Inject private Corrections corrections;
  @Inject private Invoices invoices;

  public Errand bill(YearMonth month) {
    return Errand.of(
            Text.of("{0}分を請求する", "Bill {0}", Words.month(month)),
            Text.of("請求書を発行する", "Issue the invoices"),
            (caller, given) -> {
              RunOrder order = new RunOrder(month, given.text(FLAGGED).equals("hold"));
              if (caller.dryRun()) {
                Billing.Preview preview = billing.preview(caller, order);
                return Answer.of(
                    Outcome.of(preview.report().label()),
                    Lists.without(preview.periods(), "bill_month"));
              }
              RunReport report = billing.bill(caller, order);
              return new Answer(
                  Outcome.of(report.label()),
                  report.held() == 0
                      ? null
                      : invoices.held(caller.watchedBy(Progress.SILENT), month),
                  null);
            })
        .about(
            Text.of(
                "まず試算します。何度実行しても二重には請求しません。",
                "A dry run comes first. Running it again never bills twice."))
        .asking(FLAGGED)
        .from(FLAGGED, "issue")
        .paced(Errand.Pace.PREVIEWED);
  }

  /** An empty contract id stands for every contract. */
  public Errand rebill(YearMonth month, String contractId) {
    return Errand.of(
            Text.of("再計算して訂正する", "Rebill"),
            Text.of("訂正する", "Correct the invoices"),
            (caller, given) -> {
              Corrections.Report report =
                  corrections.rebill(
                      caller,
                      given.has(MONTH) ? given.month(MONTH) : null,
                      Coded.parse(Correction.class, given.text(HOW)),
                      contractId);
              return new Answer(
                  Outcome.of(report.label()),
                  report.differences().isEmpty() ? null : report.listing(),
                  null);
            })
        .about(
            Words.dotted(
                Text.plain(contractId),
                Text.of(
                    "入力が訂正された請求を探し、まず差額を示します。",
                    "Finds the invoices whose inputs were corrected, and shows the differences first.")))
        .asking(MONTH, HOW)
        .from(MONTH, month)
        .from(HOW, Correction.REISSUE.code())
        .paced(Errand.Pace.PREVIEWED);
  }

  public Errand review(InvoiceNumber number) {
    return Errand.simple(
            Text.of("確認済みにする", "Mark as reviewed"),
            Asked.SAVE,
            (caller, given) -> invoices.review(caller, number))
        .paced(Errand.Pace.AT_ONCE);
  }
}
