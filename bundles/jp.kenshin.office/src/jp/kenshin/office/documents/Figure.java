package jp.kenshin.office.documents;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** A labelled value, already written as the reader should see it. */
public record Figure(Text label, Text value) {
  public static Figure of(String ja, String en, Labelled value) {
    return new Figure(Text.of(ja, en), value.label());
  }

  public static Figure of(String ja, String en, String value) {
    return of(ja, en, Text.plain(value));
  }

  public static Figure of(String ja, String en, Yen value) {
    return of(ja, en, Written.yen(value));
  }

  public static Figure of(String ja, String en, LocalDate value) {
    return of(ja, en, Written.date(value));
  }
}
