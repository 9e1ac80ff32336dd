package jp.kenshin.office.contracts;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Folds text so that width, case, spaces, hyphens and the kind of kana make no difference. */
public final class SearchKey {
  private static final String SMALL = "ァィゥェォッャュョヮ";
  private static final String LARGE = "アイウエオツヤユヨワ";

  private SearchKey() {}

  public static String of(Contract contract) {
    Set<String> words =
        new LinkedHashSet<>(
            List.of(contract.id(), contract.customerId(), contract.supplyPoint().number()));
    for (ContractVersion version : contract.versions()) {
      words.add(version.customerName());
      version.values().find(ContractFields.KANA).ifPresent(words::add);
    }
    return words.stream().map(SearchKey::fold).collect(Collectors.joining(" "));
  }

  public static String fold(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder(plain.length());
    for (char letter : plain.toCharArray()) {
      char katakana = letter >= 'ぁ' && letter <= 'ゖ' ? (char) (letter - 'ぁ' + 'ァ') : letter;
      int small = SMALL.indexOf(katakana);
      if (!Character.isWhitespace(letter) && "-‐−ー・".indexOf(letter) < 0) {
        key.append(small < 0 ? katakana : LARGE.charAt(small));
      }
    }
    return key.toString();
  }
}
