package jp.kenshin.office.documents;

import java.util.List;
import jp.kenshin.kernel.text.Text;

/**
 * The issuer or the recipient of a document. What is not known is empty.
 *
 * @param details lines below the address, such as a registration or telephone number
 */
public record Party(String name, String postalCode, String address, List<Text> details) {
  public Party {
    details = List.copyOf(details);
  }
}
