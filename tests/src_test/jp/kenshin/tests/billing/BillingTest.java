package jp.kenshin.tests.billing;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.RunOrder;
import jp.kenshin.office.billing.RunReport;
import jp.kenshin.office.control.AuditEntry;
import jp.kenshin.office.control.AuditQuery;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceView;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.reference.Catalogue;
import org.junit.jupiter.api.Test;

class BillingTest extends Shop {
  /** 815.10 + 100 × 21.05 + 100 × 3 = 3,220.10. */
  private static final long FOR_100_KWH = 3220;

  @Test
  void billsOnceAndOnlyAfterTheLastDay() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load("readings", READINGS + ONE + ",2025-05-01,2025-05-31,,100");
    assertThat(bill("2025-06", "2025-05-31").waiting()).isEqualTo(1);
    assertThat(
            office
                .get(Billing.class)
                .bill(on("2025-06-01").previewing(), YearMonth.of(2025, 6))
                .issued())
        .isEqualTo(1);
    assertThat(invoices()).isEmpty();
    assertThat(office.get(Billing.class).overview(on("2025-06-01"), YearMonth.of(2025, 6)))
        .extracting(Billing.Overview::ready, Billing.Overview::waiting, Billing.Overview::billed)
        .containsExactly(1L, 0L, 0L);

    assertThat(bill("2025-06", "2025-06-01").issued()).isEqualTo(1);
    assertThat(bill("2025-06", "2025-06-20").billedBefore()).isEqualTo(1);

    Invoice invoice = invoices().get(0);
    assertThat(totals()).containsExactly(FOR_100_KWH);
    assertThat(invoice.tax()).isEqualTo(Yen.of(292)); // 3,220 × 10 ÷ 110 = 292.7
    assertThat(invoice.due()).isEqualTo("2025-07-01"); // the 30th day after issue
    assertThat(invoice.number()).hasToString("C1-20250501-1");
  }

  @Test
  void theAuditTrailHasALineForEachChunkAndNoOther() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load("readings", READINGS + ONE + ",2025-05-01,2025-05-31,,100");

    bill("2025-06", "2025-06-01");

    assertThat(
            office
                .get(AuditTrail.class)
                .search(on("2025-06-01"), AuditQuery.matching("bill 2025-06"))
                .toList())
        .extracting(AuditEntry::detail)
        .filteredOn(detail -> !detail.startsWith("started run"))
        .containsExactly("1 contracts, 1 issued, 0 held");
  }

  @Test
  void aGapHoldsOneContractUntilItIsFilled() {
    office.load(
        "contracts",
        CONTRACTS + home("C1", ONE, "2020-01-01", "", 1) + home("C2", TWO, "2020-01-01", "", 1));
    office.load(
        "readings",
        READINGS + ONE + ",2025-05-01,2025-05-31,,\n" + TWO + ",2025-05-01,2025-05-31,,100");
    office.usage(ONE, "2025-05-01", "2025-05-13", 50);
    office.usage(ONE, "2025-05-15", "2025-05-31", 50);

    RunReport first = bill("2025-06", "2025-06-02");
    assertThat(first.issued()).isEqualTo(1);
    assertThat(office.get(Invoices.class).held(on("2025-06-02"), null).toList())
        .singleElement()
        .satisfies(hold -> assertThat(hold.reason().toString()).contains("2025-05-14"));
    assertThatThrownBy(
            () -> office.get(Invoices.class).explain(on("2025-06-02"), "C1", YearMonth.of(2025, 6)))
        .hasMessageContaining("2025-05-14");

    office.usage(ONE, "2025-05-14", "2025-05-14", 50);
    assertThat(bill("2025-06", "2025-06-03").held()).isZero();
    // 31 × 48 × 50 Wh = 74.4 → 74 kWh; 815.10 + 74 × 21.05 + 222 = 2,594.80.
    assertThat(totals()).containsExactly(2594L, FOR_100_KWH);
    assertThat(office.get(Invoices.class).held(on("2025-06-03"), null).toList()).isEmpty();
  }

  @Test
  void aMissingRateIsNamedWithItsMonths() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load("readings", READINGS + ONE + ",2025-10-01,2025-10-31,,100");
    assertThat(bill("2025-11", "2025-11-02").someHolds().get(0).reason().toString())
        .contains("crude", "2025-06", "2025-08");
    assertThat(office.get(Catalogue.class).gaps(on("2025-11-02"), YearMonth.of(2025, 11)).toList())
        .extracting(gap -> gap.type().name() + " " + gap.month())
        .containsExactlyInAnyOrder("crude 2025-08", "lng 2025-08", "coal 2025-08");
  }

  @Test
  void anAccountReadOnThe31stIsStillBilledAfterFebruary() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-31", "", 31));
    office.load(
        "readings",
        READINGS + ONE + ",2025-01-31,2025-02-27,,100\n" + ONE + ",2025-02-28,2025-03-30,,100");
    bill("2025-02", "2025-03-01");
    bill("2025-03", "2025-04-01");
    assertThat(totals()).containsExactly(FOR_100_KWH, FOR_100_KWH);
    assertThat(bill("2025-04", "2025-05-01").waiting()).isEqualTo(1);
    assertThat(
            office.get(Billing.class).overview(on("2025-05-01"), YearMonth.of(2025, 4)).waiting())
        .isEqualTo(1);
  }

  @Test
  void aShortLastPeriodBelongsToTheMonthOfItsRegularReading() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "2025-05-16", 1));
    office.load("readings", READINGS + ONE + ",2025-05-01,2025-05-15,,50");
    assertThat(bill("2025-05", "2025-05-20").issued()).isZero();
    bill("2025-06", "2025-05-20");
    assertThat(totals()).containsExactly(1610L); // 815.10 × 15 ÷ 30 + 50 × 21.05 + 150 = 1,610.05
  }

  @Test
  void aLastPeriodThatAnEarlyReadingOpenedBelongsToTheNextMonth() {
    office.load(
        "contracts",
        CONTRACTS
            + home("OLD", ONE, "2020-01-01", "2025-06-10", 10)
            + home("NEW", TWO, "2025-06-07", "2025-06-10", 10));
    String lastDays = ",2025-06-07,2025-06-09,,10\n";
    office.load(
        "readings",
        READINGS + ONE + ",2025-05-10,2025-06-06,,100\n" + ONE + lastDays + TWO + lastDays);
    bill("2025-06", "2025-06-12");
    bill("2025-07", "2025-06-12");
    // June's reading was taken on the 7th at one site; at the other, the contract began that day.
    assertThat(invoices())
        .extracting(one -> one.contractId() + " " + one.days().first() + " " + one.billMonth())
        .containsExactlyInAnyOrder(
            "OLD 2025-05-10 2025-06", "OLD 2025-06-07 2025-07", "NEW 2025-06-07 2025-06");
  }

  @Test
  void aMoveOutAndMoveInShareOneReading() {
    office.load(
        "contracts",
        CONTRACTS
            + home("IN", ONE, "2025-05-16", "", 1)
            + home("OUT", ONE, "2020-01-01", "2025-05-16", 1));
    office.load("readings", READINGS + ONE + ",2025-05-01,2025-05-31,,");
    office.usage(ONE, "2025-05-01", "2025-05-15", 50);
    office.usage(ONE, "2025-05-16", "2025-05-31", 75);
    bill("2025-06", "2025-06-02");
    // 16 × 48 × 75 Wh = 57.6 kWh, and 15 × 48 × 50 Wh = 36 kWh.
    assertThat(invoices())
        .extracting(
            invoice ->
                invoice.contractId() + " " + invoice.days().count() + " " + invoice.totals().kwh())
        .containsExactly("IN 16 58 kWh", "OUT 15 36 kWh");
  }

  @Test
  void aJumpIsFlaggedAndBilledUnlessTheOperatorHoldsIt() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load(
        "readings",
        READINGS + ONE + ",2025-04-01,2025-04-30,,100\n" + ONE + ",2025-05-01,2025-05-31,,1000");
    assertThat(bill("2025-05", "2025-05-02").flagged()).isZero();
    assertThat(
            office
                .get(Billing.class)
                .bill(on("2025-06-02"), new RunOrder(YearMonth.of(2025, 6), true))
                .held())
        .isEqualTo(1);
    assertThat(bill("2025-06", "2025-06-02").flagged()).isEqualTo(1);

    Invoices service = office.get(Invoices.class);
    Invoices.Flagged flagged = service.flagged(on("2025-06-02"), null).toList().get(0);
    assertThat(flagged.reasons().toString()).contains("1,000 kWh", "100 kWh");
    service.review(on("2025-06-02"), flagged.invoice().number());
    assertThat(service.flagged(on("2025-06-02"), null).toList()).isEmpty();
  }

  @Test
  void aBillAfterASkippedMonthIsFlaggedWithTheUnbilledDays() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load(
        "readings",
        READINGS + ONE + ",2025-03-01,2025-03-31,,100\n" + ONE + ",2025-05-01,2025-05-31,,100");
    assertThat(bill("2025-04", "2025-04-02").issued()).isEqualTo(1);

    bill("2025-06", "2025-06-02");

    assertThat(office.get(Invoices.class).flagged(on("2025-06-02"), null).toList())
        .singleElement()
        .extracting(Invoices.Flagged::reasons)
        .asString()
        .contains("2025-04-01 to 2025-04-30 have not been billed");
  }

  @Test
  void daysOnALongEarlierInvoiceAreNotBilledAgain() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load("readings", READINGS + ONE + ",2025-03-01,2025-05-10,2025-05,100");
    assertThat(bill("2025-05", "2025-05-12").issued()).isEqualTo(1);
    office.load(
        "readings",
        READINGS
            + ONE
            + ",2025-03-01,2025-04-30,2025-05,90\n"
            + ONE
            + ",2025-05-01,2025-05-31,,100");

    assertThat(bill("2025-06", "2025-06-02").held()).isEqualTo(1);
    assertThat(invoices()).hasSize(1);
  }

  @Test
  void aRemovedSetHoldsItsContractsAndItsInvoicesStillExplainThemselves() {
    office.load("contracts", CONTRACTS + home("C1", ONE, "2020-01-01", "", 1));
    office.load(
        "readings",
        READINGS + ONE + ",2025-04-01,2025-04-30,,100\n" + ONE + ",2025-05-01,2025-05-31,,100");
    bill("2025-05", "2025-05-02");
    office.catalogue().remove("smilepower");

    assertThat(bill("2025-06", "2025-06-02").someHolds().get(0).reason().toString())
        .contains("smilepower", "tariff install");
    InvoiceView view =
        office.get(Invoices.class).explain(on("2025-06-02"), "C1", YearMonth.of(2025, 5)).get(0);
    assertThat(view.explanation().lines())
        .extracting(line -> line.working().toString())
        .contains("100 kWh × 21.05 = 2,105.00");
  }

  @Test
  void refusesNegativeOverlappingAndContradictoryReadings() {
    String may = ONE + ",2025-05-01,2025-05-31,,100\n";
    assertThatThrownBy(() -> office.load("readings", READINGS + may.replace("100", "-1")))
        .isInstanceOf(FieldRefusal.class);
    assertThatThrownBy(() -> office.load("readings", READINGS + may + may.replace("100", "101")))
        .hasMessageContaining("earlier row");
    assertThatThrownBy(
            () -> office.load("readings", READINGS + may + ONE + ",2025-05-20,2025-06-19,,5"))
        .hasMessageContaining("overlap");
    assertThat(office.load("readings", READINGS + may).added()).isEqualTo(1);
  }

  @Test
  void manyChunksAreEachBilledOnce() {
    StringBuilder contracts = new StringBuilder(CONTRACTS);
    StringBuilder readings = new StringBuilder(READINGS);
    for (int n = 0; n < 1000; n++) {
      String point = String.format("04%020d", n);
      contracts.append(home("C" + n, point, "2020-01-01", "", 1));
      readings.append(point).append(",2025-05-01,2025-05-31,,100\n");
    }
    office.load("contracts", contracts.toString());
    office.load("readings", readings.toString());
    assertThat(bill("2025-06", "2025-06-02").total()).isEqualTo(Yen.of(1000 * FOR_100_KWH));
    assertThat(invoices()).extracting(Invoice::contractId).hasSize(1000).doesNotHaveDuplicates();
  }
}
