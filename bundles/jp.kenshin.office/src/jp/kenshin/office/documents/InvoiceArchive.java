package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Ledger;
import jp.kenshin.office.ledger.Supplies;
import jp.kenshin.office.receivables.Carried;
import jp.kenshin.office.reference.References;
import jp.kenshin.office.retailers.Retailer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the documents of invoices, composing and filing those that are wanted for the first time.
 */
public final class InvoiceArchive {
  private final Transaction tx;
  private final Ledger ledger;
  private final InvoiceStore invoices;
  private final DocumentStore store;
  private final Letterhead letterhead;
  private final JapanCalendar calendar;

  public InvoiceArchive(Transaction tx, Caller caller) {
    this.tx = tx;
    ledger = new Ledger(tx, caller);
    invoices = tx.store(InvoiceStore.class);
    store = tx.store(DocumentStore.class);
    letterhead = new Letterhead(tx);
    calendar = References.calendar(tx);
  }

  /** Any invoice ever issued, also one that was replaced. */
  public Filed one(InvoiceNumber number) {
    return store.file(number.contractId(), number.toString(), () -> composeOne(number, null));
  }

  /** A new edition, with the names, addresses and accounts of this day. */
  Filed reissue(InvoiceNumber number, LocalDate day) {
    Filed last = one(number);
    Document next =
        composeOne(number, day).marked(Text.of("適格請求書・再発行", "Qualified invoice, reissued"));
    Filed filed = new Filed(number.contractId(), last.edition() + 1, next);
    store.add(List.of(filed));
    return filed;
  }

  /** These contracts' current invoices of a month. One that cannot be made stops only itself. */
  public List<Filed> of(MonthOfInvoices month, List<String> contractIds, Setbacks setbacks) {
    LocalDate since = chartStart(month.earliest());
    Map<String, List<InvoiceStore.Standing>> histories = new LinkedHashMap<>();
    List<Invoice> wanted = new ArrayList<>();
    for (InvoiceStore.Standing each : invoices.since(contractIds, since)) {
      histories.computeIfAbsent(each.invoice().contractId(), id -> new ArrayList<>()).add(each);
      if (each.isCurrent() && each.invoice().billMonth().equals(month.month())) {
        wanted.add(each.invoice());
      }
    }
    Map<String, Filed> known =
        store.latest(wanted.stream().map(i -> i.number().toString()).toList());
    wanted.removeIf(invoice -> known.containsKey(invoice.number().toString()));
    Map<String, Contract> contracts =
        tx.store(ContractStore.class).find(wanted.stream().map(Invoice::contractId).toList());
    List<Filed> fresh = new ArrayList<>();
    for (ExplainedInvoice each : invoices.explain(wanted)) {
      String id = each.invoice().contractId();
      try {
        Contract contract = Objects.requireNonNull(contracts.get(id));
        fresh.add(
            new Filed(id, 1, compose(each, contract, histories.getOrDefault(id, List.of()), null)));
      } catch (Refusal refusal) {
        setbacks.hold(id, refusal.reason());
      }
    }
    store.add(fresh);
    return Stream.concat(known.values().stream(), fresh.stream())
        .sorted(Comparator.comparing(Filed::number))
        .toList();
  }

  private Document composeOne(InvoiceNumber number, @Nullable LocalDate reissuedOn) {
    Invoice invoice =
        invoices
            .find(number)
            .orElseThrow(
                () ->
                    Refusal.of(
                        "請求書 {0} はありません（一覧は invoices）",
                        "There is no invoice {0}; the command invoices lists them", number))
            .invoice();
    List<String> id = List.of(invoice.contractId());
    return compose(
        invoices.explain(List.of(invoice)).get(0),
        Objects.requireNonNull(tx.store(ContractStore.class).find(id).get(invoice.contractId())),
        invoices.since(id, chartStart(number.first())),
        reissuedOn);
  }

  private Document compose(
      ExplainedInvoice explained,
      Contract contract,
      List<InvoiceStore.Standing> history,
      @Nullable LocalDate reissuedOn) {
    Invoice invoice = explained.invoice();
    if (!explained.isIntact()) {
      throw Refusal.of(
          "請求書 {0} の明細が発行時のものと違います。verify で確かめてください",
          "The lines of invoice {0} are not those that were issued; run verify", invoice.number());
    }
    String set = invoice.ratedOn().plan().set();
    letterhead.retailer(set).required(Retailer.REGISTRATION);
    Account account = ledger.read(contract.id());
    Carried carried = Carried.by(account, invoice.number().toString());
    Supplies supplies = Supplies.of(account, carried.invoice());
    InvoiceDocument draft =
        new InvoiceDocument(invoice, explained.explanation(), carried, supplies, history);
    ContractVersion version = contract.on(reissuedOn == null ? invoice.issued() : reissuedOn);
    Party recipient =
        reissuedOn == null
            ? Letterhead.recipient(contract, invoice.addressee())
            : Letterhead.recipient(contract, version);
    PaymentMethod method = reissuedOn == null ? invoice.addressee().payment() : version.payment();
    return draft.compose(
        letterhead.issuer(set), recipient, howToPay(draft, method, version.values()));
  }

  private List<Section> howToPay(InvoiceDocument draft, PaymentMethod method, Values contract) {
    Invoice invoice = draft.invoice();
    Carried carried = draft.carried();
    if (draft.isAdjustment()) {
      return HowToPay.nothing(
          Text.of(
              "差額は次回のご請求で精算いたします。この書面によるお支払は不要です。",
              "The difference goes on your next invoice; please pay nothing on this one."));
    }
    if (carried.amountDue().isZero()) {
      return HowToPay.nothing(Text.of("今回お支払いいただく金額はございません。", "There is nothing to pay."));
    }
    return switch (method) {
      case TRANSFER ->
          HowToPay.byTransfer(letterhead.retailer(invoice.ratedOn().plan().set()), contract);
      case CARD -> HowToPay.byCard();
      case DEBIT ->
          HowToPay.byDebit(contract, calendar.bankDayOnOrAfter(invoice.due()), draft.carriesDebt());
    };
  }

  /** Early enough for the first bar's period, even one of two months. */
  private static LocalDate chartStart(LocalDate firstDay) {
    return firstDay.minusMonths(UsageChart.MONTHS + 2L);
  }
}
