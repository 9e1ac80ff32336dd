package jp.kenshin.office.invoices;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Packing;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An issued invoice. It never changes: a correction is another invoice that replaces it.
 *
 * @param replaces null for a period's first invoice
 * @param explanationDigest seals the lines, which are stored apart
 */
public record Invoice(
    InvoiceNumber number,
    YearMonth billMonth,
    Days days,
    LocalDate issued,
    LocalDate due,
    Addressee addressee,
    RatedOn ratedOn,
    Totals totals,
    @Nullable Replacement replaces,
    boolean isFlagged,
    String explanationDigest) {

  /** Which invoice a correction replaces, and how. */
  public record Replacement(InvoiceNumber old, Correction how) {}

  public String contractId() {
    return number.contractId();
  }

  public Yen total() {
    return totals.total();
  }

  public Yen tax() {
    return totals.tax();
  }

  /** A SHA-256 of everything here, in hex, for the ledger's chain. Stored chains fix its form. */
  public String digest() {
    Demand demand = totals.demand();
    Percent powerFactor = demand == null ? null : demand.powerFactor();
    Replacement old = replaces;
    return Digests.of(
        Packing.pack(
            List.of(
                number.toString(),
                billMonth.toString(),
                days.last().toString(),
                issued.toString(),
                due.toString(),
                addressee.name(),
                addressee.postalCode(),
                addressee.address(),
                addressee.payment().code(),
                ratedOn.point().number(),
                ratedOn.plan().toString(),
                ratedOn.planName().in(Language.JA),
                ratedOn.planName().in(Language.EN),
                ratedOn.voltage().code(),
                ratedOn.version(),
                totals.kwh().value()
                    + " "
                    + total().value()
                    + " "
                    + tax().value()
                    + " "
                    + totals.surcharge().value()
                    + " "
                    + totals.subsidy().sen(),
                totals.taxRate().points().stripTrailingZeros().toPlainString(),
                demand == null
                    ? ""
                    : demand.maximum().value() + " " + demand.contractPower().value(),
                powerFactor == null
                    ? ""
                    : powerFactor.points().stripTrailingZeros().toPlainString(),
                old == null ? "" : old.old() + " " + old.how().code(),
                Boolean.toString(isFlagged),
                explanationDigest)));
  }
}
