package jp.kenshin.office.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Coded;

/** The surcharge, subsidy and tax figures that the government has published. */
public final class PublishedRates {
  private static final List<Rate> ALL = read();

  private PublishedRates() {}

  public static List<Rate> all() {
    return ALL;
  }

  private static List<Rate> read() {
    try (InputStream in =
        Objects.requireNonNull(PublishedRates.class.getResourceAsStream("published-rates.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> parse(line.split(" +")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Rate parse(String[] words) {
    Voltage voltage = words[1].equals("all") ? null : Coded.parse(Voltage.class, words[1]);
    return new Rate(
        words[0],
        null,
        voltage,
        YearMonth.parse(words[2]),
        YearMonth.parse(words[3]),
        new BigDecimal(words[4]));
  }
}
