package jp.kenshin.office.documents;

import java.util.List;
import java.util.regex.Pattern;
import jp.kenshin.kernel.text.Text;

/**
 * The issuer or the recipient of a document. What is not known is empty.
 *
 * @param details lines below the address, such as a registration or telephone number
 */
public record Party(String name, String postalCode, String address, List<Text> details) {
  private static final Pattern ORGANISATION = Pattern.compile("会社|法人|組合|[㈱㈲]|[(（][株有同][)）]");

  public Party {
    details = List.copyOf(details);
  }

  /** The name as a letter addresses it: 御中 for an organisation, and 様 for a person. */
  public Text addressed() {
    return Text.of(name + (ORGANISATION.matcher(name).find() ? "　御中" : "　様"), name);
  }
}
