package jp.kenshin.tests.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.billing.Difference;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.tests.support.TestOffice;

/** An office, a date that only moves on, and a model of each of its accounts. */
final class World {
  final TestOffice office;
  final Random random;
  LocalDate today;

  private final SortedMap<String, Model> models = new TreeMap<>();
  private final Set<InvoiceNumber> told = new HashSet<>();

  World(TestOffice office, long seed, LocalDate today) {
    this.office = office;
    this.random = new Random(seed);
    this.today = today;
  }

  Caller caller() {
    return Caller.of("clerk", today);
  }

  <T> T get(Class<T> service) {
    return office.get(service);
  }

  /** Follows a contract from now on. What its account already holds is taken as given. */
  void follow(String contract) {
    Model model = new Model(get(Contracts.class).get(caller(), contract).set());
    model.reworked(account(contract).balance().value());
    model.deposited(account(contract).deposit().value());
    model.check(account(contract));
    models.put(contract, model);
    invoices(contract).forEach(invoice -> told.add(invoice.number()));
  }

  List<String> contracts() {
    return List.copyOf(models.keySet());
  }

  Model model(String contract) {
    return models.get(contract);
  }

  Account account(String contract) {
    return get(Statements.class).account(caller(), contract);
  }

  List<Invoice> invoices(String contract) {
    return office.office().read(caller(), tx -> tx.store(InvoiceStore.class).currentOf(contract));
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  long upTo(long most) {
    return 1 + random.nextLong(most);
  }

  /** Tells the models of the invoices that a run has just issued. */
  void noteInvoices() {
    for (Invoice invoice : get(Invoices.class).current(caller(), null).toList()) {
      if (invoice.replaces() == null && told.add(invoice.number())) {
        model(invoice.contractId()).billed(invoice);
      }
    }
  }

  /** Rebills a month and tells the models; a second time must find nothing. */
  List<Difference> rebill(YearMonth month, Correction how) {
    Map<String, Long> writtenOff = writtenOff();
    List<Difference> differences =
        get(Corrections.class).rebill(caller(), month, how).differences();
    for (Difference each : differences) {
      assertThat(each.isHeld()).as(each.remark().toString()).isFalse();
      model(each.old().contractId()).reworked(each.change().value());
    }
    noteShrunkWriteOffs(writtenOff);
    assertThat(get(Corrections.class).rebill(caller(), month, how).differences()).isEmpty();
    return differences;
  }

  /** Runs a step that reaches into the past, and changes a balance by so much before interest. */
  void rework(String contract, long change, Runnable step) {
    Map<String, Long> before = Map.of(contract, writtenOff(contract));
    step.run();
    model(contract).reworked(change);
    noteShrunkWriteOffs(before);
  }

  void check(String contract) {
    Account account = account(contract);
    try {
      model(contract).check(account);
    } catch (AssertionError wrong) {
      String ledger =
          account.entries().stream()
              .map(
                  e ->
                      "#%d %s %s %s due %s of #%d undoes #%d %s"
                          .formatted(
                              e.seq(),
                              e.valueDate(),
                              e.kind().code(),
                              e.amount(),
                              e.due(),
                              e.concerns(),
                              e.reverses(),
                              e.key()))
              .collect(Collectors.joining("\n"));
      throw new AssertionError(
          contract + " on " + today + ": " + wrong.getMessage() + "\n" + ledger, wrong);
    }
  }

  /** Every account against its model, and the books against themselves and the models' sum. */
  void checkBooks() {
    contracts().forEach(this::check);
    assertThat(get(Verifier.class).verify(caller()).faults()).isEmpty();
    Map<LedgerAccount, Long> closing = new HashMap<>();
    get(Reports.class)
        .trialBalance(caller(), Scope.of(new Days(today, today)))
        .toList()
        .forEach(line -> closing.put(line.account(), line.closing().value()));
    assertThat(closing.get(null)).as("the trial balance's total").isZero();
    assertThat(closing.getOrDefault(LedgerAccount.RECEIVABLE, 0L))
        .isEqualTo(models.values().stream().mapToLong(Model::balance).sum());
    assertThat(get(Statements.class).summary(caller(), YearMonth.from(today)).overdue().value())
        .isEqualTo(models.values().stream().mapToLong(model -> model.overdueOn(today)).sum());
  }

  /** A write-off may shrink with its debt, but never grows by itself. */
  void noteShrunkWriteOffs(Map<String, Long> before) {
    before.forEach(
        (contract, was) -> {
          long shrunk = was == 0 ? 0 : was - writtenOff(contract);
          assertThat(shrunk).isNotNegative();
          if (shrunk > 0) {
            model(contract).reworked(shrunk);
          }
        });
  }

  Map<String, Long> writtenOff() {
    return contracts().stream().collect(Collectors.toMap(contract -> contract, this::writtenOff));
  }

  private long writtenOff(String contract) {
    return -account(contract).standing(EntryKind.WRITE_OFF).stream()
        .mapToLong(entry -> entry.amount().value())
        .sum();
  }
}
