package jp.kenshin.exchange.zengin;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import jp.kenshin.exchange.kind.FileKind;
import jp.kenshin.exchange.kind.ImportRun;
import jp.kenshin.exchange.kind.InputFile;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.BankImport;
import org.osgi.service.component.annotations.Component;

/** {@code import bank}: direct-debit results and incoming transfers. */
@Component
public final class BankFiles implements FileKind {
  @Override
  public String kind() {
    return "bank";
  }

  @Override
  public Text label() {
    return Text.of("口座振替結果・振込入金通知（全銀形式）", "Debit results and incoming transfers (Zengin)");
  }

  @Override
  public void read(InputFile file, ImportRun run) throws IOException {
    // Only a trailer shows that a file is whole, and a result at all, so all is checked first.
    try (InputStream in = file.open()) {
      ZenginReader.read(in, ZenginReader.DISCARD);
    }
    BankImport sink = new BankImport(run.begin(file.source(), Set.of()));
    try (InputStream in = file.open()) {
      ZenginReader.read(in, sink);
    }
    sink.finish().ifPresent(run::report);
  }
}
