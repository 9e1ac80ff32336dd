package jp.kenshin.store.internal.invoices;

import java.math.BigDecimal;
import java.sql.SQLException;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.invoices.Addressee;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.RatedOn;
import jp.kenshin.office.invoices.Totals;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** An invoice as a row, and back. */
final class InvoiceRows {
  static final String COLUMNS =
      "contract_id, first_day, revision, last_day, bill_month, issued, due, customer_name, postal_code, address, payment,"
          + " supply_point, plan_id, plan_name, voltage, tariff_version, kwh, total, tax, tax_rate, surcharge, subsidy_sen,"
          + " max_kw, contract_kw, power_factor, replaces, correction, flagged, explanation_digest";
  static final String INSERT =
      "INSERT INTO invoice (" + COLUMNS + ", invoice_no) VALUES (?" + ", ?".repeat(29) + ")";

  private InvoiceRows() {}

  static Sql.Parameters write(Invoice invoice) {
    InvoiceNumber number = invoice.number();
    Addressee to = invoice.addressee();
    RatedOn rated = invoice.ratedOn();
    Totals totals = invoice.totals();
    Demand demand = totals.demand();
    Percent powerFactor = demand == null ? null : demand.powerFactor();
    Invoice.Replacement old = invoice.replaces();
    return Sql.row(
        number.contractId(),
        number.first(),
        number.revision(),
        invoice.days().last(),
        invoice.billMonth(),
        invoice.issued(),
        invoice.due(),
        to.name(),
        to.postalCode(),
        to.address(),
        to.payment(),
        rated.point().number(),
        rated.plan().toString(),
        rated.planName(),
        rated.voltage(),
        rated.version(),
        totals.kwh().value(),
        totals.total(),
        totals.tax(),
        totals.taxRate().points(),
        totals.surcharge(),
        totals.subsidy().sen(),
        demand == null ? null : demand.maximum().value(),
        demand == null ? null : demand.contractPower().value(),
        powerFactor == null ? null : powerFactor.points(),
        old == null ? null : old.old().toString(),
        old == null ? null : old.how(),
        invoice.isFlagged(),
        invoice.explanationDigest(),
        number.toString());
  }

  static Invoice read(Row row) throws SQLException {
    InvoiceNumber number = new InvoiceNumber(row.text(), row.date(), row.integer());
    Days days = new Days(number.first(), row.date());
    return new Invoice(
        number,
        row.month(),
        days,
        row.date(),
        row.date(),
        new Addressee(row.text(), row.text(), row.text(), row.coded(PaymentMethod.class)),
        new RatedOn(
            new SupplyPoint(row.text()),
            PlanId.parse(row.text()),
            row.words(),
            row.coded(Voltage.class),
            row.text()),
        new Totals(
            new Kwh(row.number()),
            row.yen(),
            row.yen(),
            new Percent(row.decimal()),
            row.yen(),
            new Amount(row.number()),
            demand(row)),
        replacement(row),
        row.yes(),
        row.text());
  }

  private static @Nullable Demand demand(Row row) throws SQLException {
    Long maximum = row.numberOrNull();
    long contractPower = row.number();
    BigDecimal powerFactor = row.decimalOrNull();
    return maximum == null
        ? null
        : new Demand(
            new Kw(maximum),
            new Kw(contractPower),
            powerFactor == null ? null : new Percent(powerFactor));
  }

  private static Invoice.@Nullable Replacement replacement(Row row) throws SQLException {
    String old = row.textOrNull();
    String how = row.textOrNull();
    return old == null || how == null
        ? null
        : new Invoice.Replacement(InvoiceNumber.parse(old), Coded.parse(Correction.class, how));
  }
}
