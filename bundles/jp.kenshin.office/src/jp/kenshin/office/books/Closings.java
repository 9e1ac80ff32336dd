package jp.kenshin.office.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Closes accounting months (月次締め), after which nothing can be booked in them. */
@Component(service = Closings.class)
public final class Closings {
  private static final Columns<Closing> COLUMNS =
      Columns.of(Closing.class)
          .month("month", "会計月", "Month", Closing::month)
          .date("closed_on", "締めた日", "Closed on", Closing::closedOn)
          .text("user", "担当", "By", Closing::user)
          .number("entries", "記帳件数", "Entries", Closing::entries)
          .text("hash", "ハッシュ", "Hash", Closing::hash);

  private final Office office;

  @Activate
  public Closings(@Reference Office office) {
    this.office = office;
  }

  /** Closes a month that is over, and all before it. There is no reopening. */
  public Outcome close(Caller caller, YearMonth month) {
    LocalDate firstOpen = month.plusMonths(1).atDay(1);
    if (caller.today().isBefore(firstOpen)) {
      throw Refusal.of(
          "{0} はまだ終わっていません。締められるのは {1} 以降です",
          "{0} is not over yet; it can be closed from {1}", month, firstOpen);
    }
    return office.write(
        caller,
        Action.of("books close", month.toString()).needing(Role.APPROVER),
        tx -> {
          BooksStore store = tx.store(BooksStore.class);
          store.holdPostings();
          List<Closing> earlier = store.closings();
          Closing last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
          if (last != null && !month.isAfter(last.month())) {
            return Outcome.of(
                "{0} まで締め済みです。何も変更していません",
                "The books are already closed through {0}; nothing was changed", last.month());
          }
          Seal seal = new Seal();
          store.forEachHash(
              last == null ? null : last.month().plusMonths(1).atDay(1),
              month.atEndOfMonth(),
              seal::add);
          Closing closing =
              Closing.after(
                  last == null ? "" : last.hash(), month, caller.today(), caller.user(), seal);
          store.add(closing);
          tx.settings().put(Closing.ANCHOR, closing.hash());
          return outcome(closing, firstOpen);
        });
  }

  public Listing<Closing> list(Caller caller) {
    return COLUMNS.list(
        office.<List<Closing>>read(caller, tx -> tx.store(BooksStore.class).closings()));
  }

  private static Outcome outcome(Closing closing, LocalDate firstOpen) {
    return Outcome.of("{0} まで締めました", "Closed the books through {0}", closing.month())
        .with("entries", Text.of("記帳件数", "Entries"), Cell.number(closing.entries()))
        .with("first_open_day", Text.of("記帳できる最初の日", "First open day"), Cell.date(firstOpen))
        .with(
            "hash",
            Text.of("ハッシュ", "Hash"),
            Cell.text(closing.hash()),
            Text.of("データベースの外に控えてください", "keep a copy outside the database"));
  }
}
