package jp.kenshin.desktop.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static final Columns<Long> COLUMNS =
      Columns.of(Long.class).yen("yen", "金額", "Amount", Yen::of);

  @Test
  void readsOnePageOfALongListing() {
    Sheet<Long> sheet = Sheet.read(upTo(100_000), 400, null, Language.EN);
    assertThat(sheet.lines()).hasSize(200).first().extracting(Sheet.Line::row).isEqualTo(401L);
    assertThat(sheet.range().in(Language.EN)).isEqualTo("401–600 of 100,000");
  }

  @Test
  void aPageThatNoLongerExistsBecomesTheLast() {
    Sheet<Long> sheet = Sheet.read(upTo(201), 600, null, Language.EN);
    assertThat(sheet.offset()).isEqualTo(200);
    assertThat(sheet.lines()).extracting(Sheet.Line::row).containsExactly(201L);
    assertThat(Sheet.read(upTo(0), 200, null, Language.EN).offset()).isZero();
  }

  @Test
  void sortsYenByAmountAcrossPagesAndShowsSeparators() {
    Sheet<Long> sheet = Sheet.read(upTo(1001), 0, new Sheet.Order("yen", true), Language.JA);
    assertThat(sheet.lines().subList(0, 3))
        .flatExtracting(Sheet.Line::words)
        .containsExactly("1,001", "1,000", "999");
  }

  @Test
  void onlyTheWidestColumnsAreCutToFit() {
    // 100 + 2 × 300 = 700
    assertThat(Widths.share(new int[] {100, 900, 400}, 700)).containsExactly(100, 300, 300);
    assertThat(Widths.share(new int[] {100, 900}, 50)).containsExactly(100, Widths.NARROWEST_PROSE);
  }

  private static Listing<Long> upTo(long last) {
    return COLUMNS.list(LongStream.rangeClosed(1, last).boxed().toList());
  }
}
