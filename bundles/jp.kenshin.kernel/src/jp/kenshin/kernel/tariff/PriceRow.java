package jp.kenshin.kernel.tariff;

import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** One cell of a plan's price table, for listing beside the printed terms. */
public record PriceRow(Text item, Price price, Text per, Clause clause) {}
