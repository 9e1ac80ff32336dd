package jp.kenshin.desktop.internal.home;

import jakarta.inject.Inject;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.MoneyErrands;
import jp.kenshin.desktop.internal.errands.WorkflowErrands;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.tasks.Task;
import jp.kenshin.office.tasks.TaskKind;
import org.eclipse.e4.core.di.annotations.Creatable;

/** Leads from an item of the work list to the screen or errand that deals with it. */
@Creatable
public final class Cures {
  static final String COLUMN = "action";

  private record Cure(Text label, Runnable action) {}

  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private WorkflowErrands workflows;
  @Inject private MoneyErrands money;

  static boolean hasContract(Task task) {
    return !task.contractId().isEmpty() && task.kind() != TaskKind.APPLICATION;
  }

  /** The same list, with each item's cure as its last column. */
  Listing<Task> addedTo(Listing<Task> tasks) {
    return new Columns<>(tasks.columns())
        .words(
            COLUMN,
            "対応",
            "Next step",
            task -> Text.join(" ", List.of(cure(task).label(), Text.plain("›"))))
        .list(tasks.rows());
  }

  void begin(Task task) {
    cure(task).action().run();
  }

  private Cure cure(Task task) {
    String id = task.contractId();
    if (task.kind() == TaskKind.APPLICATION) {
      // It may be accepted, declined or amended, so the clerk chooses.
      return new Cure(Text.of("審査する", "Decide"), () -> workflows.open(id, Workflow.CONTRACT));
    }
    return task.step()
        .map(step -> new Cure(step.label(), () -> workflows.open(id, step)))
        .orElseGet(() -> byCommand(task, id));
  }

  private Cure byCommand(Task task, String id) {
    return switch (task.cure()) {
      case "remind" -> new Cure(Text.of("督促する", "Remind"), () -> wizards.open(money.remind(id)));
      case "invoice review" ->
          new Cure(
              Text.of("請求を確かめる", "Review the invoice"),
              () -> navigator.open(Place.CONTRACT, id, "invoice " + task.month()));
      case "import readings" ->
          new Cure(
              Text.of("検針値を入れる", "Supply the reading"),
              () -> navigator.open(Place.CONTRACT, id, "readings"));
      case "import usage" -> at(Text.of("30分値を取り込む", "Import the usage"), Place.IMPORT, "usage");
      case "import spot" -> at(Text.of("市場価格を取り込む", "Import the prices"), Place.IMPORT, "spot");
      case "import rates" -> at(Text.of("単価を入れる", "Supply the rate"), Place.TARIFFS, "rates");
      case "tariff list" -> at(Text.of("料金セットを見る", "See the tariff sets"), Place.TARIFFS, "sets");
      case "bill" -> at(Text.of("請求する", "Bill it"), Place.MONTH, "bill");
      case "bank assign" -> at(Text.of("消し込む", "Match it"), Place.MONEY, "matching");
      case "refund export" -> at(Text.of("返金する", "Refund"), Place.MONEY, "refunds");
      default -> new Cure(Text.of("契約を開く", "Open the contract"), () -> navigator.contract(id));
    };
  }

  private Cure at(Text label, Place place, String section) {
    return new Cure(label, () -> navigator.turnTo(place, section));
  }
}
