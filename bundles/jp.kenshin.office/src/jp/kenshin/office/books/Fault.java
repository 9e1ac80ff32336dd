package jp.kenshin.office.books;

import jp.kenshin.kernel.text.Text;

/**
 * Something that proves the books wrong or altered.
 *
 * @param contractId empty where it is about the books as a whole
 */
public record Fault(String contractId, Text what) {
  static Fault of(String contractId, String ja, String en, Object... arguments) {
    return new Fault(contractId, Text.of(ja, en, arguments));
  }
}
