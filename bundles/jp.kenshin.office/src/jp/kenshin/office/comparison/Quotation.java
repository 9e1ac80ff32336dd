package jp.kenshin.office.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;

/**
 * One site's usage priced on several plans.
 *
 * @param periods the periods that each quote's bills are for
 * @param quotes cheapest first
 */
public record Quotation(
    Text summary, List<BillingPeriod> periods, List<Quote> quotes, List<Text> warnings) {
  /** One period of one quote. */
  public record Month(Quote quote, BillingPeriod period, Bill bill) {}

  private static final Columns<Month> MONTHS =
      Columns.of(Month.class)
          .text("plan", "プラン", "Plan", month -> month.quote().plan().toString())
          .coded("status", "区分", "Status", month -> month.quote().standing())
          .month("bill_month", "請求月", "Bill month", month -> month.period().billMonth())
          .date("from", "開始日", "From", month -> month.period().days().first())
          .date("to", "終了日", "To", month -> month.period().days().last())
          .number("kwh", "使用量 kWh", "kWh", month -> month.bill().kwh().value())
          .yen("total", "金額", "Total", month -> Quote.forGridSupply(month.bill()));

  /** A row for each plan, with its difference from the current one. */
  public Listing<Quote> listing() {
    Optional<Quote> current =
        quotes.stream()
            .filter(quote -> quote.standing() == Quote.Standing.CURRENT && quote.isRated())
            .findFirst();
    return Columns.of(Quote.class)
        .text("plan", "プラン", "Plan", quote -> quote.plan().toString())
        .words("name", "名称", "Name", Quote::name)
        .coded("status", "区分", "Status", Quote::standing)
        .cell(
            "total",
            "合計",
            "Total",
            Cell.Kind.NUMBER,
            quote -> quote.isRated() ? Cell.yen(quote.total()) : Cell.EMPTY)
        .cell(
            "difference",
            "現在との差",
            "Difference",
            Cell.Kind.NUMBER,
            quote ->
                quote.isRated() && current.isPresent()
                    ? Cell.yen(quote.total().minus(current.get().total()))
                    : Cell.EMPTY)
        .decimal(
            "yen_per_kwh",
            "円/kWh",
            "Yen/kWh",
            quote ->
                quote.kwh().isZero()
                    ? null
                    : Formula.of(quote.total()).over(quote.kwh()).round(Rounding.HALF_UP_TO_SEN))
        .words("remark", "備考", "Remark", Quotation::remark)
        .list(quotes);
  }

  /** A row for each period of each plan that could be rated. */
  public Listing<Month> byMonth() {
    List<Month> months = new ArrayList<>();
    for (Quote quote : quotes) {
      for (int at = 0; at < quote.bills().size(); at++) {
        months.add(new Month(quote, periods.get(at), quote.bills().get(at)));
      }
    }
    return MONTHS.list(months);
  }

  private static Text remark(Quote quote) {
    if (quote.onSite().isZero()) {
      return quote.remark();
    }
    Text onSite = Text.of("ほかにオンサイト供給 {0} 円", "plus {0} yen for on-site supply", quote.onSite());
    return quote.remark().isEmpty() ? onSite : Text.join("; ", List.of(onSite, quote.remark()));
  }
}
