package jp.kenshin.office.documents;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * A document as the archive keeps it. It is filed when first printed, so that no later change to an
 * address, a payment or this program's wording can alter a copy.
 *
 * @param edition 1, and one more each time it is reissued with today's names and addresses
 */
public record Filed(String contractId, int edition, Document document) {
  public String number() {
    return document.number();
  }

  /** The file's name: the number, with whatever a file system might mind written as %XX. */
  public String fileName() {
    StringBuilder name = new StringBuilder();
    for (int letter : number().codePoints().toArray()) {
      if (Character.isLetterOrDigit(letter) || letter == '-' || letter == '_') {
        name.appendCodePoint(letter);
      } else {
        byte[] bytes = Character.toString(letter).getBytes(StandardCharsets.UTF_8);
        name.append(HexFormat.of().withUpperCase().withPrefix("%").formatHex(bytes));
      }
    }
    return name + ".pdf";
  }
}
