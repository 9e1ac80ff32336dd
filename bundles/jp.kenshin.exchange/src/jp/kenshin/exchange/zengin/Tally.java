package jp.kenshin.exchange.zengin;

import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** A count of records and the sum of their amounts, as a trailer states them. */
record Tally(long count, long yen) implements Labelled {
  static final Tally NONE = new Tally(0, 0);

  /** Reads six digits of count and twelve of amount. Blanks are zero. */
  static Tally read(ZenginRecord trailer) {
    return new Tally(
        trailer.figureOrZero(6, "件数", "count"), trailer.figureOrZero(12, "合計金額", "total"));
  }

  Tally plus(Yen amount) {
    return plus(new Tally(1, amount.value()));
  }

  Tally plus(Tally other) {
    return new Tally(count + other.count, yen + other.yen);
  }

  /** Refuses the trailer unless it states this tally. */
  void confirm(Tally stated, ZenginRecord trailer, String ja, String en) {
    if (!equals(stated)) {
      throw trailer.fault(
          Text.of(
              "トレーラーの{0}は {1} ですが、明細は {2} です。ファイルが壊れているので、銀行から取得し直してください",
              "the trailer's {0} is {1}, but the data records come to {2};"
                  + " the file is damaged, so fetch it again",
              Text.of(ja, en),
              stated,
              this));
    }
  }

  @Override
  public Text label() {
    return Text.of("{0} 件 {1} 円", "{0} for {1} yen", count, Figures.grouped(yen));
  }
}
