package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.tasks.Tasks;
import jp.kenshin.office.workflows.AllSteps;
import jp.kenshin.office.workflows.Position;
import jp.kenshin.office.workflows.Workflows;
import jp.kenshin.tests.support.TestOffice;

/**
 * Works on the contract C in an office whose rates are all zero, so that each bill is just its
 * basic and energy charges.
 */
final class Clerk implements AutoCloseable {
  static final String CHUBU = "0400000000000000000001";
  static final String TOKYO = "0300000000000000000001";

  /** 815.10 + 21.05 a kWh up to 120. */
  static final String SMILE = "plan=smilepower/dento-s ampere=30 supply_point=" + CHUBU;

  /** 900 + 30 a kWh. */
  static final String SOLAR = "plan=solarmate/example ampere=30 supply_point=" + CHUBU;

  /** 900,000 + 20 a kWh. */
  static final String FBIT =
      "plan=fbit/hv kw=600 basic_price=1500 energy_price=20 supply_point=" + TOKYO;

  /** 1,010,880 + 17.22 a kWh in summer and 16.08 otherwise. */
  static final String BASIC = "plan=haluene/hv-basic kw=600 supply_point=" + TOKYO;

  /** 327,240 + 32 a kWh. */
  static final String MARKET =
      "plan=haluene/hv-market kw=600 management_percent=0 supply_point=" + TOKYO;

  static final String CUSTOMER = " customer_name=見本 reading_day=1 payment=transfer";

  private final TestOffice office;
  private Caller caller = TestOffice.on("2024-01-01");
  private String id = "C";

  Clerk(Path folder) {
    office = new TestOffice(folder);
    office.load(
        "menus",
        "plan,area,valid_from,basic_per,basic_price,tier1_price,tax\nsolarmate/example,chubu,2021-03-15,10A,300,30,included");
    StringBuilder rates = new StringBuilder("rate,from,to,value\n");
    Map.of("surcharge", 0, "subsidy", 0, "wheeling", 2, "procurement", 30)
        .forEach((rate, value) -> rates.append(rate + ",2020-01,2030-12," + value + "\n"));
    rates.append("fuel_adjustment,2024-01,2030-12,0\n");
    for (YearMonth to = YearMonth.of(2024, 1); to.getYear() < 2027; to = to.plusMonths(1)) {
      // With all three at this price, Chubu's average is its base of 45,900.
      for (String fuel : List.of("crude", "lng", "coal")) {
        rates.append(fuel + "," + to.minusMonths(2) + "," + to + ",49133\n");
      }
    }
    office.load("rates", rates.toString());
  }

  static Values values(String assignments) {
    Values values = Values.NONE;
    for (String assignment : assignments.strip().split(" +")) {
      String[] parts = assignment.split("=", 2);
      values =
          assignment.isEmpty()
              ? values
              : values.with(parts[0], parts.length == 1 ? "yes" : parts[1]);
    }
    return values;
  }

  /** An outcome's facts, each as its key and value. */
  static List<String> facts(Outcome outcome) {
    return outcome.facts().stream()
        .map(fact -> fact.key() + " " + fact.value().plainIn(Language.EN))
        .toList();
  }

  <T> T get(Class<T> service) {
    return office.get(service);
  }

  TestOffice office() {
    return office;
  }

  Caller caller() {
    return caller;
  }

  Clerk on(String today) {
    caller = TestOffice.on(today);
    return this;
  }

  Clerk with(String contractId) {
    id = contractId;
    return this;
  }

  /** Brings in a contract that is already running, or corrects it. */
  Clerk imports(String fields) {
    get(Imports.class)
        .enter(caller, "contracts", values(CUSTOMER).with(values(fields)).with("contract_id", id));
    return this;
  }

  /** From the application through the papers and acceptance. */
  void signs(String fields) {
    take("contract apply", CUSTOMER + " " + fields);
    while (!allows("contract accept")) {
      get(Workflows.class)
          .take(caller, id, "contract paperwork", option("contract paperwork").suggested());
    }
    take("contract accept");
  }

  Outcome take(String step) {
    return take(step, "");
  }

  Outcome take(String step, String assignments) {
    return get(Workflows.class).take(caller, id, step, values(assignments));
  }

  Outcome preview(String step, String assignments) {
    return get(Workflows.class).take(caller.previewing(), id, step, values(assignments));
  }

  /** Checks that a step is refused in these words, and that it leaves nothing behind. */
  void isRefused(String step, String assignments, String... words) {
    List<String> before = ledger();
    assertThatThrownBy(() -> take(step, assignments))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(words);
    assertThat(ledger()).isEqualTo(before);
  }

  /** Reverses the latest standing entry of a step. */
  Outcome reverse(String step) {
    int number =
        history().stream()
            .filter(row -> row.taken().step().equals(step) && !row.isReversed())
            .reduce((a, b) -> b)
            .orElseThrow()
            .taken()
            .number();
    return get(Workflows.class).reverse(caller, id, number, "in error");
  }

  List<Workflows.Recorded> history() {
    return get(Workflows.class).history(caller, id).toList();
  }

  String state(Workflow workflow) {
    return get(Workflows.class).position(caller, id, workflow).state().code();
  }

  Position.Option option(String step) {
    return get(Workflows.class)
        .position(caller, id, AllSteps.named(step).workflow())
        .options()
        .stream()
        .filter(option -> option.step().name().equals(step))
        .findFirst()
        .orElseThrow();
  }

  boolean allows(String step) {
    return option(step).isAllowed();
  }

  Contract contract() {
    return get(Contracts.class).get(caller, id);
  }

  void read(String from, String to, long kwh) {
    boolean high = contract().supplyPoint().number().equals(TOKYO);
    get(Imports.class)
        .enter(
            caller,
            "readings",
            values(
                "supply_point="
                    + contract().supplyPoint()
                    + " from="
                    + from
                    + " to="
                    + to
                    + " kwh="
                    + kwh
                    + (high ? " max_kw=500 power_factor=85" : "")));
  }

  /** Bills a month of use on the 3rd of the next, and returns the invoice's total. */
  long bill(String monthOfUse, long kwh) {
    YearMonth month = YearMonth.parse(monthOfUse);
    read(month.atDay(1).toString(), month.atEndOfMonth().toString(), kwh);
    on(month.plusMonths(1).atDay(3).toString()).run(month.plusMonths(1));
    List<Entry> invoices = account().standing(EntryKind.INVOICE);
    return invoices.get(invoices.size() - 1).amount().value();
  }

  void run(YearMonth billMonth) {
    assertThat(get(Billing.class).bill(caller, billMonth).someHolds()).isEmpty();
  }

  /** Corrects every bill whose inputs have changed, and returns the balance. */
  long rebill() {
    get(Corrections.class).rebill(caller, null, Correction.REISSUE);
    return account().balance().value();
  }

  /** Bills some months, and pays whatever is owed on the day of each bill. */
  void billAndPay(String firstMonth, int months, long kwh) {
    for (int month = 0; month < months; month++) {
      bill(YearMonth.parse(firstMonth).plusMonths(month).toString(), kwh);
      payAll();
    }
  }

  void pay(long yen) {
    get(Payments.class).pay(caller, id, Yen.of(yen));
  }

  void payAll() {
    while (account().balance().isPositive()) {
      pay(account().balance().value());
    }
  }

  Account account() {
    return office.office().read(caller, tx -> new Accounts(tx, caller).read(id));
  }

  /** Each entry as its kind and amount. */
  List<String> ledger() {
    return account().entries().stream()
        .map(entry -> entry.kind().code() + " " + entry.amount().value())
        .toList();
  }

  long sum(String kind) {
    return account().entries().stream()
        .filter(entry -> entry.kind().code().equals(kind))
        .mapToLong(entry -> entry.amount().value())
        .sum();
  }

  /** The kinds of this contract's tasks. */
  List<String> tasks() {
    return get(Tasks.class).list(caller).toList().stream()
        .filter(task -> task.contractId().equals(id))
        .map(task -> task.kind().code())
        .toList();
  }

  /** Nothing is owed or held, only a returned deposit is left to send, and the books are sound. */
  void hasClosed() {
    assertThat(state(Workflow.SETTLEMENT)).isEqualTo("closed");
    assertThat(account().entries().stream().mapToLong(entry -> entry.amount().value()).sum())
        .isZero();
    assertThat(account().deposit()).isEqualTo(Yen.ZERO);
    assertThat(tasks()).isEqualTo(sum("deposit-return") > 0 ? List.of("refund") : List.of());
    assertThat(get(Verifier.class).verify(caller).faults()).isEmpty();
  }

  @Override
  public void close() {
    office.close();
  }
}
