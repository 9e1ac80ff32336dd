package jp.kenshin.exchange.zengin;

import java.time.DateTimeException;
import java.time.MonthDay;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.BankSink;
import jp.kenshin.office.bank.DebitAnswer;
import jp.kenshin.office.bank.DebitResult;

/** Direct-debit results (預金口座振替, type 91). */
final class ResultGroup implements Group {
  private final String consignorCode;
  private final MonthDay day;
  private Tally paid = Tally.NONE;
  private Tally failed = Tally.NONE;

  ResultGroup(ZenginRecord header) {
    consignorCode = header.digits(10, "委託者コード", "consignor code");
    int digits = (int) header.skip(40).figure(4, "引落日", "debit date");
    try {
      day = MonthDay.of(digits / 100, digits % 100);
    } catch (DateTimeException e) {
      throw header.fault(
          Text.of("引落日 {0} は月日（MMDD）ではありません", "the debit date {0} is no day (MMDD)", digits));
    }
  }

  @Override
  public void data(ZenginRecord record, BankSink sink) {
    record.digits(4, "銀行番号", "bank code");
    record.skip(15).digits(3, "支店番号", "branch code");
    Yen amount = Yen.of(record.skip(15 + 4 + 1 + 7 + 30).figure(10, "引落金額", "amount"));
    String customerNumber = record.skip(1).text(20);
    String code = record.digits(1, "振替結果コード", "result code");
    DebitAnswer answer =
        DebitAnswer.of(code.charAt(0))
            .orElseThrow(
                () ->
                    record.fault(
                        Text.of(
                            "振替結果コード {0} は定められていません。意味を銀行に確かめてください",
                            "the result code {0} is not a standard one; ask the bank what it means",
                            code)));
    if (answer == DebitAnswer.PAID) {
      paid = paid.plus(amount);
    } else {
      failed = failed.plus(amount);
    }
    sink.result(
        record.number(), new DebitResult(consignorCode, day, customerNumber, amount, answer));
  }

  @Override
  public void trailer(ZenginRecord record) {
    paid.plus(failed).confirm(Tally.read(record), record, "合計", "total");
    Tally statedPaid = Tally.read(record);
    Tally statedFailed = Tally.read(record);
    // A request has 0, "paid", on every row too. Only these totals tell the two apart.
    if (statedPaid.plus(statedFailed).equals(Tally.NONE)
        && paid.count() > 0
        && failed.count() == 0) {
      throw Refusal.of(
          "これは銀行へ渡す口座振替の依頼ファイルで、結果ではありません（トレーラーの振替済・振替不能の件数と金額が 0 です）。銀行から返された結果ファイルを取り込んでください",
          "this is a direct-debit request, not the bank's results: its trailer has no paid or failed"
              + " totals. Import the file that the bank returned");
    }
    paid.confirm(statedPaid, record, "振替済", "paid total");
    failed.confirm(statedFailed, record, "振替不能", "failed total");
  }
}
