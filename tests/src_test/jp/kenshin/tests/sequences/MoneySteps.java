package jp.kenshin.tests.sequences;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.metering.Metering;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Reminders;

/** Payments, charges, reminders, write-offs, reversals and corrections. */
final class MoneySteps {
  static final List<Step> ALL =
      List.of(
          MoneySteps::pay,
          MoneySteps::pay,
          MoneySteps::pay,
          MoneySteps::payBackDated,
          MoneySteps::charge,
          MoneySteps::credit,
          MoneySteps::refund,
          MoneySteps::remind,
          MoneySteps::writeOff,
          MoneySteps::reverse,
          MoneySteps::reverse,
          MoneySteps::correct,
          MoneySteps::correct,
          MoneySteps::closeLastMonth);

  private MoneySteps() {}

  /** Just what is owed, a part of it, or too much. */
  private static void pay(World world, String contract) {
    long owed = Math.max(world.model(contract).balance(), 1);
    long yen =
        world.pick(List.of(owed, world.upTo(owed), world.upTo(owed), owed + world.upTo(9_000)));
    world.get(Payments.class).pay(world.caller(), contract, Yen.of(yen));
    world.model(contract).paid(yen, world.today, false);
  }

  private static void payBackDated(World world, String contract) {
    long yen = world.upTo(Math.max(world.model(contract).balance(), 100));
    Payment payment = Payment.of(Yen.of(yen), world.today.minusDays(world.upTo(60)));
    world.rework(
        contract, -yen, () -> world.get(Payments.class).pay(world.caller(), contract, payment));
  }

  private static void charge(World world, String contract) {
    OneOff charge = oneOff(world);
    LocalDate due = world.random.nextBoolean() ? null : world.today.plusDays(world.upTo(20));
    world
        .get(Charges.class)
        .charge(world.caller(), contract, charge, world.pick(OneOff.INCOME), due);
    world.model(contract).charged(charge.amount().value(), world.today, due);
  }

  private static void credit(World world, String contract) {
    OneOff credit = oneOff(world);
    world.get(Charges.class).credit(world.caller(), contract, credit);
    world.model(contract).credited(credit.amount().value());
  }

  private static void refund(World world, String contract) {
    long credit = -world.model(contract).balance();
    if (credit > 0) {
      world.get(Payments.class).refund(world.caller(), contract, null);
      world.model(contract).charged(credit, world.today, world.today);
    }
  }

  private static void remind(World world, String contract) {
    boolean isDone = world.account(contract).withKey("reminder:" + world.today).isPresent();
    if (world.model(contract).overdueOn(world.today) > 0 && !isDone) {
      boolean isPaidFor =
          world.account(contract).withKey("reminder-fee:" + world.today).isPresent();
      world.get(Reminders.class).remind(world.caller(), contract, Reminders.Policy.USUAL);
      if (world.get(Contracts.class).get(world.caller(), contract).set().equals("smilepower")
          && !isPaidFor) {
        world.model(contract).charged(330, world.today, null);
      }
    }
  }

  private static void writeOff(World world, String contract) {
    long owed = world.model(contract).balance();
    if (owed > 0) {
      long yen = world.upTo(owed);
      world.get(Charges.class).writeOff(world.caller(), contract, Yen.of(yen), "gone");
      world.model(contract).credited(yen);
    }
  }

  private static void reverse(World world, String contract) {
    List<Entry> entries =
        world.account(contract).standing().stream()
            .filter(Payments::isReversible)
            .filter(entry -> !entry.amount().isZero())
            .toList();
    if (entries.isEmpty()) {
      return;
    }
    Entry entry = world.pick(entries);
    boolean isInterest = entry.kind().equals(EntryKind.LATE_INTEREST);
    if (isInterest) {
      world.model(contract).waived(entry);
    }
    // Interest and write-offs are counted from the ledger after such a step.
    long change =
        isInterest || entry.kind().equals(EntryKind.WRITE_OFF) ? 0 : -entry.amount().value();
    world.rework(
        contract,
        change,
        () -> world.get(Payments.class).reverse(world.caller(), contract, entry.seq(), "in error"));
  }

  /** Changes or removes a billed reading, and rebills in either way. */
  private static void correct(World world, String contract) {
    List<Invoice> invoices = world.invoices(contract);
    if (invoices.isEmpty()) {
      return;
    }
    Invoice invoice = world.pick(invoices);
    SupplyPoint point = invoice.ratedOn().point();
    Reading reading =
        world.get(Metering.class).readings(world.caller(), contract).toList().stream()
            .filter(each -> each.days().overlaps(invoice.days()))
            .findFirst()
            .orElseThrow();
    if (world.random.nextInt(8) == 0) {
      world.get(Metering.class).removeReading(world.caller(), point, reading.days().first());
    } else {
      Portfolio.read(world, point, reading.days());
    }
    world.rebill(invoice.billMonth(), world.pick(List.of(Correction.values())));
  }

  private static void closeLastMonth(World world, String contract) {
    world.get(Closings.class).close(world.caller(), YearMonth.from(world.today).minusMonths(1));
  }

  private static OneOff oneOff(World world) {
    return new OneOff(
        Yen.of(world.upTo(30_000)), world.pick(List.of(TaxTreatment.values())), "made up", "");
  }
}
