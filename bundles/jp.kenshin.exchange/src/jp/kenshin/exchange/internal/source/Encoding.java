package jp.kenshin.exchange.internal.source;

import java.nio.charset.Charset;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** The encodings that Japanese offices save text in. */
public enum Encoding implements Coded {
  UTF_8("UTF-8", "UTF-8"),
  CP932("windows-31j", "Shift_JIS (CP932)"),
  EUC_JP("x-eucJP-Open", "EUC-JP"),
  UTF_16LE("UTF-16LE", "UTF-16LE"),
  UTF_16BE("UTF-16BE", "UTF-16BE");

  private final String charset;
  private final String label;

  Encoding(String charset, String label) {
    this.charset = charset;
    this.label = label;
  }

  public Charset charset() {
    return Charset.forName(charset);
  }

  @Override
  public Text label() {
    return Text.plain(label);
  }
}
