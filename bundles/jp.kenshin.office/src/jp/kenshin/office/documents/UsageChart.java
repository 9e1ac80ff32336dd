package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;

/** Thirteen bill months of usage, as they stood when an invoice was issued. */
final class UsageChart {
  static final int MONTHS = 13;

  private UsageChart() {}

  /** The history is the contract's invoices, withdrawn ones too. */
  static Section of(Invoice invoice, List<InvoiceStore.Standing> history) {
    Map<YearMonth, Long> kwh = new HashMap<>();
    for (Invoice counted : standingBeside(invoice, history)) {
      kwh.merge(counted.billMonth(), counted.totals().kwh().value(), Long::sum);
    }
    List<Section.Bar> bars = new ArrayList<>();
    for (int back = MONTHS - 1; back >= 0; back--) {
      YearMonth month = invoice.billMonth().minusMonths(back);
      boolean opensYear =
          month.getMonth() == Month.JANUARY
              || back == MONTHS - 1 && month.getMonth() != Month.DECEMBER;
      Long used = kwh.get(month);
      bars.add(
          new Section.Bar(
              Text.of(
                  month.getMonthValue() + "月",
                  month.getMonth().getDisplayName(TextStyle.SHORT, Locale.US)),
              opensYear ? Text.of("{0}年", "{0}", month.getYear()) : Text.EMPTY,
              used == null ? OptionalLong.empty() : OptionalLong.of(used)));
    }
    return new Section.Chart(Text.of("ご使用量の推移（kWh）", "Usage by month (kWh)"), bars);
  }

  private static List<Invoice> standingBeside(
      Invoice invoice, List<InvoiceStore.Standing> history) {
    Map<InvoiceNumber, LocalDate> replacedOn = new HashMap<>();
    for (InvoiceStore.Standing each : history) {
      Invoice.Replacement replaces = each.invoice().replaces();
      if (replaces != null) {
        replacedOn.put(replaces.old(), each.invoice().issued());
      }
    }
    List<Invoice> standing = new ArrayList<>(List.of(invoice));
    for (InvoiceStore.Standing each : history) {
      Invoice other = each.invoice();
      LocalDate until = replacedOn.getOrDefault(other.number(), LocalDate.MIN);
      boolean stood =
          !other.issued().isAfter(invoice.issued())
              && (each.isCurrent() || until.isAfter(invoice.issued()));
      if (stood && !other.days().overlaps(invoice.days())) {
        standing.add(other);
      }
    }
    return standing;
  }
}
