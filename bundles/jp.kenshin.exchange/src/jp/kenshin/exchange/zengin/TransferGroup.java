package jp.kenshin.exchange.zengin;

import java.time.DateTimeException;
import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.BankSink;
import jp.kenshin.office.bank.Transfer;

/** Incoming transfers (振込入金通知, type 01), in format A or B. */
final class TransferGroup implements Group {
  /** Dates count years of the Reiwa era, whose first was 2019. */
  private static final int BEFORE_REIWA = 2018;

  private final String account;
  private Tally received = Tally.NONE;
  private Tally cancelled = Tally.NONE;

  TransferGroup(ZenginRecord header) {
    account =
        header.skip(3 * 6).digits(4, "銀行番号", "bank code")
            + header.skip(15).digits(3, "支店番号", "branch code")
            + header.skip(15).digits(1, "預金種目", "account type")
            + header.digits(7, "口座番号", "account number");
  }

  @Override
  public void data(ZenginRecord record, BankSink sink) {
    String reference = record.text(6);
    LocalDate booked = date(record, record.digits(6, "勘定日", "booking date"));
    String valueDate = record.optionalDigits(6, "起算日", "value date");
    LocalDate day = valueDate.matches("0*") ? booked : date(record, valueDate);
    long amount = record.figure(10, "金額", "amount");
    String payerCode = record.skip(10).optionalDigits(10, "振込依頼人コード", "payer code");
    String payerName = record.text(48);
    String origin = (record.text(15) + " " + record.text(15)).strip();
    boolean isCancellation = isCancellation(record);
    // Format B puts two 12-digit amounts here, where format A has 20 characters and then blanks.
    boolean isFormatB = record.text(24).matches("[0-9]{24}");
    record.skip(-24);
    if (isFormatB) {
      long wide = record.figure(12, "金額", "amount");
      amount = amount == 0 ? wide : amount;
      record.skip(12);
    }
    if (amount == 0) {
      throw record.fault(Text.of("金額が 0 円です。銀行に確かめてください", "the amount is 0; ask the bank"));
    }
    if (isCancellation) {
      cancelled = cancelled.plus(Yen.of(amount));
    } else {
      received = received.plus(Yen.of(amount));
    }
    sink.transfer(
        record.number(),
        new Transfer(
            account,
            reference,
            day,
            Yen.of(amount),
            payerCode.matches("0*") ? "" : payerCode,
            payerName,
            origin,
            record.text(20),
            isCancellation));
  }

  @Override
  public void trailer(ZenginRecord record) {
    Tally stated = Tally.read(record);
    cancelled.confirm(Tally.read(record), record, "取消合計", "cancelled total");
    // Descriptions of the layout differ on whether the first totals include cancellations.
    if (!stated.equals(received.plus(cancelled))) {
      received.confirm(stated, record, "振込合計", "total");
    }
  }

  private static boolean isCancellation(ZenginRecord record) {
    String flag = record.text(1);
    if (!flag.matches("[01]?")) {
      throw record.fault(
          Text.of("取消区分「{0}」は 1 か空白のはずです", "the cancelled flag \"{0}\" must be 1 or blank", flag));
    }
    return flag.equals("1");
  }

  private static LocalDate date(ZenginRecord record, String digits) {
    int number = Integer.parseInt(digits);
    try {
      return LocalDate.of(BEFORE_REIWA + number / 10_000, number / 100 % 100, number % 100);
    } catch (DateTimeException e) {
      throw record.fault(
          Text.of("{0} は和暦の年月日（YYMMDD）ではありません", "{0} is no date (YYMMDD, in Reiwa)", digits));
    }
  }
}
