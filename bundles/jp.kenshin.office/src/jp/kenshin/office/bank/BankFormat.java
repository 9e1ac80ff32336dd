package jp.kenshin.office.bank;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes orders as the banks take them. */
public interface BankFormat {
  /** An order's lines, handed over one at a time so that none has to be held. */
  interface Lines {
    void forEach(Consumer<BankOrder.Line> visitor);
  }

  void write(BankOrder order, Lines lines, OutputStream out) throws IOException;
}
