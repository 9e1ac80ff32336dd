package jp.kenshin.kernel.text;

/** Something with a name in both languages. As an argument of a {@link Text} it shows that name. */
public interface Labelled {
  Text label();
}
