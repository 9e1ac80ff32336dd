package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Clearing;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;

/** Asks a tariff set what interest is owed on money that came late. */
final class LateInterest {
  private LateInterest() {}

  /** What each payment cleared of each debt after its due date, by the key of its interest. */
  static Map<String, Clearing> late(Account account) {
    Map<String, Clearing> byPair = new LinkedHashMap<>();
    for (Clearing clearing : account.clearings()) {
      if (clearing.isLate()) {
        byPair.merge(
            pair(clearing) + clearing.due(),
            clearing,
            (a, b) -> new Clearing(a.by(), a.debt(), a.due(), a.part().plus(b.part())));
      }
    }
    Map<String, Clearing> byKey = new LinkedHashMap<>();
    byPair.values().forEach(clearing -> byKey.put(key(clearing), clearing));
    return byKey;
  }

  static Optional<Posting> posting(PaymentTerms terms, Clearing late) {
    Entry payment = late.by();
    LocalDate due = Objects.requireNonNull(late.due());
    boolean excused = payment.channel() == Channel.LATE_DEBIT;
    return on(terms, late.debt(), late.part(), due, payment.valueDate(), excused)
        .map(
            charge -> {
              Days days = new Days(due.plusDays(1), payment.valueDate());
              Text detail = Text.of("{0}: {1}", "{0}: {1}", days, charge.working());
              Memo why = Memo.of(charge.label(), detail, charge.clause());
              return Posting.of(EntryKind.LATE_INTEREST, charge.amount(), why)
                  .valuedOn(payment.valueDate())
                  .reference(late.debt().reference())
                  .concerning(payment.seq())
                  .key(key(late));
            });
  }

  /** Empty where the terms ask none, or less than a yen. */
  static Optional<WorkedCharge> on(
      PaymentTerms terms, Entry debt, Yen part, LocalDate due, LocalDate paid, boolean excused) {
    LatePayment late =
        new LatePayment(
            part,
            debt.amount(),
            debt.surcharge(),
            debt.taxRate(),
            debt.effect().isBilling() || debt.kind().equals(EntryKind.OPENING_BILL),
            due,
            paid,
            excused);
    return terms.lateInterest(late).filter(charge -> charge.amount().isPositive());
  }

  static boolean isFor(Entry interest, Clearing clearing) {
    return interest.key().startsWith(pair(clearing));
  }

  private static String key(Clearing clearing) {
    return pair(clearing) + clearing.due() + ":" + clearing.part().value();
  }

  private static String pair(Clearing clearing) {
    return "interest:" + clearing.by().seq() + ":" + clearing.debt().seq() + ":";
  }
}
