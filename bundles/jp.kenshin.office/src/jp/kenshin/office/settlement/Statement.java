package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Posted;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;

/**
 * A closing statement (精算書). It is read from the ledger, so it always adds up to the books.
 *
 * @param before the account just before the settlement
 * @param after the account just after it
 */
public record Statement(Account before, Account after) {
  /** One amount of the statement, with charges positive. */
  public record Item(String key, Text label, Yen amount, Text basis) {}

  private static final Field FROM =
      Field.of("entries_before", "精算前の記帳数", "Entries before", FieldType.INTEGER);
  private static final Field THROUGH =
      Field.of("entries_after", "精算後の記帳数", "Entries after", FieldType.INTEGER);

  private static final Field RETURNED =
      Field.of("returned", "保証金の返還", "Deposit returned", FieldType.YES_NO);

  /** The statement of a settlement in the history. */
  public static Statement of(Dossier dossier, Taken settled) {
    Account account = dossier.account();
    return new Statement(
        account.through((int) settled.values().integer(FROM)),
        account.through((int) settled.values().integer(THROUGH)));
  }

  /** The interest that the overdue debts would cost if they were paid today. */
  static Yen accrued(Dossier dossier, Account account) {
    return dossier.accounts().accruedInterest(account, dossier.today()).stream()
        .map(accrued -> accrued.interest().amount())
        .reduce(Yen.ZERO, Yen::plus);
  }

  /** The balance, with the interest that paying it today would bring. */
  static Yen owedWithInterest(Dossier dossier) {
    Account account = dossier.account();
    return account.balance().plus(accrued(dossier, account));
  }

  /** Whether a settlement in the history paid some of the deposit back. */
  public static boolean returnedDeposit(Taken settled) {
    return settled.values().isYes(RETURNED);
  }

  void keep(Trail trail) {
    trail.note(RETURNED, returned().isPositive() ? "yes" : "no");
    trail.note(FROM, before.entries().size());
    trail.note(THROUGH, after.entries().size());
  }

  /** What the settlement posted. */
  public List<Entry> posted() {
    return after.entries().subList(before.entries().size(), after.entries().size());
  }

  /** The items that add up to the balance. */
  public List<Item> account() {
    List<Item> items = new ArrayList<>();
    before.standing(EntryKind.INVOICE).stream()
        .max(
            Comparator.comparing(
                entry ->
                    InvoiceNumber.tryParse(entry.reference())
                        .map(InvoiceNumber::first)
                        .orElse(entry.valueDate())))
        .ifPresent(
            last ->
                items.add(
                    new Item(
                        "last-bill",
                        Text.of("直近の電気料金", "Last bill"),
                        sum(before.periodOf(last).stream().map(Entry::amount)),
                        Text.plain(last.reference()))));
    Yen interest =
        sum(
            before.debts().stream()
                .filter(debt -> debt.entry().kind().equals(EntryKind.LATE_INTEREST))
                .map(Debt::open));
    if (interest.isPositive()) {
      items.add(
          new Item(
              "unpaid-interest",
              Text.of("未払いの延滞利息", "Late interest not yet paid"),
              interest,
              Text.EMPTY));
    }
    Yen rest = before.balance().minus(sum(items.stream().map(Item::amount)));
    items.add(
        new Item(
            "other-balance",
            Text.of("その他のご請求からご入金を引いた額", "Other charges, less payments"),
            rest,
            Text.EMPTY));
    items.addAll(posted(LedgerAccount.RECEIVABLE));
    return items;
  }

  /** What became of the deposit; empty if none was held. These add up to zero. */
  public List<Item> deposit() {
    if (before.deposit().isZero()) {
      return List.of();
    }
    List<Item> items = new ArrayList<>(posted(LedgerAccount.DEPOSITS_HELD));
    items.add(
        0,
        new Item(
            "deposit", Text.of("お預り保証金", "Deposit held"), before.deposit().negate(), Text.EMPTY));
    return items;
  }

  /** To collect; below zero, to refund. */
  public Yen balance() {
    return after.balance();
  }

  public Yen returned() {
    return sum(
        posted().stream()
            .filter(entry -> entry.kind().equals(EntryKind.DEPOSIT_RETURN))
            .map(Entry::amount));
  }

  /** The day by which all of the balance is due; empty if nothing is owed. */
  public Optional<LocalDate> due() {
    return after.debts().stream()
        .filter(debt -> debt.due() != null)
        .map(debt -> Objects.requireNonNull(debt.due()))
        .max(Comparator.naturalOrder());
  }

  public Text balanceLabel() {
    return balance().isNegative()
        ? Text.of("ご返金額", "Balance to refund")
        : Text.of("ご請求額", "Balance to collect");
  }

  Outcome outcome(Text summary, List<Text> notes) {
    Outcome outcome = new Outcome(summary, List.of(), notes);
    for (Item item : account()) {
      outcome = outcome.with(item.key(), item.label(), Cell.yen(item.amount()), item.basis());
    }
    Text due = due().map(day -> Text.of("支払期日 {0}", "due by {0}", day)).orElse(Text.EMPTY);
    outcome = outcome.with("balance", balanceLabel(), Cell.yen(balance()), due);
    for (Item item : deposit()) {
      outcome = outcome.with(item.key(), item.label(), Cell.yen(item.amount()), item.basis());
    }
    return outcome;
  }

  private List<Item> posted(LedgerAccount side) {
    return posted().stream()
        .filter(entry -> entry.effect().side() == side && !entry.amount().isZero())
        .map(
            entry ->
                new Item(entry.kind().code(), entry.label(), entry.amount(), Posted.basis(entry)))
        .toList();
  }

  private static Yen sum(Stream<Yen> amounts) {
    return amounts.reduce(Yen.ZERO, Yen::plus);
  }
}
