package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Closes the account of an ended, fully billed contract. Again, it shows the same statement. */
public final class Settle extends Step {
  private static final Field BILLED_ELSEWHERE =
      Field.of(
          "billed_elsewhere",
          "最初の請求書より前の期間は他のシステムで請求済み",
          "Another system billed the readings before the first invoice",
          FieldType.YES_NO);

  public Settle() {
    super(
        Workflow.SETTLEMENT,
        Dossier.SETTLEMENT,
        Text.of("精算する", "Settle"),
        "--dry-run",
        Trait.NEEDS_APPROVAL);
  }

  /** What keeps the invoices, from the first on, from reaching the end day exactly. */
  static Optional<Text> unbilled(Dossier dossier) {
    Contract contract = dossier.contract();
    LocalDate end = Objects.requireNonNull(contract.end());
    List<Invoice> invoices = dossier.invoices();
    LocalDate reached = invoices.isEmpty() ? firstRead(dossier) : invoices.get(0).days().first();
    for (Invoice invoice : invoices) {
      if (invoice.days().first().isAfter(reached)) {
        return Optional.of(notBilled(Days.until(reached, invoice.days().first())));
      }
      if (invoice.days().closing().isAfter(end)) {
        return Optional.of(
            Text.of(
                "請求書 {0} が終了日 {1} 以降を含んでいます。先に rebill {2} で訂正してください",
                "The invoice {0} runs past the end day {1}; first correct it with rebill {2}",
                invoice.number(),
                end,
                invoice.billMonth()));
      }
      reached = invoice.days().closing();
    }
    return reached.isBefore(end)
        ? Optional.of(notBilled(Days.until(reached, end)))
        : Optional.empty();
  }

  @Override
  public List<Field> options() {
    return List.of(BILLED_ELSEWHERE);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return Closing.fields(tariff);
  }

  @Override
  public void admit(Dossier dossier) {
    LocalDate end = dossier.contract().end();
    if (dossier.last(name()).isPresent()) {
      return;
    }
    if (end == null) {
      throw Refusal.of(
          "契約 {0} は終了していません。contract end で終了日を記録してください（試算は quote）",
          "The contract {0} has not ended; record its end with contract end, or ask for a quote",
          dossier.id());
    }
    if (end.isAfter(dossier.today())) {
      throw Refusal.of(
          "契約 {0} の終了日は {1} です。その日以降、最終の請求の後に精算できます（試算は quote）",
          "The contract {0} ends on {1}; it can be settled from that day, after its last bill. Until then, ask for a quote",
          dossier.id(),
          end);
    }
    Optional<Text> unbilled = unbilled(dossier);
    if (unbilled.isPresent()) {
      throw new Refusal(unbilled.get());
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Optional<Taken> earlier = dossier.last(name());
    if (earlier.isPresent()) {
      return trail.nothing(
          Statement.of(dossier, earlier.get())
              .outcome(earlier.get().repeated().summary(), List.of()));
    }
    if (!given.isYes(BILLED_ELSEWHERE)) {
      requireEarlierReadingsBilled(dossier);
    }
    Ending ending = Closing.ending(dossier);
    Account before = dossier.account();
    List<Text> notes =
        new ArrayList<>(
            new Closing(dossier, trail).post(dossier.history(), ending, given, dossier.today()));
    Statement statement = new Statement(before, dossier.account());
    statement.keep(trail);
    Yen accrued = Statement.accrued(dossier, statement.after());
    if (accrued.isPositive()) {
      notes.add(
          Text.of(
              "延滞利息（本日までで {0} 円）は入金時に加わります",
              "Late interest, {0} yen up to today, is added when the debt is paid", accrued));
    }
    if (statement.balance().isNegative()) {
      notes.add(
          Text.of(
              "残高は refund export または refund pay で返金してください",
              "Pay the balance back with refund export or refund pay"));
    }
    return statement.outcome(
        Text.of("{0} に終了した契約を精算しました", "Settled the contract, which ended on {0}", ending.day()),
        notes);
  }

  /** An imported contract's first reading here may be long after its start. */
  private static LocalDate firstRead(Dossier dossier) {
    Contract contract = dossier.contract();
    return dossier.readings().stream()
        .map(Reading::days)
        .filter(days -> days.closing().isAfter(contract.start()))
        .findFirst()
        .map(Days::first)
        .filter(contract::suppliesOn)
        .orElse(contract.start());
  }

  private static void requireEarlierReadingsBilled(Dossier dossier) {
    LocalDate start = dossier.contract().start();
    LocalDate first =
        dossier.invoices().stream()
            .findFirst()
            .map(invoice -> invoice.days().first())
            .orElse(start);
    for (Reading reading : dossier.readings()) {
      if (reading.days().closing().isAfter(start) && !reading.days().closing().isAfter(first)) {
        throw Refusal.of(
            "{0} の検針値が未請求です。bill {1} で請求するか、他のシステムで請求済みなら billed_elsewhere を指定してください",
            "The reading of {0} is not billed; run bill {1}, or say billed_elsewhere if another system billed it",
            reading.days(),
            reading.billMonth());
      }
    }
  }

  private static Text notBilled(Days days) {
    return Text.of(
        "{0} が未請求です。検針値を取り込み、bill で請求してから精算してください",
        "The days {0} are not billed; import their reading and run bill first", days);
  }
}
