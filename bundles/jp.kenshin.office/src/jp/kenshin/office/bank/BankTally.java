package jp.kenshin.office.bank;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;

/** Counts what a bank's file did, for the clerk to hold against the bank's own totals. */
final class BankTally {
  /** What became of a line. */
  enum Item implements Coded {
    DEBITED("振替済", "Debited"),
    FAILED("振替不能", "Failed"),
    MATCHED("消込済の振込", "Transfers matched"),
    WAITING("未消込の振込", "Transfers waiting"),
    TAKEN_BACK("取り消された振込", "Transfers cancelled"),
    CANCELLED("取消通知", "Cancellations");

    private final Text label;

    Item(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  private final Map<Item, Long> counts = new EnumMap<>(Item.class);
  private final Map<Item, Yen> sums = new EnumMap<>(Item.class);

  void add(Item item, Yen amount) {
    counts.merge(item, 1L, Long::sum);
    sums.merge(item, amount, Yen::plus);
  }

  /** Empty if the file held nothing new. */
  Optional<Outcome> outcome() {
    Outcome outcome = Outcome.of("入金の内訳（円）", "Money in (yen)");
    for (Map.Entry<Item, Yen> sum : sums.entrySet()) {
      Item item = sum.getKey();
      Text count = Text.of("{0} 件", "count: {0}", Figures.grouped(counts.getOrDefault(item, 0L)));
      outcome = outcome.with(item.code(), item.label(), Cell.yen(sum.getValue()), count);
    }
    return sums.isEmpty() ? Optional.empty() : Optional.of(outcome);
  }
}
