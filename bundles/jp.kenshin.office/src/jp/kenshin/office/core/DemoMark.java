package jp.kenshin.office.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** The mark that keeps a demo's made-up rates from passing for real ones. It is never taken off. */
public final class DemoMark {
  public static final Text NOTICE =
      Text.of(
          "【デモ】架空の顧客と単価です。実際の請求には使えません", "[DEMO] Made-up customers and rates: not for real bills");

  private static final String SETTING = "demo";
  private static final String FILE = "DEMO.txt";

  private DemoMark() {}

  /** By the data, which carries the mark into any backup or copy. */
  public static boolean isOn(Transaction tx) {
    return tx.settings().find(SETTING).isPresent();
  }

  /** By the folder, without opening its database. */
  public static boolean isOn(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  public static void set(Transaction tx, Path folder) {
    tx.settings().put(SETTING, "yes");
    try {
      Files.write(folder.resolve(FILE), List.of(NOTICE.in(Language.JA), NOTICE.in(Language.EN)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
