package jp.kenshin.tests.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.office.bank.OrderItem;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.demo.Demo;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The demo's customers through a year of invoices, debits, failures, late payments and corrections.
 */
class DemoYearTest {
  private static final YearMonth FIRST = YearMonth.of(2025, 1);

  private World world;
  private Bank bank;
  private int debits;
  private int failures;
  private int corrections;

  @Test
  void everyAccountFollowsTheModelAndEndsAtZero(@TempDir Path folder) {
    try (TestOffice office = new TestOffice(folder)) {
      world = new World(office, 1, FIRST.plusMonths(12).atDay(16));
      bank = new Bank(world);
      loadDemoUnbilled();
      office
          .office()
          .visit(
              world.caller(),
              tx ->
                  tx.store(ContractStore.class)
                      .after("", 500)
                      .forEach(contract -> world.follow(contract.id())));

      for (int at = 0; at < 12; at++) {
        month(FIRST.plusMonths(at), at);
      }
      collectTheRest();

      assertThat(world.contracts())
          .allSatisfy(contract -> assertThat(world.invoices(contract)).hasSize(12));
      assertThat(
              world
                  .get(Statements.class)
                  .balances(world.caller(), LedgerStore.Holding.ANYTHING)
                  .toList())
          .isEmpty();
      assertThat(List.of(debits, failures, corrections))
          .allSatisfy(count -> assertThat(count).isGreaterThan(10));
      assertThat(setsThatCharged(EntryKind.LATE_INTEREST))
          .containsExactly("fbit", "haluene", "smilepower", "solarmate");
      assertThat(salesInTheBooks()).isEqualTo(invoiced());
    }
  }

  /** The demo stores its customers and readings first, and is cancelled before it bills them. */
  private void loadDemoUnbilled() {
    Progress cancelAtBilling =
        (task, done, total) -> {
          if (task.toString().equals("Demo")) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> world.get(Demo.class).load(world.caller().watchedBy(cancelAtBilling)))
        .isInstanceOf(CancellationException.class);
  }

  private void month(YearMonth month, int number) {
    world.today = month.atDay(16);
    answerDebits(number);
    assertThat(world.get(Billing.class).bill(world.caller(), month).held()).isZero();
    world.noteInvoices();
    bank.request(month);
    world.get(Closings.class).close(world.caller(), month.minusMonths(1));

    world.today = month.atDay(24);
    for (String contract : world.contracts()) {
      boolean byDebit =
          world.get(Contracts.class).get(world.caller(), contract).latest().payment()
              == PaymentMethod.DEBIT;
      if (!byDebit && !isShort(contract, number)) {
        payAll(contract);
      }
    }
    if (number % 5 == 4) {
      // The surcharge of a closed month turns out to have been wrong: first too high, then too low.
      YearMonth wrong = month.minusMonths(2);
      world.office.load(
          "rates",
          "rate,from,to,value\nsurcharge,%s,%s,%s"
              .formatted(wrong, wrong, number == 4 ? "3.00" : "4.50"));
      corrections +=
          world.rebill(wrong, number == 4 ? Correction.REISSUE : Correction.ADJUST).size();
    }
    world.contracts().forEach(world::check);
  }

  /** Each customer has no money for four months running, and not all in the same four. */
  private boolean isShort(String contract, int month) {
    return (world.contracts().indexOf(contract) + month) % 12 < 4;
  }

  private void answerDebits(int month) {
    for (OrderItem item : bank.answer(contract -> !isShort(contract, month))) {
      debits++;
      failures += isShort(item.contractId(), month) ? 1 : 0;
    }
  }

  private void collectTheRest() {
    world.today = world.today.plusMonths(2);
    bank.answer(contract -> true);
    world.checkBooks();
    for (String contract : world.contracts()) {
      // The second payment is for the interest that the first brings.
      payAll(contract);
      payAll(contract);
      long credit = -world.model(contract).balance();
      if (credit > 0) {
        world.get(Payments.class).refund(world.caller(), contract, null);
        world.model(contract).charged(credit, world.today, world.today);
      }
    }
    world.checkBooks();
  }

  private void payAll(String contract) {
    long owed = world.model(contract).balance();
    if (owed > 0) {
      world.get(Payments.class).pay(world.caller(), contract, Yen.of(owed));
      world.model(contract).paid(owed, world.today, false);
    }
  }

  private SortedSet<String> setsThatCharged(EntryKind kind) {
    return world.contracts().stream()
        .filter(contract -> !world.account(contract).standing(kind).isEmpty())
        .map(contract -> world.get(Contracts.class).get(world.caller(), contract).set())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private long salesInTheBooks() {
    Scope year = Scope.of(new Days(FIRST.atDay(1), world.today));
    return world
        .get(Reports.class)
        .sales(world.caller(), year, Reports.Basis.BOOKED)
        .toList()
        .stream()
        .mapToLong(row -> row.total().value())
        .sum();
  }

  private long invoiced() {
    return world.get(Invoices.class).current(world.caller(), null).toList().stream()
        .mapToLong(invoice -> invoice.total().value())
        .sum();
  }
}
