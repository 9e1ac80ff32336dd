package jp.kenshin.office.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;

/** A contract's entries and all that follows from them. It never changes. */
public final class Account {
  private final String contractId;
  private final List<Entry> entries;
  private final History history;
  private final Allocation allocation;

  public Account(String contractId, List<Entry> entries) {
    this.contractId = contractId;
    this.entries = List.copyOf(entries);
    history = new History(this.entries);
    allocation = new Allocation(history);
  }

  public String contractId() {
    return contractId;
  }

  /** Everything ever posted, in order, reversals too. */
  public List<Entry> entries() {
    return entries;
  }

  /** The entries that are neither reversed nor reversals. */
  public List<Entry> standing() {
    return entries.stream().filter(history::stands).toList();
  }

  public List<Entry> standing(EntryKind kind) {
    return standing().stream().filter(entry -> entry.kind().code().equals(kind.code())).toList();
  }

  public boolean stands(Entry entry) {
    return history.stands(entry);
  }

  /** The entry with this key, unless it was reversed. */
  public Optional<Entry> withKey(String key) {
    return key.isEmpty()
        ? Optional.empty()
        : standing().stream().filter(entry -> entry.key().equals(key)).findFirst();
  }

  public Entry entry(int seq) {
    return entries.stream()
        .filter(entry -> entry.seq() == seq)
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} の元帳に {1} 番の記帳はありません。ledger {0} で番号を確かめてください",
                    "The ledger of {0} has no entry {1}; \"ledger {0}\" shows the numbers",
                    contractId,
                    seq));
  }

  /** The account as it stood just after an entry. Nothing posted later can change it. */
  public Account through(int seq) {
    return new Account(contractId, entries.stream().filter(e -> e.seq() <= seq).toList());
  }

  /** The account at the end of a day, going by value dates. */
  public Account on(LocalDate day) {
    return new Account(
        contractId, entries.stream().filter(entry -> !entry.valueDate().isAfter(day)).toList());
  }

  /** What the customer owes, due or not; below zero, their credit. The deposit is apart. */
  public Yen balance() {
    return sum(LedgerAccount.RECEIVABLE);
  }

  public Yen credit() {
    return balance().negate().max(Yen.ZERO);
  }

  public Yen deposit() {
    return sum(LedgerAccount.DEPOSITS_HELD).negate();
  }

  /** The open debts, oldest first. */
  public List<Debt> debts() {
    return allocation.openDebts();
  }

  /** The open debts that were due before this day. */
  public List<Debt> overdue(LocalDate day) {
    return debts().stream().filter(debt -> debt.isOverdueOn(day)).toList();
  }

  public Yen overdueTotal(LocalDate day) {
    return overdue(day).stream().map(Debt::open).reduce(Yen.ZERO, Yen::plus);
  }

  public List<Clearing> clearings() {
    return allocation.clearings();
  }

  /** Where a payment, credit or release went. */
  public List<Clearing> clearedBy(Entry entry) {
    return clearings().stream().filter(clearing -> clearing.by().seq() == entry.seq()).toList();
  }

  /** The entry that first put an invoice on the books: as an invoice, or as an adjustment. */
  public Optional<Entry> invoice(String number) {
    return entries.stream()
        .filter(entry -> entry.effect().isBilling() && !entry.isReversal())
        .filter(entry -> entry.reference().equals(number))
        .findFirst();
  }

  public Entry requireInvoice(String number) {
    return invoice(number)
        .orElseThrow(
            () ->
                Refusal.of(
                    "請求書 {0} が元帳にありません。verify で確かめてください",
                    "The invoice {0} is not in the ledger; run verify", number));
  }

  /** The standing invoice and adjustments for the same period as this one, the invoice first. */
  public List<Entry> periodOf(Entry billing) {
    return standing().stream()
        .filter(entry -> entry.effect().isBilling())
        .filter(entry -> entry.firstOfPeriod() == billing.firstOfPeriod())
        .toList();
  }

  /** The standing entries that rounded an invoice's tax. */
  public List<Entry> roundingsOf(Entry invoice) {
    return standing(EntryKind.TAX_ROUNDING).stream()
        .filter(rounding -> rounding.concerns() == invoice.seq())
        .toList();
  }

  /** Whether a debt is the one that a release was made for, or a bill for the same period. */
  public boolean releases(Entry release, Entry debt) {
    Entry meant = entry(release.concerns());
    return meant.effect().isBilling() && debt.effect().isBilling()
        ? meant.firstOfPeriod() == debt.firstOfPeriod()
        : meant.seq() == debt.seq();
  }

  Account with(Entry next) {
    List<Entry> longer = new ArrayList<>(entries);
    longer.add(next);
    return new Account(contractId, longer);
  }

  private Yen sum(LedgerAccount side) {
    return entries.stream()
        .filter(entry -> entry.effect().side() == side)
        .map(Entry::amount)
        .reduce(Yen.ZERO, Yen::plus);
  }
}
