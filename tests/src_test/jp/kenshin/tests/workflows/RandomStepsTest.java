package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.contracts.ContractEvent;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.steps.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded runs of steps, among real bills and payments, against a model of deposit and supply. */
class RandomStepsTest extends WithAClerk {
  private static final List<String> PLANS =
      List.of(Clerk.SMILE, Clerk.FBIT, Clerk.MARKET, Clerk.SOLAR);
  private static final int MONTHS = 8;
  private static final long CAP = 30_000;

  private final Set<String> succeeded = new TreeSet<>();
  private Random random;
  private long held;
  private boolean stopped;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void everyStepCanBePreviewedRepeatedAndReversedAndTheAccountCloses(int seed) {
    random = new Random(seed * 7919L);
    clerk.imports(PLANS.get(seed % PLANS.size()) + " start=2025-01-01");
    YearMonth month = YearMonth.of(2025, 1);
    for (int billed = 0; billed < MONTHS; billed++, month = month.plusMonths(1)) {
      for (int day = 4; day <= 28; day += 1 + random.nextInt(6)) {
        clerk.on(month.atDay(day).toString());
        act();
        assertThat(clerk.account().deposit())
            .as("the deposit on %s", clerk.caller().today())
            .isEqualTo(Yen.of(held));
        assertThat(clerk.state(Workflow.SUSPENSION).equals("suspended")).isEqualTo(stopped);
      }
      clerk.bill(month.toString(), 50 + random.nextInt(50));
    }
    assertThat(succeeded).hasSizeGreaterThan(4);
    assertThat(suspendedDays()).doesNotHaveDuplicates();

    clerk.take("contract end", "on=" + month.atDay(1) + " agreed");
    clerk.take(
        "settle",
        PLANS.get(seed % PLANS.size()).equals(Clerk.FBIT)
            ? "temporary_basic_price=1800 temporary_energy_price=24"
            : "");
    clerk.payAll();
    if (clerk.account().credit().isPositive()) {
      clerk.get(Payments.class).refund(clerk.caller(), "C", null);
    }
    clerk.hasClosed();
  }

  private void act() {
    long yen = 1 + random.nextInt(20_000);
    String ground =
        "ground=" + List.of("non-payment", "non-payment", "danger", "fraud").get(random.nextInt(4));
    switch (random.nextInt(12)) {
      case 0, 1 ->
          stands(
              "deposit take",
              "yen=" + yen + " expected_monthly=" + CAP / 3,
              held + yen <= CAP,
              () -> held += yen);
      case 2 -> stands("deposit return", "", held > 0, () -> held = 0);
      case 3 -> {
        long part = Math.min(held, clerk.account().overdueTotal(clerk.caller().today()).value());
        boolean allowed = part > 0 && !clerk.contract().set().equals("haluene");
        stands("deposit offset", "", allowed, () -> held -= part);
      }
      case 4 -> attempt("suspension notice", ground, () -> {});
      case 5, 6 -> attempt("suspension start", ground, () -> stopped = true);
      case 7 -> attempt("suspension end", "", () -> stopped = false);
      case 8 -> stands("charge pass", "yen=" + yen + " cost=works", true, () -> {});
      case 9 -> {
        boolean low = clerk.contract().latest().values().has("ampere");
        attempt(
            "contract change",
            low
                ? "ampere=" + (30 + 10 * random.nextInt(3))
                : "agreed kw=" + (500 + 100 * random.nextInt(3)),
            () -> {});
      }
      case 10 -> clerk.pay(yen);
      default -> clerk.payAll();
    }
  }

  private void stands(String step, String given, boolean allowed, Runnable model) {
    assertThat(attempt(step, given, model))
        .as("%s %s on %s", step, given, clerk.caller().today())
        .isEqualTo(allowed);
  }

  /**
   * Returns whether the step was possible. One in four is reversed, and so stays out of the model.
   */
  private boolean attempt(String step, String given, Runnable model) {
    String before = snapshot();
    int recorded = clerk.history().size();
    Outcome preview;
    try {
      preview = clerk.preview(step, given);
    } catch (Refusal refusal) {
      clerk.isRefused(step, given, refusal.getMessage());
      assertThat(snapshot()).isEqualTo(before);
      return false;
    }
    assertThat(snapshot()).as("after previewing %s", step).isEqualTo(before);
    assertThat(clerk.take(step, given)).isEqualTo(preview);
    succeeded.add(step);
    repeat(step, given);
    if (clerk.history().size() > recorded && random.nextInt(4) == 0) {
      clerk.reverse(step);
      assertThat(snapshot()).as("after reversing %s", step).isEqualTo(before);
    } else {
      model.run();
    }
    return true;
  }

  private void repeat(String step, String given) {
    String once = snapshot();
    try {
      clerk.take(step, given);
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
    assertThat(snapshot()).as("after repeating %s", step).isEqualTo(once);
  }

  private String snapshot() {
    Account account = clerk.account();
    List<String> debts =
        account.debts().stream().map(debt -> debt.due() + " " + debt.open()).toList();
    return List.of(
            account.balance(), account.deposit(), debts, clerk.contract().versions(), events())
        .toString();
  }

  private List<SupplyEvent> events() {
    return clerk.get(Contracts.class).events(clerk.caller(), "C").toList().stream()
        .map(ContractEvent::event)
        .sorted(Comparator.comparing(SupplyEvent::first))
        .toList();
  }

  private List<LocalDate> suspendedDays() {
    Days year = Days.until(LocalDate.of(2025, 1, 1), LocalDate.of(2026, 1, 1));
    return events().stream()
        .flatMap(event -> event.within(year).stream())
        .flatMap(days -> days.each().stream())
        .toList();
  }
}
