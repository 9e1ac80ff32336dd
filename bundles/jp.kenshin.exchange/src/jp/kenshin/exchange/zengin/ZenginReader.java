package jp.kenshin.exchange.zengin;

import java.io.IOException;
import java.io.InputStream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.BankSink;
import jp.kenshin.office.bank.DebitResult;
import jp.kenshin.office.bank.Transfer;

/** Reads direct-debit results and incoming transfers, one record at a time. */
public final class ZenginReader {
  /** Takes nothing, for a reading that only checks a file. */
  public static final BankSink DISCARD =
      new BankSink() {
        @Override
        public void result(long record, DebitResult result) {}

        @Override
        public void transfer(long record, Transfer transfer) {}

        @Override
        public void endOfGroup() {}
      };

  private ZenginReader() {}

  /**
   * Refuses a damaged file, but only on reaching the damage: the sink may have had lines by then.
   */
  public static void read(InputStream in, BankSink sink) throws IOException {
    ZenginRecords records = new ZenginRecords(in);
    Group group = null;
    char last = '9';
    for (ZenginRecord record = records.next(); record != null; record = records.next()) {
      char kind = record.kind();
      if (group == null && kind == '1') {
        group = open(record, records.type());
      } else if (group != null && kind == '2') {
        group.data(record, sink);
      } else if (group != null && kind == '8') {
        group.trailer(record);
        sink.endOfGroup();
        group = null;
      } else if (last != '8' || kind != '9') {
        throw record.fault(
            Text.of(
                "データ区分「{0}」はここに来られません（順序は 1、2、8、9）。銀行から受け取ったままのファイルを取り込んでください",
                "a record of kind \"{0}\" cannot come here (the order is 1, 2, 8, 9);"
                    + " import the file as it came from the bank",
                kind));
      }
      last = kind;
    }
    if (last != '9') {
      throw Refusal.of(
          "エンドレコードがなく、ファイルが途中で切れています。銀行から取得し直してください",
          "there is no end record, so the file was cut short; fetch it again from the bank");
    }
  }

  private static Group open(ZenginRecord header, String fileType) {
    String type = header.digits(2, "種別コード", "type code");
    header.skip(1);
    if (!type.equals(fileType)) {
      throw header.fault(
          Text.of(
              "種別 {0} のファイルに種別 {1} が混じっています。別々のファイルで取り込んでください",
              "type {1} is mixed into a file of type {0}; import them as separate files",
              fileType,
              type));
    }
    return switch (type) {
      case "91" -> new ResultGroup(header);
      case "01" -> new TransferGroup(header);
      case "21" ->
          throw Refusal.of(
              "これは銀行へ渡す総合振込（種別 21）のファイルです。取り込めるのは口座振替結果（91）と振込入金通知（01）です",
              "this is a bulk transfer (type 21), which goes to a bank;"
                  + " only direct-debit results (91) and incoming transfers (01) come in");
      default ->
          throw Refusal.of(
              "種別 {0} は取り込めません。口座振替結果（91）か振込入金通知（01）を銀行から取得してください",
              "type {0} cannot be imported; ask the bank for direct-debit results (91)"
                  + " or incoming transfers (01)",
              type);
    };
  }
}
