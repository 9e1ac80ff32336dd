package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.desktop.internal.errands.MoneyErrands;
import jp.kenshin.desktop.internal.errands.WorkflowErrands;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Tabs;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.steps.Workflow;

/** One contract, with the four workflows at the top and a tab for each side of it. */
public final class ContractScreen extends Screen {
  private static final String INVOICE_OF_MONTH = "invoice ";

  @Inject private Contracts contracts;
  @Inject private Invoices invoices;
  @Inject private WorkflowErrands workflows;
  @Inject private MoneyErrands money;
  @Inject private OverviewTab overview;
  @Inject private TimelineTab timeline;
  @Inject private MoneyTabs accounts;
  @Inject private MeterTabs meter;
  @Inject private PaperTabs papers;
  @Inject private ComparisonTab comparison;

  @Override
  protected void build(Page page) {
    String id = subject();
    page.title(Text.plain(id), Text.EMPTY);
    Live.follow(
        page.body(),
        desk,
        page.banner(),
        caller -> contracts.get(caller, id),
        contract -> title(page, contract));
    for (Workflow workflow : Workflow.values()) {
      Ui.button(
          page.actions(),
          Text.join("", List.of(workflow, Text.plain("…"))),
          () -> workflows.open(id, workflow));
    }
    Ui.primary(page.actions(), Text.of("入金・請求…", "Money…"), () -> money.offer(id));
    Tabs tabs = new Tabs(page.body(), desk);
    tabs.add(
            "overview",
            Text.of("概要", "Overview"),
            parent -> overview.build(parent, id, tabs::select))
        .add("timeline", Text.of("経過", "Timeline"), parent -> timeline.build(parent, id))
        .add("invoices", Text.of("請求書", "Invoices"), parent -> papers.invoices(parent, id))
        .add("ledger", Text.of("元帳", "Ledger"), parent -> accounts.ledger(parent, id))
        .add("deposit", Text.of("保証金", "Deposit"), parent -> accounts.deposit(parent, id))
        .add("usage", Text.of("30分値", "Half-hours"), parent -> meter.usage(parent, id))
        .add(
            "readings", Text.of("検針値・事象", "Readings, events"), parent -> meter.readings(parent, id))
        .add(
            "comparison", Text.of("プラン比較", "Compare plans"), parent -> comparison.build(parent, id))
        .add("documents", Text.of("書類", "Documents"), parent -> papers.documents(parent, id));
    onTurn(
        section -> {
          if (section.startsWith(INVOICE_OF_MONTH)) {
            YearMonth month = YearMonth.parse(section.substring(INVOICE_OF_MONTH.length()));
            desk.jobs()
                .ask(
                    page.body(),
                    caller -> invoices.explain(caller, id, month),
                    views -> views.forEach(view -> navigator.invoice(view.invoice().number())),
                    page.banner()::refuse);
          } else {
            tabs.select(section);
          }
        });
  }

  private void title(Page page, Contract contract) {
    ContractVersion version = contract.on(desk.today());

    nameTab(version.customerName());
    page.title(
        Text.plain(version.customerName()),
        Words.dotted(
            Text.plain(contract.id()), Text.plain(version.plan().toString()), contract.area()));
  }
}
