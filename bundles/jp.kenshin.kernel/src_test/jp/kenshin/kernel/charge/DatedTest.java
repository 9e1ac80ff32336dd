package jp.kenshin.kernel.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.Part;
import org.junit.jupiter.api.Test;

class DatedTest {
  private static final LocalDate FIRST = LocalDate.of(2025, 4, 1);

  private final Dated<String> prices = Dated.from(FIRST, "old").revised(FIRST.plusDays(10), "new");

  @Test
  void aDayIsRatedOnTheEditionInForceForIt() {
    assertThat(List.of(prices.on(FIRST.plusDays(9)), prices.on(FIRST.plusDays(10))))
        .containsExactly("old", "new");
  }

  @Test
  void aRevisionCutsAPeriodOnlyFromInside() {
    List<Part> april = List.of(new Part(Days.of(YearMonth.of(2025, 4)), "plan", Values.NONE));
    assertThat(Parts.cut(april, part -> prices.revisions()))
        .extracting(part -> part.days().count())
        .containsExactly(10, 20);
    assertThat(Parts.cut(april, part -> List.of(FIRST, FIRST.plusMonths(1)))).isEqualTo(april);
  }

  @Test
  void editionsMustComeInOrder() {
    assertThatThrownBy(() -> prices.revised(FIRST, "older"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
