package jp.kenshin.tests.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.invoices.Explanation;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.workflows.Workflows;

/** Deposits, suspensions, costs and penalties, and the end of a contract with its settlement. */
final class WorkflowSteps {
  static final List<Step> ALL =
      List.of(
          WorkflowSteps::takeDeposit,
          WorkflowSteps::returnDeposit,
          WorkflowSteps::offsetDeposit,
          WorkflowSteps::suspend,
          WorkflowSteps::passOnACost,
          WorkflowSteps::endOrSettle);

  private static final LocalDate ENDS_FROM = LocalDate.of(2025, 1, 1);
  private static final LocalDate ANNIVERSARY = LocalDate.of(2025, 5, 1);

  private WorkflowSteps() {}

  private static void takeDeposit(World world, String contract) {
    if (world.account(contract).deposit().isZero()
        && !get(world, contract).hasEndedBy(world.today)) {
      long yen = world.upTo(3_000_000);
      take(
          world,
          contract,
          "deposit take",
          "yen",
          Long.toString(yen),
          "expected_monthly",
          "1000000");
      world.model(contract).deposited(yen);
    }
  }

  private static void returnDeposit(World world, String contract) {
    long held = world.account(contract).deposit().value();
    if (held > 0) {
      long interest = interestOn(world, contract, held);
      take(world, contract, "deposit return");
      assertThat(last(world, contract, EntryKind.DEPOSIT_RETURN).amount().value())
          .isEqualTo(held + interest);
      world.model(contract).deposited(-held);
    }
  }

  private static void offsetDeposit(World world, String contract) {
    long part =
        Math.min(
            world.account(contract).deposit().value(),
            world.model(contract).overdueOn(world.today));
    if (part > 0 && !get(world, contract).set().equals("haluene")) {
      long interest = interestOn(world, contract, part);
      take(world, contract, "deposit offset", "yen", Long.toString(part));
      world.model(contract).deposited(-part);
      world.model(contract).paid(part + interest, world.today, false);
    }
  }

  /** It posts nothing, and changes the next bill. */
  private static void suspend(World world, String contract) {
    String state = state(world, contract, Workflow.SUSPENSION);
    if (state.equals("none") && get(world, contract).suppliesOn(world.today)) {
      take(world, contract, "suspension start", "ground", "danger");
    } else if (state.equals("suspended") && world.model(contract).balance() <= 0) {
      take(world, contract, "suspension end");
    }
  }

  /** Half of the time it proves to be a mistake. */
  private static void passOnACost(World world, String contract) {
    long yen = world.upTo(50_000);
    LocalDate due = world.today.plusDays(world.upTo(30));
    take(
        world,
        contract,
        "charge pass",
        "yen",
        Long.toString(yen),
        "cost",
        "works",
        "due",
        due.toString(),
        "reference",
        "W" + world.random.nextLong());
    world.model(contract).charged(yen, world.today, due);
    if (world.random.nextBoolean()) {
      Workflows workflows = world.get(Workflows.class);
      int number = workflows.history(world.caller(), contract).toList().size();
      world.rework(
          contract, -yen, () -> workflows.reverse(world.caller(), contract, number, "in error"));
    }
  }

  private static void endOrSettle(World world, String contract) {
    if (get(world, contract).end() == null && world.today.isAfter(ENDS_FROM)) {
      String day = YearMonth.from(world.today).plusMonths(1).atDay(1).toString();
      take(world, contract, "contract end", "on", day, "agreed", "yes");
    } else if (state(world, contract, Workflow.SETTLEMENT).equals("ready")) {
      Account before = world.account(contract);
      long charges = closingCharges(world, contract);
      long held = before.deposit().value();
      long deposit = held == 0 ? 0 : held + interestOn(world, contract, held);
      take(world, contract, "settle", "billed_elsewhere", "yes");
      long returned =
          world.account(contract).standing(EntryKind.DEPOSIT_RETURN).stream()
              .filter(entry -> entry.seq() > before.entries().size())
              .mapToLong(entry -> entry.amount().value())
              .sum();
      assertThat(returned == 0 || !world.account(contract).balance().isPositive())
          .as("no deposit goes back to a debtor")
          .isTrue();
      world.model(contract).deposited(-held);
      world.model(contract).reworked(charges - (deposit - returned));
    }
  }

  /** Each set's charges for an agreed end, as its terms print them. */
  private static long closingCharges(World world, String contract) {
    LocalDate end = get(world, contract).end();
    boolean inFirstYear = end.isBefore(ANNIVERSARY);
    List<Explanation> bills =
        world
            .office
            .office()
            .read(
                world.caller(),
                tx -> {
                  InvoiceStore store = tx.store(InvoiceStore.class);
                  return store.currentOf(contract).stream().map(store::explanation).toList();
                });
    long sen =
        bills.stream()
            .mapToLong(bill -> bill.sum(LineKind.BASIC).sen() + bill.sum(LineKind.ENERGY).sen())
            .sum();
    long lastThree =
        bills.stream()
            .skip(Math.max(0, bills.size() - 3))
            .mapToLong(bill -> bill.sum(LineKind.BASIC).sen())
            .sum();
    boolean inRenewalMonth = end.getMonth() == Month.APRIL || end.getMonth() == Month.MAY;
    return switch (get(world, contract).set()) {
      case "smilepower" -> inFirstYear ? 2_200 : 0;
      case "solarmate" -> inFirstYear ? sen / 1_000 : 0;
      case "haluene" -> (inFirstYear ? sen / 500 : 0) + (inRenewalMonth ? 0 : lastThree / 100);
      default -> 0;
    };
  }

  /** Only one deposit is held at a time. */
  private static long interestOn(World world, String contract, long yen) {
    long days =
        ChronoUnit.DAYS.between(last(world, contract, EntryKind.DEPOSIT).valueDate(), world.today);
    return get(world, contract).set().equals("fbit") ? yen * 5 * days / (10_000 * 365) : 0;
  }

  private static Entry last(World world, String contract, EntryKind kind) {
    List<Entry> entries = world.account(contract).standing(kind);
    return entries.get(entries.size() - 1);
  }

  private static Contract get(World world, String contract) {
    return world.get(Contracts.class).get(world.caller(), contract);
  }

  private static String state(World world, String contract, Workflow workflow) {
    return world.get(Workflows.class).position(world.caller(), contract, workflow).state().code();
  }

  private static void take(World world, String contract, String step, String... values) {
    world.get(Workflows.class).take(world.caller(), contract, step, Values.of(values));
  }
}
