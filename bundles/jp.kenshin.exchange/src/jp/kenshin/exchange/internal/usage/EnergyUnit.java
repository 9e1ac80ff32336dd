package jp.kenshin.exchange.internal.usage;

import java.math.BigDecimal;
import jp.kenshin.exchange.cell.Numbers;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/** The unit of a file's usage figures. */
public enum EnergyUnit implements Coded {
  KWH("kWh", 3),
  WH("Wh", 0);

  private static final long MOST_WH = Integer.MAX_VALUE;

  private final Text label;
  private final int decimals;

  EnergyUnit(String label, int decimals) {
    this.label = Text.plain(label);
    this.decimals = decimals;
  }

  @Override
  public Text label() {
    return label;
  }

  /** A cell in whole Wh. A blank one is {@link HalfHours#MISSING}, never zero. */
  public int wh(Row row, int column, Field field) {
    long plain = row.scaled(column, decimals);
    if (plain != Row.NOT_PLAIN && plain <= MOST_WH) {
      return (int) plain;
    }
    return row.isBlank(column) ? HalfHours.MISSING : wh(row.text(column), field);
  }

  private int wh(String text, Field field) {
    BigDecimal wh;
    try {
      wh =
          Numbers.measured(this == KWH ? UsageColumns.KWH : UsageColumns.WH, text)
              .movePointRight(decimals);
    } catch (FieldRefusal refusal) {
      throw field.refuse(refusal.reason());
    }
    if (wh.signum() < 0) {
      throw field.refuse(Text.of("使用量は負にできません", "usage cannot be negative"));
    }
    if (wh.scale() > 0) {
      throw field.refuse(
          Text.of(
              "1 Wh より細かい値です。kWh は小数 3 桁まで、Wh は整数にしてください",
              "it is finer than 1 Wh; give kWh with up to three decimals, or whole Wh"));
    }
    if (wh.compareTo(BigDecimal.valueOf(MOST_WH)) > 0) {
      throw field.refuse(
          Text.of(
              "30 分の使用量として大きすぎます。単位を確認してください", "it is too much for a half-hour; check the unit"));
    }
    return wh.intValueExact();
  }
}
