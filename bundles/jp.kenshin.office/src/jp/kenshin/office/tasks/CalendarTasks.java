package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.lifecycle.Renew;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepStore;

/** Tasks that the calendar brings to running contracts: readings that are late, and renewals. */
final class CalendarTasks {
  /** How long after a reading date the grid operator's figures may take to come. */
  private static final int DAYS_FOR_A_READING = 5;

  /** How far a real reading date may lie before the regular one. */
  private static final int DAYS_OF_DRIFT = 10;

  /** How long before the deadline for notice a renewal is listed. */
  private static final int DAYS_BEFORE_DEADLINE = 14;

  private final Transaction tx;
  private final LocalDate today;
  private final Consumer<Task> list;
  private final Map<String, Values> particulars;
  private final Map<String, Values> renewals;
  private final Map<String, ContractTerms> terms = new HashMap<>();

  CalendarTasks(Transaction tx, LocalDate today, Consumer<Task> list) {
    this.tx = tx;
    this.today = today;
    this.list = list;
    particulars = latest(Dossier.PARTICULARS);
    renewals = latest(Renew.NAME);
    tx.sets().all().forEach(set -> terms.put(set.id(), set.tariff().workflows().contracts()));
  }

  void find() {
    tx.store(TaskStore.class)
        .running(
            today,
            YearMonth.from(today).minusMonths(3),
            contract -> {
              Agreement agreement =
                  new Agreement(
                      contract.start(),
                      contract.readingDay(),
                      particulars.getOrDefault(contract.id(), Values.NONE));
              reading(contract, agreement);
              renewal(contract, agreement);
            });
  }

  private void reading(TaskStore.Running contract, Agreement agreement) {
    LocalDate expectedBy = today.minusDays(DAYS_FOR_A_READING);
    LocalDate date = agreement.readingDate(YearMonth.from(expectedBy));
    date =
        date.isAfter(expectedBy)
            ? agreement.readingDate(YearMonth.from(expectedBy).minusMonths(1))
            : date;
    LocalDate lastRead = contract.lastRead();
    if (date.isAfter(contract.start())
        && (lastRead == null || lastRead.isBefore(date.minusDays(DAYS_OF_DRIFT)))) {
      Text what = Text.of("{0} の検針値が届いていません", "The reading of {0} has not come", date);
      list.accept(
          Task.of(TaskKind.MISSING_READING, contract.id(), date, what, "import readings")
              .in(YearMonth.from(date)));
    }
  }

  private void renewal(TaskStore.Running contract, Agreement agreement) {
    ContractTerms rules = terms.get(contract.set());
    if (rules != null && contract.end() == null) {
      rules.term(agreement, today).ifPresent(term -> renewal(contract, term));
    }
  }

  private void renewal(TaskStore.Running contract, Term term) {
    if (today.isAfter(term.noticeDeadline())
        || today.isBefore(term.noticeDeadline().minusDays(DAYS_BEFORE_DEADLINE))) {
      return;
    }
    if (!renewals
        .getOrDefault(contract.id(), Values.NONE)
        .findDate(Renew.TERM_END)
        .equals(Optional.of(term.days().last()))) {
      Text what =
          Text.of(
              "契約期間は {0} までです。この日までに申出がなければ更新されます（{1}）",
              "The term ends on {0}, and renews unless notice is given by this day ({1})",
              term.days().last(),
              term.notToRenew().clause());
      list.accept(
          Task.of(TaskKind.RENEWAL, contract.id(), term.noticeDeadline(), what, Renew.NAME));
    }
  }

  private Map<String, Values> latest(String step) {
    Map<String, Values> byContract = new HashMap<>();
    tx.store(StepStore.class)
        .open(step, step)
        .forEach(taken -> byContract.put(taken.contractId(), taken.values()));
    return byContract;
  }
}
