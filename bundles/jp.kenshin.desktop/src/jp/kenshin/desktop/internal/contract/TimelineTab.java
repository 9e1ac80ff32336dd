package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.errands.WorkflowErrands;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.receivables.Posted;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.workflows.Workflows;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;

/**
 * All that happened to a contract, newest first: its steps, its money, and changes to its record.
 */
@Creatable
public final class TimelineTab {
  private record Moment(
      LocalDate day,
      Text kind,
      Text what,
      @Nullable Yen amount,
      String user,
      boolean stands,
      Optional<Taken> step) {}

  private static final Columns<Moment> COLUMNS =
      Columns.of(Moment.class)
          .date("date", "日付", "Date", Moment::day)
          .words("kind", "種類", "Kind", Moment::kind)
          .cell("amount", "金額", "Amount", Cell.Kind.NUMBER, moment -> Cell.yen(moment.amount()))
          .words(
              "what",
              "内容",
              "What",
              moment ->
                  Words.dotted(
                      moment.stands() ? Text.EMPTY : Text.of("取消済み", "Reversed"), moment.what()))
          .text("user", "担当者", "User", Moment::user);

  @Inject private Desk desk;
  @Inject private Contracts contracts;
  @Inject private Workflows workflows;
  @Inject private Statements statements;
  @Inject private WorkflowErrands errands;

  void build(Composite parent, String id) {
    new ListingTable<Moment>(parent, desk)
        .titled(Text.of("新しい順", "Newest first"))
        .action(
            Text.of("手続を取り消す…", "Reverse the step…"),
            moment ->
                moment.stands() && moment.step().filter(step -> step.reverses() == 0).isPresent(),
            moment -> errands.reverse(id, moment.step().orElseThrow()))
        .tinted(moment -> moment.stands() ? Palette.INK : Palette.MUTED)
        .of(caller -> COLUMNS.list(read(caller, id)));
  }

  private List<Moment> read(Caller caller, String id) {
    List<Moment> all = new ArrayList<>();
    for (Contracts.Change change : contracts.changes(caller, id).toList()) {
      LocalDate day = LocalDate.ofInstant(change.revision().at(), JapanCalendar.ZONE);
      all.add(
          new Moment(
              day,
              Text.of("契約内容", "Record"),
              change.what(),
              null,
              change.revision().user(),
              true,
              Optional.empty()));
    }
    for (Workflows.Recorded recorded : workflows.history(caller, id).toList()) {
      Taken step = recorded.taken();
      all.add(
          new Moment(
              step.day(),
              Text.of("手続", "Step"),
              Words.dotted(step.summary(), Text.plain(step.why())),
              null,
              step.user(),
              !recorded.isReversed(),
              Optional.of(step)));
    }
    Account account = statements.account(caller, id);
    for (Entry entry : account.entries()) {
      Text what = Words.dotted(Text.plain(entry.reference()), Posted.basis(entry));
      all.add(
          new Moment(
              entry.date(),
              Words.capitalised(entry),
              what,
              entry.amount(),
              entry.user(),
              entry.isReversal() || account.stands(entry),
              Optional.empty()));
    }
    all.sort(Comparator.comparing(Moment::day));
    Collections.reverse(all);
    return all;
  }
}
