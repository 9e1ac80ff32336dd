package jp.kenshin.office.documents;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Accounts;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints invoices and their corrections. */
@Component(service = InvoicePrinting.class)
public final class InvoicePrinting {
  private final Office office;
  private final Documents documents;

  @Activate
  public InvoicePrinting(@Reference Office office, @Reference Documents documents) {
    this.office = office;
    this.documents = documents;
  }

  /** One PDF for each current invoice of a bill month, on every core. Safe to repeat. */
  public BatchResult month(Caller caller, YearMonth month, @Nullable Path folder) {
    MonthOfInvoices billed = office.read(caller, tx -> MonthOfInvoices.read(tx, month));
    Press press = documents.press(caller);
    OutFolder out = documents.out(caller, folder);
    AtomicLong count = new AtomicLong();
    billed.forEachChunk(
        caller,
        Text.of("請求書を作成中", "Printing invoices"),
        ids -> {
          List<Filed> filed =
              office.write(
                  caller,
                  Documents.printing(month.toString()).detailed(ids.get(0) + "…"),
                  tx -> new InvoiceArchive(tx, caller).of(billed, ids, press.setbacks()));
          filed.parallelStream().forEach(each -> press.save(each, out));
          count.addAndGet(filed.size());
        });
    press.setbacks().refuseIfNothingBut(count.get());
    return press
        .setbacks()
        .of(
            Outcome.of(
                "{0} 月分の請求書 {1} 通を {2} に作成しました",
                "Invoices of {0} printed: {1}, in {2}",
                month,
                Figures.grouped(count.get()),
                documents.folder(folder)));
  }

  /** Any invoice ever issued, also one that was replaced. */
  public Printout one(Caller caller, InvoiceNumber number, @Nullable Path folder) {
    return documents.reprint(caller, number.toString(), OptionalInt.empty(), folder);
  }

  /**
   * Makes a new edition with today's names, addresses and accounts; the figures stay. The terms'
   * fee, if they ask one, is charged at most once a day.
   */
  public Printout reissue(
      Caller caller, InvoiceNumber number, boolean chargeFee, @Nullable Path folder) {
    List<Entry> fees = new ArrayList<>();
    return documents
        .print(
            caller,
            Action.of("document reissue", number.toString()),
            tx -> {
              Filed filed = new InvoiceArchive(tx, caller).reissue(number, caller.today());
              if (chargeFee) {
                String key = "reissue-fee:" + number.first() + ":" + caller.today();
                new Accounts(tx, caller)
                    .chargeFor(number.contractId(), Paper.REISSUE, key)
                    .ifPresent(fee -> fees.addAll(fee.added()));
              }
              return filed;
            },
            folder)
        .charging(fees);
  }
}
