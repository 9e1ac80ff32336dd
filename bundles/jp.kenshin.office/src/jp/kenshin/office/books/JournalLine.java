package jp.kenshin.office.books;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.LedgerAccount;

/**
 * One debit against one credit (仕訳), as accounting software takes them. Tax has a line of its own.
 *
 * @param slip the same on the lines that belong together
 * @param taxRate of the sale that the line is part of
 */
public record JournalLine(
    LocalDate date,
    String slip,
    LedgerAccount debit,
    LedgerAccount credit,
    Yen amount,
    Percent taxRate,
    Text description) {
  static List<JournalLine> of(Turnover sum, String slip, Text description) {
    List<JournalLine> lines = new ArrayList<>(2);
    add(lines, sum, slip, description, sum.kind().counter(), sum.net());
    add(lines, sum, slip, description, LedgerAccount.TAX, sum.tax());
    return lines;
  }

  private static void add(
      List<JournalLine> lines, Turnover sum, String slip, Text text, LedgerAccount other, Yen leg) {
    LedgerAccount side = sum.kind().effect().side();
    if (leg.isPositive()) {
      lines.add(new JournalLine(sum.date(), slip, side, other, leg, sum.taxRate(), text));
    } else if (leg.isNegative()) {
      lines.add(new JournalLine(sum.date(), slip, other, side, leg.negate(), sum.taxRate(), text));
    }
  }
}
