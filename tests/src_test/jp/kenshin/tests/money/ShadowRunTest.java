package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.migration.Compared;
import jp.kenshin.office.migration.ShadowRun;
import org.junit.jupiter.api.Test;

class ShadowRunTest extends AtTheDesk {
  private static final YearMonth MAY = YearMonth.of(2025, 5);

  private ShadowRun.Report compare(long tolerance) {
    return desk.get(ShadowRun.class).compare(on("2025-05-10"), MAY, Yen.of(tolerance));
  }

  @Test
  void listsWhatDiffersAndIssuesNothing() {
    assertThatThrownBy(() -> compare(0)).hasMessageContaining("import old-bills");
    desk.bill("FBIT", "2025-05", 40_150);
    desk.bill("HALUENE", "2025-05", 9_900);
    desk.office()
        .load(
            "rates",
            "rate,from,to,value\nfuel_adjustment,2025-05,2025-05,-1\nsurcharge,2025-05,2025-05,4\nsubsidy,2025-05,2025-05,0");
    desk.office()
        .load(
            "readings",
            """
        supply_point,from,to,kwh
        0400000000000000000001,2025-04-01,2025-04-30,100
        0400000000000000000004,2025-04-01,2025-04-30,100
        """);
    desk.office()
        .load(
            "old-bills",
            """
        contract_id,bill_month,total,kwh
        FBIT,2025-05,40150,
        GONE,2025-05,7,
        SMILE,2025-05,3000,100
        SOLAR,2025-05,4199,100
        """);

    // SOLAR: 3 × 300 + 100 × (30 − 1 + 4) = 4,200. SMILE lacks its fuel prices.
    assertThat(Desk.lines(compare(0).differences()))
        .map(line -> line.replaceAll("held: .*", "…"))
        .containsExactly(
            "GONE,only-old,7,,,,,",
            "HALUENE,only-ours,,9900,,,99,",
            "SMILE,held,3000,,,100,,…",
            "SOLAR,different,4199,4200,1,100,100,");
    assertThat(compare(1).count(Compared.Verdict.SAME)).isEqualTo(2);
    assertThat(desk.ledger("SOLAR")).isEmpty();
  }
}
