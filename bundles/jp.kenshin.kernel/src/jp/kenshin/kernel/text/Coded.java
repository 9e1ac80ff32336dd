package jp.kenshin.kernel.text;

import java.util.EnumSet;
import java.util.Locale;
import java.util.stream.Collectors;

/** A constant with a stable code for files and commands, and a name for people. */
public interface Coded extends Labelled {
  /** The constant's name, as every enum has. */
  String name();

  /** The name in lower case with hyphens. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this code, or a refusal that lists the codes. */
  static <T extends Enum<T> & Coded> T parse(Class<T> type, String code) {
    EnumSet<T> all = EnumSet.allOf(type);
    for (T constant : all) {
      if (constant.code().equals(code)) {
        return constant;
      }
    }
    throw Refusal.of(
        "「{0}」は使えません。次のいずれかを指定してください: {1}",
        "\"{0}\" is not known; use one of: {1}",
        code,
        all.stream().map(Coded::code).collect(Collectors.joining(", ")));
  }
}
