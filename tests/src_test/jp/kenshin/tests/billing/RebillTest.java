package jp.kenshin.tests.billing;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.billing.Difference;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceView;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.metering.Metering;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RebillTest extends Shop {
  private static final YearMonth MAY = YearMonth.of(2025, 5);

  @BeforeEach
  void billTwoMonths() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load(
        "readings",
        READINGS + ONE + ",2025-04-01,2025-04-30,,100\n" + ONE + ",2025-05-01,2025-05-31,,100");
    bill("2025-05", "2025-05-02");
    bill("2025-06", "2025-06-02");
  }

  private List<Difference> rebill(Caller caller) {
    return office.get(Corrections.class).rebill(caller, MAY, Correction.REISSUE).differences();
  }

  @Test
  void showsTheDifferenceFirstAndCorrectsOnce() {
    assertThat(rebill(on("2025-06-10"))).isEmpty();
    office.load("readings", READINGS + ONE + ",2025-04-01,2025-04-30,,110");

    // 815.10 + 110 × 21.05 + 330 = 3,460.60, after 3,220.10.
    assertThat(rebill(on("2025-06-10").previewing()))
        .extracting(Difference::change)
        .containsExactly(Yen.of(240));
    assertThat(totals()).containsExactly(3220L, 3220L);
    assertThat(rebill(on("2025-06-10"))).hasSize(1);
    assertThat(rebill(on("2025-06-11"))).isEmpty();
    assertThat(totals()).containsExactly(3460L, 3220L);

    Invoices invoices = office.get(Invoices.class);
    InvoiceView original = invoices.explain(on("2025-06-11"), InvoiceNumber.parse("C1-20250401-1"));
    assertThat(original.isCurrent()).isFalse();
    assertThat(original.invoice().total()).isEqualTo(Yen.of(3220));
    assertThat(invoices.explain(on("2025-06-11"), "C1", MAY).get(0).changes().toList())
        .extracting(change -> change.after().minus(change.before()).toString())
        .containsExactly("210.50", "30.00");
  }

  @Test
  void aMovedReadingDateCorrectsBothNeighbours() {
    office.load(
        "readings",
        READINGS
            + ONE
            + ",2025-04-29,2025-05-31,2025-06,110\n"
            + ONE
            + ",2025-04-01,2025-04-28,2025-05,90");
    assertThat(bill("2025-06", "2025-06-10").issued()).isZero();
    assertThat(rebill(on("2025-06-10"))).hasSize(2);
    assertThat(invoices()).extracting(invoice -> invoice.days().count()).containsExactly(28, 33);
  }

  @Test
  void anInvoiceWithoutAReadingIsCancelledAndItsPeriodCanBeBilledAgain() {
    office
        .get(Metering.class)
        .removeReading(on("2025-06-10"), new SupplyPoint(ONE), LocalDate.of(2025, 4, 1));
    assertThat(rebill(on("2025-06-10")))
        .extracting(Difference::change)
        .containsExactly(Yen.of(-3220));
    office.load("readings", READINGS + ONE + ",2025-04-01,2025-04-30,,0");
    bill("2025-05", "2025-06-11");
    assertThat(invoices().get(0).number()).hasToString("C1-20250401-2");
    assertThat(totals()).containsExactly(407L, 3220L); // half of 815.10 at no use
  }

  @Test
  void anInvoiceThatCannotBeRatedNowStands() {
    office.load("readings", READINGS + ONE + ",2025-04-01,2025-04-30,,");
    assertThat(rebill(on("2025-06-10"))).extracting(Difference::isHeld).containsExactly(true);
    assertThat(totals()).containsExactly(3220L, 3220L);
  }

  @Test
  void aCorrectedPeakRatchetsLaterMonthsAndAnEventCanBeWithdrawn() {
    String readings = "supply_point,from,to,kwh,max_kw,power_factor\n";
    office.load("rates", "rate,from,to,value\nfuel_adjustment,2025-01,2025-12,0");
    office.load(
        "contracts",
        "contract_id,customer_name,supply_point,plan,start,reading_day,payment,basic_price,energy_price\nH1,工場,"
            + TWO
            + ",fbit/hv,2025-04-01,1,transfer,1000,10");
    office.load(
        "readings",
        readings
            + TWO
            + ",2025-04-01,2025-04-30,1000,100,85\n"
            + TWO
            + ",2025-05-01,2025-05-31,1000,80,85");
    bill("2025-05", "2025-06-03");
    bill("2025-06", "2025-06-03");
    assertThat(totals()).endsWith(113_000L, 113_000L); // 100 kW × 1,000 + 1,000 kWh × (10 + 3)

    office.load("readings", readings + TWO + ",2025-04-01,2025-04-30,1000,120,85");
    assertThat(rebill(on("2025-06-10")))
        .extracting(Difference::change)
        .containsExactly(Yen.of(20_000), Yen.of(20_000));

    // One curtailed day takes 4% off the basic charge of 120,000.
    office.load("events", "contract_id,event,from\nH1,curtailment,2025-04-10");
    assertThat(rebill(on("2025-06-11")))
        .extracting(Difference::change)
        .containsExactly(Yen.of(-4800));
    office.get(Contracts.class).withdrawEvent(on("2025-06-12"), "H1", 1);
    assertThat(rebill(on("2025-06-12")))
        .extracting(Difference::change)
        .containsExactly(Yen.of(4800));
  }

  @Test
  void anEarlierPeakComesFromItsHalfHoursAsTheyWereLastCorrected() {
    office.load("rates", "rate,from,to,value\nfuel_adjustment,2025-01,2025-12,0");
    office.load(
        "contracts",
        "contract_id,customer_name,supply_point,plan,start,reading_day,payment,basic_price,energy_price\nH1,工場,"
            + TWO
            + ",fbit/hv,2025-05-01,1,transfer,1000,10");
    office.load(
        "readings",
        "supply_point,from,to,kwh,max_kw,power_factor\n"
            + TWO
            + ",2025-04-01,2025-04-30,,,85\n"
            + TWO
            + ",2025-05-01,2025-05-31,1000,10,85");
    office.usage(TWO, "2025-04-01", "2025-04-29", 20_000);
    office.usage(TWO, "2025-04-30", "2025-04-30", 50_000);
    bill("2025-06", "2025-06-03");
    assertThat(totals()).endsWith(113_000L); // 2 × 50 kWh = 100 kW, from before the contract

    office.usage(TWO, "2025-04-30", "2025-04-30", 30_000);
    assertThat(rebill(on("2025-06-10")))
        .extracting(Difference::change)
        .containsExactly(Yen.of(-40_000));
  }
}
