package jp.kenshin.office.steps;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.PastBill;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.metering.Reading;

/** Turns the office's records into what a tariff set's terms read. */
public final class Histories {
  private static final int SHORTEST_MONTH = 26;
  private static final int LONGEST_MONTH = 34;

  private Histories() {}

  public static Agreement agreement(Contract contract, Values particulars, LocalDate day) {
    int readingDay = (int) contract.on(day).values().integer(ContractFields.READING_DAY);
    return new Agreement(contract.start(), readingDay, particulars);
  }

  /** A version's plan and the fields that its set declares, without the customer's details. */
  public static Stretch stretch(ContractVersion version, TariffSet tariff) {
    return new Stretch(
        version.effective(), version.plan().plan(), version.values().only(tariff.contractFields()));
  }

  /**
   * The history as it would stand on a later day, if each day not yet billed were like a day of the
   * last normal month. It is unchanged where there is no bill to go by.
   */
  public static ContractHistory projected(ContractHistory history, LocalDate until) {
    List<PastBill> bills = new ArrayList<>(history.bills());
    if (bills.isEmpty()) {
      return history;
    }
    PastBill last = bills.get(bills.size() - 1);
    PastBill model = history.lastWholeBill().orElse(last);
    for (LocalDate from = last.days().closing(); from.isBefore(until); ) {
      LocalDate reading = history.agreement().readingDateOnOrAfter(from.plusDays(1));
      boolean whole = model.isWhole() && !reading.isAfter(until);
      Days days = Days.until(from, reading.isAfter(until) ? until : reading);
      bills.add(
          whole
              ? scaled(model, days, model.days().count(), true)
              : scaled(model, days, days.count(), false));
      from = days.closing();
    }
    return new ContractHistory(
        history.agreement(),
        history.area(),
        history.stretches(),
        List.copyOf(bills),
        history.events(),
        history.suppliedSince(),
        history.taxRate());
  }

  static ContractHistory of(Dossier dossier) {
    Contract contract = dossier.contract();
    TariffSet tariff = dossier.tariff();
    List<PastBill> bills =
        dossier.tx().store(InvoiceStore.class).explain(dossier.invoices()).stream()
            .map(explained -> bill(explained, contract))
            .toList();
    return new ContractHistory(
        dossier.agreement(),
        contract.area(),
        contract.versions().stream().map(version -> stretch(version, tariff)).toList(),
        bills,
        dossier.events(),
        suppliedSince(contract.start(), dossier.readings()),
        dossier.accounts().taxRate(contract.id()));
  }

  private static PastBill bill(ExplainedInvoice explained, Contract contract) {
    Invoice invoice = explained.invoice();
    Map<LineKind, Amount> byKind = new EnumMap<>(LineKind.class);
    explained
        .explanation()
        .lines()
        .forEach(line -> byKind.merge(line.kind(), line.amount(), Amount::plus));

    return new PastBill(
        invoice.days(),
        isWhole(invoice.days(), contract),
        invoice.totals().kwh(),
        byKind,
        invoice.totals().demand());
  }

  /**
   * Reading dates wander by a few days; a first or last period that is short at all is prorated.
   */
  private static boolean isWhole(Days days, Contract contract) {
    if (days.first().equals(contract.start()) || days.closing().equals(contract.end())) {
      return days.first().plusMonths(1).equals(days.closing())
          || days.closing().minusMonths(1).equals(days.first());
    }
    return days.count() >= SHORTEST_MONTH && days.count() <= LONGEST_MONTH;
  }

  private static PastBill scaled(PastBill model, Days days, int counted, boolean whole) {
    Map<LineKind, Amount> byKind = new EnumMap<>(LineKind.class);
    int of = model.days().count();
    model
        .byKind()
        .forEach((kind, amount) -> byKind.put(kind, new Amount(amount.sen() * counted / of)));
    return new PastBill(
        days, whole, new Kwh(model.kwh().value() * counted / of), byKind, model.demand());
  }

  private static LocalDate suppliedSince(LocalDate start, List<Reading> readings) {
    LocalDate since = start;
    for (int at = readings.size() - 1; at >= 0; at--) {
      Days days = readings.get(at).days();
      if (days.first().isBefore(since) && !days.closing().isBefore(since)) {
        since = days.first();
      }
    }
    return since;
  }
}
