package jp.kenshin.desktop.internal.home;

import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.entrance.Entrance;
import jp.kenshin.desktop.internal.entrance.Premises;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.month.MonthTiles;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Picker;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Tile;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.office.tasks.Task;
import jp.kenshin.office.tasks.TaskKind;
import jp.kenshin.office.tasks.Tasks;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The month at a glance and the work list; in an empty office, the two ways to begin. */
public final class HomeScreen extends Screen {
  @Inject private Contracts contracts;
  @Inject private Billing billing;
  @Inject private Statements statements;
  @Inject private Tasks tasks;
  @Inject private Cures cures;
  @Inject private Entrance entrance;
  @Inject private Premises premises;
  private Optional<Boolean> wasEmpty = Optional.empty();

  @Override
  protected void build(Page page) {
    page.title(Place.HOME, Text.of("データを開いています…", "Opening the office…"));
    Live.follow(
        page.body(),
        desk,
        page.banner(),
        caller -> contracts.count(caller) == 0,
        isEmpty -> show(page, isEmpty));
  }

  private void show(Page page, boolean isEmpty) {

    if (wasEmpty.equals(Optional.of(isEmpty))) {
      return;
    }
    wasEmpty = Optional.of(isEmpty);
    Ui.refill(
        page.actions(),
        () -> {
          if (premises.isAway()) {
            Ui.button(page.actions(), Text.of("デモを終える", "Leave the demo"), entrance::leaveDemo);
          }
          if (!isEmpty) {
            Ui.primary(
                page.actions(),
                Text.of("月次処理へ", "Go to the monthly run"),
                () -> navigator.open(Place.MONTH));
          }
        });
    Ui.refill(page.body(), isEmpty ? () -> welcome(page) : () -> glance(page));
  }

  private void welcome(Page page) {
    page.title(
        Text.of("Kenshin へようこそ", "Welcome to Kenshin"),
        Text.of("このデータフォルダーには、まだ契約がありません。", "This data folder has no contracts yet."));
    Banner banner = new Banner(page.body());
    Composite ways = Ui.evenGrid(page.body(), 2);
    Composite demo =
        way(
            ways,
            Icon.BOLT,
            Text.of("デモで試す", "Look around first"),
            Text.of(
                "架空のお客さまと 13 か月分の請求が入った、専用のフォルダーを開きます。このデータフォルダーには何も入りません。",
                "Opens a folder of its own, with made-up customers and thirteen months of bills. Nothing goes into this data folder."));
    Ui.primary(demo, Text.of("デモを開く", "Open the demo"), () -> entrance.visitDemo(banner::refuse));
    Composite own =
        way(
            ways,
            Icon.IMPORT,
            Text.of("自社のデータで始める", "Begin with your own files"),
            Text.of(
                "契約の一覧（CSV または Excel）から始めます。続けて検針値と単価を取り込めば請求できます。保存の前に内容を確かめられます。",
                "Start with your list of contracts, as CSV or Excel. With readings and rates after it, you can bill. You see a preview before anything is stored."));
    Ui.primary(
        own,
        Text.of("ファイルを取り込む", "Import your files"),
        () -> navigator.turnTo(Place.IMPORT, "contracts"));
  }

  private static Composite way(Composite parent, Icon icon, Text heading, Text words) {
    Composite card = Ui.panel(parent, Palette.PAPER, Palette.LINE, 28, 28);
    icon.in(card, 36, Palette.ACCENT);
    Ui.label(card, heading, Style.HEADING);
    ((GridData) Ui.paragraph(card, words, Style.QUIET).getLayoutData()).grabExcessVerticalSpace =
        true;
    return card;
  }

  private void glance(Page page) {
    Composite row = Ui.evenGrid(page.body(), 6);
    MonthTiles month = new MonthTiles(row, section -> navigator.turnTo(Place.MONTH, section));
    Tile collected =
        new Tile(
            row,
            Text.of("今月の入金", "Collected this month"),
            () -> navigator.turnTo(Place.MONEY, "ledger"));
    Tile overdue =
        new Tile(row, Text.of("延滞", "Overdue"), () -> navigator.turnTo(Place.MONEY, "aged"));
    Live.follow(
        row,
        desk,
        page.banner(),
        caller -> billing.overview(caller, billing.workingMonth(caller)),
        overview -> {
          month.show(overview);
          page.title(
              Text.of("{0}分の状況", "{0} at a glance", Words.month(overview.month())),
              Text.of("数字を押すと、その内訳が開きます。", "Each figure opens what lies behind it."));
        });
    Live.follow(
        row,
        desk,
        page.banner(),
        caller -> statements.summary(caller, YearMonth.from(caller.today())),
        summary -> {
          collected.show(
              Words.yen(summary.collected()),
              Words.month(YearMonth.from(desk.today())),
              Palette.INK);
          overdue.show(
              Words.yen(summary.overdue()),
              Words.counted(summary.overdueContracts(), "件の契約", "contract"),
              summary.overdue().isZero() ? Palette.INK : Palette.BAD);
        });
    workList(page.body());
  }

  private void workList(Composite parent) {
    ListingTable<Task> table =
        new ListingTable<Task>(parent, desk).titled(Text.of("対応が必要なこと", "Work list"));
    List<Set<TaskKind>> filters = new ArrayList<>(List.of(EnumSet.allOf(TaskKind.class)));
    Stream.of(TaskKind.values()).forEach(kind -> filters.add(EnumSet.of(kind)));
    Picker<Set<TaskKind>> kinds =
        new Picker<Set<TaskKind>>(
                table.bar(),
                Text.of("種類", "Kind"),
                set ->
                    set.size() == 1
                        ? Words.capitalised(set.iterator().next())
                        : Text.of("すべての種類", "All kinds"),
                table::reload)
            .offer(filters);
    table
        .action(
            Text.of("契約を開く", "Open the contract"),
            Cures::hasContract,
            task -> navigator.contract(task.contractId()))
        .without("cure")
        .whenEmpty(Icon.DONE, Text.of("いま対応が必要なことはありません。", "Nothing needs you now."))
        .linking(Cures.COLUMN, cures::begin)
        .of(caller -> cures.addedTo(tasks.list(caller, kinds.chosen().orElseThrow())));
    onFocus(table::focus);
  }
}
