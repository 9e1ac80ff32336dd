package jp.kenshin.exchange.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What a file is, by its first bytes: extensions are often wrong. */
public enum Format {
  ZIP,
  OLD_OFFICE,
  OTHER_BINARY,
  TEXT;

  private static final List<String> BINARY =
      List.of("%PDF", "\u0089PNG", "\u00FF\u00D8\u00FF", "\u001F\u008B", "7z\u00BC\u00AF", "Rar!");

  public static Format of(InputStream in) throws IOException {
    String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("PK\5\6")) {
      return ZIP;
    }
    if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
      return OLD_OFFICE;
    }
    return BINARY.stream().anyMatch(start::startsWith) ? OTHER_BINARY : TEXT;
  }
}
