package jp.kenshin.tests.money;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.invoices.Addressee;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Explanation;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.invoices.RatedOn;
import jp.kenshin.office.invoices.Totals;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.InvoicePostings;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.tests.support.TestOffice;

/** An office with one contract on each tariff set, and invoices of whatever size a test wants. */
final class Desk implements AutoCloseable {
  private final TestOffice office;

  Desk(Path folder) {
    office = new TestOffice(folder);
    office.load(
        "menus",
        """
        plan,area,valid_from,basic_per,basic_price,tier1_price,tax
        solarmate/example,chubu,2021-03-15,10A,300,30,included
        """);
    office.load(
        "contracts",
        """
        contract_id,customer_name,supply_point,plan,start,reading_day,payment,ampere,basic_price,energy_price
        SMILE,山田 太郎,0400000000000000000001,smilepower/dento-s,2024-04-01,1,transfer,30,,
        FBIT,見本工業,0400000000000000000002,fbit/hv,2024-04-01,1,transfer,,1500,20
        HALUENE,見本商事,0400000000000000000003,haluene/hv-basic,2024-04-01,1,transfer,,,
        SOLAR,鈴木 花子,0400000000000000000004,solarmate/example,2024-04-01,1,card,30,,
        """);
  }

  TestOffice office() {
    return office;
  }

  <T> T get(Class<T> service) {
    return office.get(service);
  }

  /** Issues a month's invoice on its 5th, due on its 25th. A tenth of it is surcharge. */
  Invoice bill(String contract, String month, long total) {
    YearMonth billMonth = YearMonth.parse(month);
    InvoiceNumber number = new InvoiceNumber(contract, billMonth.minusMonths(1).atDay(1), 1);
    ExplainedInvoice made = invoice(number, billMonth, total, billMonth.atDay(5), null);
    post(billMonth.atDay(5), List.of(made), postings -> postings.issued(List.of(made.invoice())));
    return made.invoice();
  }

  /** Corrects an invoice; the correction is due 20 days after it. */
  Invoice correct(Invoice old, Correction how, String today, long total) {
    LocalDate day = LocalDate.parse(today);
    InvoiceNumber number =
        new InvoiceNumber(old.contractId(), old.number().first(), old.number().revision() + 1);
    ExplainedInvoice made =
        invoice(number, old.billMonth(), total, day, new Invoice.Replacement(old.number(), how));
    post(
        day,
        List.of(made),
        postings -> {
          if (how == Correction.REISSUE) {
            postings.reissued(old, made.invoice());
          } else {
            postings.adjusted(old, made.invoice());
          }
        });
    return made.invoice();
  }

  void cancel(Invoice old, String today) {
    Caller caller = TestOffice.on(today);
    office
        .office()
        .write(
            caller,
            Action.of("rebill", ""),
            tx -> {
              tx.store(InvoiceStore.class).cancel(old.number(), caller.today());
              new InvoicePostings(tx, caller).cancelled(old);
              return old;
            });
  }

  Outcome pay(String contract, String today, long yen) {
    return get(Payments.class).pay(TestOffice.on(today), contract, Yen.of(yen));
  }

  Outcome reverse(String contract, String today, int seq) {
    return get(Payments.class).reverse(TestOffice.on(today), contract, seq, "in error");
  }

  Account account(String contract) {
    return get(Statements.class).account(TestOffice.on("2025-01-01"), contract);
  }

  /** Each entry as its kind and amount. */
  List<String> ledger(String contract) {
    return account(contract).entries().stream()
        .map(entry -> entry.kind().code() + " " + entry.amount().value())
        .toList();
  }

  /** Each open debt as its due date and what is left. */
  List<String> debts(String contract) {
    return account(contract).debts().stream()
        .map(debt -> debt.due() + " " + debt.open().value())
        .toList();
  }

  List<String> faults() {
    return get(Verifier.class).verify(TestOffice.on("2025-01-01")).faults().stream()
        .map(fault -> fault.what().toString())
        .toList();
  }

  /** A listing as the lines of its CSV, without the header. */
  static List<String> lines(Listing<?> listing) {
    List<String> lines = new ArrayList<>();
    listing.forEachRow(
        cells ->
            lines.add(
                cells.stream()
                    .map(cell -> cell.plainIn(Language.EN))
                    .collect(Collectors.joining(","))));
    return lines;
  }

  @Override
  public void close() {
    office.close();
  }

  private void post(LocalDate day, List<ExplainedInvoice> made, Consumer<InvoicePostings> work) {
    Caller caller = Caller.of("clerk", day);
    office
        .office()
        .write(
            caller,
            Action.of("bill", ""),
            tx -> {
              tx.store(InvoiceStore.class).add(made);
              work.accept(new InvoicePostings(tx, caller));
              return made;
            });
  }

  private ExplainedInvoice invoice(
      InvoiceNumber number,
      YearMonth month,
      long total,
      LocalDate issued,
      Invoice.Replacement replaces) {
    Contract contract = get(Contracts.class).get(Caller.of("clerk", issued), number.contractId());
    String lines = new Explanation(List.of(), List.of(), List.of()).pack();
    Totals totals =
        new Totals(
            new Kwh(Math.abs(total) / 100),
            Yen.of(total),
            Yen.of(total / 11),
            Percent.of(10),
            Yen.of(Math.max(0, total / 10)),
            Amount.of("-3.50"),
            new Demand(new Kw(40), new Kw(50), Percent.of(95)));
    Invoice invoice =
        new Invoice(
            number,
            month,
            Days.of(month.minusMonths(1)),
            issued,
            issued.plusDays(20),
            new Addressee(contract.latest().customerName(), "", "", PaymentMethod.TRANSFER),
            new RatedOn(
                contract.supplyPoint(),
                contract.latest().plan(),
                Text.plain("plan"),
                Voltage.LV,
                "1.0.0"),
            totals,
            replaces,
            false,
            Digests.of(lines));
    return new ExplainedInvoice(invoice, lines);
  }
}
