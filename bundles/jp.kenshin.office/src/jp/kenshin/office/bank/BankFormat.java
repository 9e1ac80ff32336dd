package jp.kenshin.office.bank;

import java.io.IOException;
import java.io.OutputStream;
import jp.kenshin.office.listing.Rows;

/** Writes orders as the banks take them. */
public interface BankFormat {
  void write(BankOrder order, Rows<BankOrder.Line> lines, OutputStream out) throws IOException;
}
