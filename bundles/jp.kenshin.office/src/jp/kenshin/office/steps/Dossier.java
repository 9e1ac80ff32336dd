package jp.kenshin.office.steps;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractEvent;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.office.metering.UsageStore;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.reference.References;

/** One contract, or the application for it, as a step sees it inside a transaction. */
public final class Dossier {
  /** The step that records {@link ContractTerms#particulars}. */
  public static final String PARTICULARS = "contract particulars";

  /** The step that holds an application until it is accepted. */
  public static final String APPLICATION = "contract apply";

  /** The step that closes a contract's account. */
  public static final String SETTLEMENT = "settle";

  private final Transaction tx;
  private final Caller caller;
  private final String id;
  private final List<Taken> steps;
  private Optional<Contract> contract;

  public Dossier(Transaction tx, Caller caller, String id) {
    this.tx = tx;
    this.caller = caller;
    this.id = id;
    steps = new ArrayList<>(tx.store(StepStore.class).of(id));
    contract = book().find(id);
  }

  /** The same, for a step: nobody else can post to the contract until the transaction ends. */
  public static Dossier locked(Transaction tx, Caller caller, String id) {
    if (new ContractBook(tx, caller).find(id).isPresent()) {
      new Accounts(tx, caller).lock(id);
    }
    return new Dossier(tx, caller, id);
  }

  /** The same, for reading: refuses an id that is neither a contract nor an application. */
  public static Dossier known(Transaction tx, Caller caller, String id) {
    Dossier dossier = new Dossier(tx, caller, id);
    if (dossier.steps.isEmpty()) {
      dossier.contract();
    }
    return dossier;
  }

  public Transaction tx() {
    return tx;
  }

  public Caller caller() {
    return caller;
  }

  public LocalDate today() {
    return caller.today();
  }

  public String id() {
    return id;
  }

  public ContractBook book() {
    return new ContractBook(tx, caller);
  }

  public Accounts accounts() {
    return new Accounts(tx, caller);
  }

  /** The account as it stands at this moment. */
  public Account account() {
    return accounts().read(id);
  }

  public Optional<Contract> findContract() {
    return contract;
  }

  /** Refuses an unknown contract, and one that is only applied for. */
  public Contract contract() {
    if (contract.isEmpty() && last(APPLICATION).isPresent()) {
      throw Refusal.of(
          "{0} は申込の段階で、契約は成立していません（contract accept）",
          "{0} is only an application; there is no contract until contract accept", id);
    }
    return findContract().orElseGet(() -> book().require(id));
  }

  /** Refuses a contract whose end day has come, or that ends before it has supplied. */
  public Contract running() {
    Contract known = contract();
    if (known.hasEndedBy(today())) {
      throw Refusal.of(
          "契約 {0} は {1} に終了しています", "The contract {0} ended on {1}", id, Snapshots.endOf(known));
    }
    if (!known.hasDays()) {
      throw Refusal.of(
          "契約 {0} は供給を開始しないまま終了します", "The contract {0} was ended, and will never supply", id);
    }
    return known;
  }

  /** Refuses a contract that was settled. */
  public void requireUnsettled() {
    last(SETTLEMENT)
        .ifPresent(
            settled -> {
              throw Refusal.of(
                  "契約 {0} は {1} に精算済みです。先に step reverse {0} {2} で精算を取り消してください",
                  "The contract {0} was settled on {1}; first undo that with step reverse {0} {2}",
                  id,
                  settled.day(),
                  settled.number());
            });
  }

  /** The contract's tariff set or, failing that, the application's; empty if there is neither. */
  public Optional<TariffSet> findTariff() {
    // An id under which supply never began may be applied for again, with another set.
    return findContract()
        .filter(Contract::hasDays)
        .map(Contract::set)
        .or(
            () ->
                last(APPLICATION)
                    .map(a -> PlanId.parse(a.values().text(ContractFields.PLAN)).set()))
        .map(set -> tx.sets().require(set).tariff());
  }

  public TariffSet tariff() {
    return findTariff().orElseGet(() -> book().tariffOf(contract()));
  }

  public WorkflowTerms terms() {
    return tariff().workflows();
  }

  /** The whole history, oldest first. */
  public List<Taken> steps() {
    return List.copyOf(steps);
  }

  /** The entries that are neither reversed nor reversals, oldest first. */
  public List<Taken> standing() {
    Set<Integer> reversed = steps.stream().map(Taken::reverses).collect(Collectors.toSet());
    return steps.stream().filter(t -> t.reverses() == 0 && !reversed.contains(t.number())).toList();
  }

  public List<Taken> standing(String... names) {
    return standing().stream().filter(taken -> List.of(names).contains(taken.step())).toList();
  }

  /** The latest standing entry of any of these steps. */
  public Optional<Taken> last(String... names) {
    return standing(names).stream().reduce((earlier, later) -> later);
  }

  /** The first standing entry of a step that is like this. */
  public Optional<Taken> find(String name, Predicate<Taken> alike) {
    return standing(name).stream().filter(alike).findFirst();
  }

  /** The ledger entries that a step posted, without the interest that followed. */
  public List<Entry> posted(Taken taken) {
    return taken.entries().stream().map(account()::entry).toList();
  }

  /** What a step asked of the customer, before any credit or deposit. */
  public Yen charged(Taken taken) {
    return posted(taken).stream()
        .filter(entry -> entry.effect().side() == LedgerAccount.RECEIVABLE)
        .map(Entry::amount)
        .filter(Yen::isPositive)
        .reduce(Yen.ZERO, Yen::plus);
  }

  /** The latest standing entry of a step, unless one of the others has followed it. */
  public Optional<Taken> open(String name, String... closedBy) {
    int closed = last(closedBy).map(Taken::number).orElse(0);
    return last(name).filter(taken -> taken.number() > closed);
  }

  /** The current invoices, oldest first. */
  public List<Invoice> invoices() {
    return tx.store(InvoiceStore.class).currentOf(id);
  }

  /** The first day that no invoice has reached; the start if there is none. */
  public LocalDate billedUntil() {
    return invoices().stream()
        .map(invoice -> invoice.days().closing())
        .max(Comparator.naturalOrder())
        .orElse(contract().start());
  }

  /** An outcome with a warning, if the step changed a day that was billed. */
  public Outcome mindingBills(Outcome outcome, LocalDate day) {
    return day.isBefore(billedUntil())
        ? outcome.warning(
            Text.of(
                "{0} は請求済みです。rebill で訂正してください",
                "{0} was billed already; correct that with rebill", day))
        : outcome;
  }

  /** Every reading at the supply point, oldest first. */
  public List<Reading> readings() {
    return tx.store(ReadingStore.class).all(List.of(contract().supplyPoint()));
  }

  public HalfHours halfHours(Days days) {
    return tx.store(UsageStore.class).halfHours(contract().supplyPoint(), days);
  }

  /** Oldest first. */
  public List<SupplyEvent> events() {
    return tx.store(EventStore.class).of(id).stream().map(ContractEvent::event).toList();
  }

  public Agreement agreement() {
    return Histories.agreement(
        contract(), last(PARTICULARS).map(Taken::values).orElse(Values.NONE), today());
  }

  public ContractHistory history() {
    return Histories.of(this);
  }

  /** When a charge that is made today falls due, as if it were an invoice. */
  public LocalDate dueDate() {
    PaymentMethod method = contract().on(today()).payment();
    return tariff()
        .payment()
        .dueDate(new Issue(today(), today(), method, References.calendar(tx), events()));
  }

  void changed(Contract stored) {
    contract = Optional.of(stored);
  }

  void added(Taken taken) {
    steps.add(taken);
  }
}
