package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.PastBill;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.lifecycle.EndContract;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Histories;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** What a customer would pay for leaving on a day: a settlement with estimated last bills. */
public final class Quote extends Step {
  public static final String NAME = "quote";

  private static final EntryKind ESTIMATE =
      new EntryKind("estimated-bills", Effect.PLAIN_DEBT, LedgerAccount.SALES);

  public Quote() {
    super(
        Workflow.SETTLEMENT,
        NAME,
        Text.of("解約時の精算を試算する", "Quote for leaving on a day"),
        "--on 2025-11-01",
        Trait.ENQUIRY);
  }

  /** Works the quote out, in a transaction that the caller must not commit. */
  public static Statement statement(Dossier dossier, Values given, Trail trail, List<Text> notes) {
    Values asked = new EndContract().suggest(dossier).with(given);
    Ending ending = EndContract.apply(dossier, asked, trail, notes);
    Account before = dossier.account();
    ContractHistory known = dossier.history();
    ContractHistory history = Histories.projected(known, ending.day());
    List<PastBill> estimated =
        history.bills().subList(known.bills().size(), history.bills().size());
    if (!estimated.isEmpty()) {
      Yen sum =
          estimated.stream()
              .map(bill -> bill.sum(LineKind.values()).cutToYen())
              .reduce(Yen.ZERO, Yen::plus);
      Days days = Days.until(estimated.get(0).days().first(), ending.day());
      Memo why =
          Memo.of(
              Text.of("終了日までの電気料金（概算）", "Bills up to the end day (estimate)"),
              Text.of("{0}、直近の通常月と同じとして", "{0}, if like the last normal month", days));
      trail.post(Posting.of(ESTIMATE, sum.max(Yen.ZERO), why));
    } else if (dossier.billedUntil().isBefore(ending.day())) {
      notes.add(
          Text.of(
              "請求の実績がないため、電気料金とそれに基づく額は含みません",
              "With no bill to go by, the quote leaves out the bills and whatever rests on them"));
    }
    LocalDate day = ending.day().isAfter(dossier.today()) ? ending.day() : dossier.today();
    notes.addAll(new Closing(dossier, trail).post(history, ending, given, day));
    return new Statement(before, dossier.account());
  }

  @Override
  public List<Field> options() {
    return List.of(EndContract.DAY, EndContract.REASON, StepFields.AGREED);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return Closing.fields(tariff);
  }

  @Override
  public void admit(Dossier dossier) {
    new EndContract().admit(dossier);
  }

  @Override
  public Values suggest(Dossier dossier) {
    return new EndContract().suggest(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    List<Text> notes = new ArrayList<>();
    Statement statement = statement(dossier, given, trail, notes);
    LocalDate end = Objects.requireNonNull(dossier.contract().end());
    return statement.outcome(
        Text.of(
            "{0} に終了した場合の試算です。何も記帳していません", "A quote for ending on {0}; nothing was posted", end),
        notes);
  }
}
