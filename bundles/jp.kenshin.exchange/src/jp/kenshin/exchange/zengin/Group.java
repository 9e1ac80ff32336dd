package jp.kenshin.exchange.zengin;

import jp.kenshin.office.bank.BankSink;

/** Reads the records from one header to its trailer. */
interface Group {
  void data(ZenginRecord record, BankSink sink);

  void trailer(ZenginRecord record);
}
