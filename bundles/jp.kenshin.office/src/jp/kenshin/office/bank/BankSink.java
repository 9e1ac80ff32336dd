package jp.kenshin.office.bank;

/** Takes the lines of a bank's file, each with the number of its record. */
public interface BankSink {
  void result(long record, DebitResult result);

  void transfer(long record, Transfer transfer);

  /** Called after each run of lines that shares a heading. */
  void endOfGroup();
}
