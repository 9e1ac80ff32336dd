package jp.kenshin.office.ledger;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** SHA-256 over a row of values. Each text is led by its length, so no two rows read alike. */
public final class Fingerprint {
  private final StringBuilder row = new StringBuilder(512);

  public Fingerprint add(long value) {
    row.append(value).append(';');
    return this;
  }

  public Fingerprint add(String value) {
    row.append(value.length()).append(':').append(value);
    return this;
  }

  public Fingerprint add(Text text) {
    return add(text.in(Language.JA)).add(text.in(Language.EN));
  }

  public String hex() {
    try {
      byte[] bytes = row.toString().getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
