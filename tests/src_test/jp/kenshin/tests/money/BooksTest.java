package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.books.Closing;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.books.Journal;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Payments;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BooksTest extends AtTheDesk {
  private static final Scope MAY = Scope.of(Days.of(YearMonth.of(2025, 5)));
  private static final Scope JUNE = Scope.of(Days.of(YearMonth.of(2025, 6)));
  private static final Caller LATER = on("2025-07-01");

  private Invoice may;

  @BeforeEach
  void billAndCollectMay() {
    may = desk.bill("FBIT", "2025-05", 40_150);
    desk.bill("SMILE", "2025-05", 1_100);
    desk.pay("FBIT", "2025-05-27", 40_150);
  }

  @Test
  void theTrialBalanceCarriesOneMonthIntoTheNext() {
    desk.get(Charges.class).writeOff(on("2025-06-30"), "SMILE", null, "gone");

    assertThat(Desk.lines(desk.get(Reports.class).trialBalance(LATER, JUNE)))
        .containsExactly(
            "bank,40150,0,0,40150",
            "receivable,1120,0,1100,20",
            "tax,-3750,100,0,-3650",
            "sales,-37500,0,0,-37500",
            "interest-income,-20,0,0,-20",
            "bad-debts,0,1000,0,1000",
            "total,0,1100,1100,0");
    assertThat(
            Desk.lines(desk.get(Reports.class).tax(LATER, Scope.of(MAY.days().span(JUNE.days())))))
        .containsExactly(
            "interest-income,0,20,0,20",
            "bad-debts,10,-1000,-100,-1100",
            "sales,10,37500,3750,41250");
  }

  @Test
  void eachRetailerHasItsOwnShareOfTheBooks() {
    Reports reports = desk.get(Reports.class);

    assertThat(Desk.lines(reports.trialBalance(LATER, new Scope(MAY.days(), "smilepower"))))
        .containsExactly(
            "receivable,0,1100,0,1100",
            "tax,0,0,100,-100",
            "sales,0,0,1000,-1000",
            "total,0,1100,1100,0");
    assertThat(
            Desk.lines(reports.sales(LATER, new Scope(MAY.days(), "fbit"), Reports.Basis.BOOKED)))
        .containsExactly("fbit/hv,chubu,10,1,401,36500,3650,40150");
    assertThatThrownBy(() -> reports.tax(LATER, new Scope(MAY.days(), "smile")))
        .hasMessageContaining("no tariff set smile");
  }

  @Test
  void theJournalSumsEachDayUnderTheRetailersNames() {
    desk.get(Journal.class).rename(LATER, LedgerAccount.SALES, "電力料");

    assertThat(Desk.lines(desk.get(Journal.class).lines(LATER, MAY)))
        .containsExactly(
            "2025-05-05,20250505-1,売掛金,電力料,37500,10,Kenshin invoice × 2",
            "2025-05-05,20250505-1,売掛金,仮受消費税,3750,10,Kenshin invoice × 2",
            "2025-05-27,20250527-1,売掛金,受取利息,20,0,Kenshin late-interest × 1",
            "2025-05-27,20250527-2,普通預金,売掛金,40150,0,Kenshin payment × 1");
  }

  @Test
  void aCorrectionOfAClosedMonthIsBookedInTheOpenOne() {
    Reports reports = desk.get(Reports.class);
    desk.get(Closings.class).close(on("2025-06-01"), YearMonth.of(2025, 5));
    desk.correct(may, Correction.REISSUE, "2025-06-10", 44_000);

    assertThat(Desk.lines(reports.sales(LATER, MAY, Reports.Basis.BOOKED)))
        .containsExactly(
            "fbit/hv,chubu,10,1,401,36500,3650,40150",
            "smilepower/dento-s,chubu,10,1,11,1000,100,1100");
    assertThat(Desk.lines(reports.sales(LATER, JUNE, Reports.Basis.BOOKED)))
        .containsExactly("fbit/hv,chubu,10,0,39,3500,350,3850");
    assertThat(Desk.lines(reports.levies(LATER, MAY, Reports.Basis.BILL_MONTH)))
        .containsExactly(
            "2025-05,fbit,chubu,1,440,4400,-3.50", "2025-05,smilepower,chubu,1,11,110,-3.50");
  }

  @Test
  void aClosedMonthTakesNothingButStillDatesAPayment() {
    Closings closings = desk.get(Closings.class);
    assertThatThrownBy(() -> closings.close(on("2025-05-31"), YearMonth.of(2025, 5)))
        .hasMessageContaining("from 2025-06-01");
    closings.close(on("2025-06-01"), YearMonth.of(2025, 5));
    closings.close(on("2025-06-02"), YearMonth.of(2025, 4));
    assertThat(closings.list(LATER).toList()).map(Closing::entries).containsExactly(4L);

    assertThatThrownBy(() -> desk.pay("SMILE", "2025-05-31", 1))
        .hasMessageContaining("first open day is 2025-06-01");
    assertThatThrownBy(() -> desk.bill("SOLAR", "2025-04", 1)).hasMessageContaining("closed");
    desk.get(Payments.class)
        .pay(LATER, "SMILE", Payment.of(Yen.of(1_100), LocalDate.parse("2025-05-25")));
    assertThat(desk.account("SMILE").balance()).isEqualTo(Yen.ZERO);
    assertThat(desk.account("SMILE").entry(2).date()).isEqualTo(LATER.today());
  }
}
