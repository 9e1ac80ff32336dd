package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import org.junit.jupiter.api.Test;

class MovingInTest extends AtTheDesk {
  private static final String BALANCES = "contract_id,amount,due,type,surcharge\n";

  @Test
  void openingBillsAreTheOldestDebtsAndBearInterestButAreNoSales() {
    desk.bill("SMILE", "2025-05", 5_000);
    desk.office()
        .load(
            "balances",
            BALANCES + "SMILE,11000,2025-03-10,,1100\nSMILE,70,2025-03-10,other,\nFBIT,-900,,,");
    desk.pay("SMILE", "2025-05-10", 11_070);

    // 9,000 × 10% × 61 ÷ 365.25 = 150.3
    assertThat(desk.debts("SMILE")).containsExactly("2025-05-25 5000", "null 150");
    assertThat(desk.account("FBIT").credit()).isEqualTo(Yen.of(900));
    Days always = new Days(LocalDate.of(2019, 1, 1), LocalDate.of(2025, 12, 31));
    assertThat(
            Desk.lines(
                desk.get(Reports.class)
                    .sales(on("2026-01-01"), Scope.of(always), Reports.Basis.BOOKED)))
        .containsExactly("smilepower/dento-s,chubu,10,1,50,4546,454,5000");
  }

  @Test
  void theSameFileChangesNothingAndAnotherFigureCorrects() {
    desk.office().load("balances", BALANCES + "SMILE,11000,2025-03-10,,1100");
    assertThat(
            desk.office().load("balances", BALANCES + "SMILE,11000,2025-03-10,,1100").unchanged())
        .isEqualTo(1);
    desk.office().load("balances", BALANCES + "SMILE,12000,2025-03-10,,1100");

    assertThat(desk.ledger("SMILE"))
        .containsExactly(
            "opening-balance 11000", "opening-balance -11000", "opening-balance 12000");
  }

  @Test
  void aKnownRowUnderAnotherReferenceIsWarnedOfButTwinsInOneFileAreNot() {
    String debts = "contract_id,amount,due,reference\nSMILE,500,2025-03-10,001\n";
    String deposits = "contract_id,amount,taken_on,reference\nFBIT,900,2019-04-01,001\n";
    assertThat(desk.office().load("balances", debts + "SMILE,500,2025-03-10,002").warnings())
        .noneMatch(warning -> warning.toString().contains("same date"));
    desk.office().load("deposits", deposits);

    assertThat(desk.office().load("balances", debts.replace("001", "1")).warnings().toString())
        .contains("SMILE#3 has the same date and amount as SMILE#1");
    assertThat(desk.office().load("deposits", deposits.replace("001", "1")).warnings().toString())
        .contains("FBIT#2 has the same date and amount as FBIT#1");
  }

  @Test
  void aBadRowKeepsTheWholeFileOut() {
    String good = BALANCES + "SMILE,100,2025-03-10,,\n";
    assertThatThrownBy(() -> desk.office().load("balances", good + "NOBODY,1,2025-03-10,,"))
        .hasMessageContaining("import contracts first");
    assertThatThrownBy(() -> desk.office().load("balances", good + "FBIT,1,,,"))
        .hasMessageContaining("due is needed");
    assertThatThrownBy(() -> desk.office().load("balances", good + "SMILE,100,2025-03-10,,"))
        .hasMessageContaining("its own reference");

    assertThat(desk.ledger("SMILE")).isEmpty();
  }

  @Test
  void aDepositKeepsItsDayAndIsNoPayment() {
    String file = "contract_id,amount,taken_on\nFBIT,300000,2019-04-01";
    desk.office().load("deposits", file);
    desk.office().load("deposits", file);

    Account account = desk.account("FBIT");
    assertThat(account.deposit()).isEqualTo(Yen.of(300_000));
    assertThat(account.balance()).isEqualTo(Yen.ZERO);
    assertThat(account.standing(EntryKind.DEPOSIT))
        .map(Entry::valueDate)
        .containsExactly(LocalDate.of(2019, 4, 1));
  }

  @Test
  void demandHistoryBecomesReadingsAndSparesTheRealOnes() {
    desk.office()
        .load(
            "readings",
            "supply_point,from,to,kwh\n0400000000000000000002,2024-02-28,2024-03-31,5000");
    desk.office()
        .load(
            "demand",
            "contract_id,bill_month,max_kw\nFBIT,2024-02,210\nFBIT,2024-03,180\nFBIT,2024-04,150");

    List<Reading> readings =
        desk.office()
            .office()
            .read(
                on("2025-01-01"),
                tx ->
                    tx.store(ReadingStore.class)
                        .all(List.of(new SupplyPoint("0400000000000000000002"))));
    assertThat(readings)
        .map(
            reading ->
                reading.days().label()
                    + " "
                    + reading.figures().maxKw()
                    + " "
                    + reading.figures().kwh())
        .containsExactly(
            "2024-01-01 to 2024-01-31 210 null",
            "2024-02-01 to 2024-02-27 180 null",
            "2024-02-28 to 2024-03-31 150 5000");
  }
}
