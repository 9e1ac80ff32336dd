package jp.kenshin.desktop.internal.home;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.MoneyErrands;
import jp.kenshin.desktop.internal.errands.WorkflowErrands;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.tasks.Task;
import jp.kenshin.office.tasks.TaskKind;
import org.eclipse.e4.core.di.annotations.Creatable;

/** Leads from an item of the work list to the screen or errand that deals with it. */
@Creatable
public final class Cures {
  static final String COLUMN = "action";
  private static final String IMPORT = "import ";

  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private WorkflowErrands workflows;
  @Inject private MoneyErrands money;

  /** The same list, with each item's cure as its last column. */
  static Listing<Task> added(Listing<Task> tasks) {
    return new Columns<>(tasks.columns())
        .words(
            COLUMN,
            "対応",
            "Next step",
            task -> Text.join(" ", List.of(label(task), Text.plain("›"))))
        .list(tasks.rows());
  }

  static boolean hasContract(Task task) {
    return !task.contractId().isEmpty() && task.kind() != TaskKind.APPLICATION;
  }

  void begin(Task task) {
    String id = task.contractId();
    Optional<Step> step = task.step();
    if (task.kind() == TaskKind.APPLICATION) {
      // It may be accepted, declined or amended, so the clerk chooses.
      workflows.open(id, Workflow.CONTRACT);
    } else if (step.isPresent()) {
      workflows.open(id, step.get());
    } else if (task.cure().startsWith(IMPORT) && !task.cure().equals("import contracts")) {
      navigator.turnTo(Place.IMPORT, task.cure().substring(IMPORT.length()));
    } else {
      switch (task.cure()) {
        case "remind" -> wizards.open(money.remind(id));
        case "refund pay" -> wizards.open(money.refund(id));
        case "tariff list" -> navigator.open(Place.TARIFFS);
        case "review" -> navigator.open(Place.CONTRACT, id, "invoice " + task.month());
        default ->
            navigator.open(
                id.isEmpty() ? Place.MONEY : Place.CONTRACT, id, id.isEmpty() ? "matching" : "");
      }
    }
  }

  private static Text label(Task task) {
    if (task.kind() == TaskKind.APPLICATION) {
      return Text.of("審査する", "Decide");
    }
    return task.step()
        .map(Step::label)
        .orElseGet(
            () ->
                switch (task.cure()) {
                  case "remind" -> Text.of("督促する", "Remind");
                  case "refund pay" -> Text.of("返金する", "Refund");
                  case "tariff list" -> Text.of("料金セットを見る", "See the tariff sets");
                  case "review" -> Text.of("請求を確かめる", "Review the invoice");
                  case "import readings" -> Text.of("検針値を入れる", "Supply the reading");
                  case "import usage" -> Text.of("30分値を取り込む", "Import the usage");
                  case "import rates" -> Text.of("単価を入れる", "Supply the rate");
                  case "import spot" -> Text.of("市場価格を取り込む", "Import the prices");
                  default ->
                      task.contractId().isEmpty()
                          ? Text.of("消し込む", "Match it")
                          : Text.of("契約を開く", "Open the contract");
                });
  }
}
