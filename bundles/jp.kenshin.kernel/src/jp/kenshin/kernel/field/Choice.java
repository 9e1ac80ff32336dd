package jp.kenshin.kernel.field;

import java.util.List;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** One value that a field allows. Files may give its code, its label or an alias. */
public record Choice(String code, Text label, List<String> aliases) implements Labelled {
  public static Choice of(String code, String ja, String en, String... aliases) {
    return new Choice(code, Text.of(ja, en), List.of(aliases));
  }

  public static Choice of(Coded constant, String... aliases) {
    return new Choice(constant.code(), constant.label(), List.of(aliases));
  }
}
