package jp.kenshin.office.tasks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The work list. Nothing in it is stored, so a task goes away as soon as its cause does. */
@Component(service = Tasks.class)
public final class Tasks {
  private static final Columns<Task> COLUMNS =
      Columns.of(Task.class)
          .coded("kind", "種類", "Kind", Task::kind)
          .contract(Task::contractId)
          .date("date", "期限・発生日", "Date", Task::day)
          .cell("amount", "金額", "Amount", Cell.Kind.NUMBER, task -> Cell.yen(task.amount()))
          .text("cure", "コマンド", "Command", Task::cure)
          .words("what", "内容", "What", Task::what);

  private final Office office;

  @Activate
  public Tasks(@Reference Office office) {
    this.office = office;
  }

  /** All that needs a person on the business date, the most pressing kinds first. */
  public Listing<Task> list(Caller caller) {
    return list(caller, EnumSet.allOf(TaskKind.class));
  }

  public Listing<Task> list(Caller caller, Set<TaskKind> kinds) {
    List<Task> tasks = new ArrayList<>();
    office.visit(caller, tx -> find(tx, caller, kinds, tasks::add));
    tasks.removeIf(task -> !kinds.contains(task.kind()));
    tasks.sort(
        Comparator.comparing(Task::kind).thenComparing(Task::day).thenComparing(Task::contractId));
    return COLUMNS.list(tasks);
  }

  private static void find(
      Transaction tx, Caller caller, Set<TaskKind> kinds, Consumer<Task> list) {
    BillTasks bills = new BillTasks(tx, caller.today(), list);
    MoneyTasks money = new MoneyTasks(tx, caller, list);
    OpenSteps open = new OpenSteps(tx, caller);
    StepTasks steps = new StepTasks(open, list);
    run(kinds, bills::held, TaskKind.HELD_BILL);
    run(kinds, bills::flagged, TaskKind.FLAGGED_BILL);
    run(kinds, bills::deadlines, TaskKind.INVOICE_DEADLINE);
    run(kinds, bills::demand, TaskKind.DEMAND);
    run(
        kinds,
        () -> new CalendarTasks(tx, caller.today(), list).find(),
        TaskKind.MISSING_READING,
        TaskKind.RENEWAL);
    run(kinds, money::unmatched, TaskKind.UNMATCHED_PAYMENT);
    run(kinds, money::failedDebits, TaskKind.FAILED_DEBIT);
    run(kinds, money::overdue, TaskKind.OVERDUE);
    run(kinds, money::deposits, TaskKind.DEPOSIT_RETURN);
    run(kinds, money::ended, TaskKind.SETTLE, TaskKind.REFUND);
    run(
        kinds,
        new ApplicationTasks(open, list)::find,
        TaskKind.APPLICATION,
        TaskKind.PAPERWORK,
        TaskKind.START);
    run(
        kinds,
        new SuspensionTasks(open, list)::find,
        TaskKind.NOTICE_MATURED,
        TaskKind.SUSPENDED,
        TaskKind.RESUME);
    run(kinds, steps::deposits, TaskKind.DEPOSIT_UNPAID);
    run(kinds, steps::reductions, TaskKind.REDUCTION);
    run(kinds, steps::outdatedSettlements, TaskKind.SETTLE, TaskKind.REDUCTION);
    run(kinds, steps::guarantees, TaskKind.GUARANTEE);
  }

  private static void run(Set<TaskKind> wanted, Runnable search, TaskKind... found) {
    if (Stream.of(found).anyMatch(wanted::contains)) {
      search.run();
    }
  }
}
