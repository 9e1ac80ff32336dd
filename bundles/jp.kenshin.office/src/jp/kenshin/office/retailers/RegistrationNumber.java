package jp.kenshin.office.retailers;

import java.text.Normalizer;
import jp.kenshin.kernel.text.Text;

/** The number of an issuer of qualified invoices (登録番号): T and 13 digits. */
final class RegistrationNumber {
  private RegistrationNumber() {}

  static String canonical(String typed) {
    String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC).replaceAll("[-‐−ー\\s]", "");
    if (!plain.matches("[Tt]?[0-9]{13}")) {
      throw Retailer.REGISTRATION.refuse(
          Text.of("T と 13 桁の数字で入力してください", "it must be T and 13 digits"));
    }
    return "T" + plain.substring(plain.length() - 13);
  }

  /** Whether the first digit checks the other twelve, as in a corporate number (法人番号). */
  static boolean checks(String number) {
    int sum = 0;
    for (int at = 2; at < number.length(); at++) {
      sum += (number.charAt(at) - '0') * (at % 2 == 0 ? 2 : 1);
    }
    return number.charAt(1) - '0' == 9 - sum % 9;
  }
}
