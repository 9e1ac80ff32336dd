package jp.kenshin.desktop.internal.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Objects;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.entrance.Entrance;
import jp.kenshin.desktop.internal.entrance.Premises;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextBox;
import jp.kenshin.desktop.internal.look.TextLink;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.search.Search;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The band at the top: the one search box, the business date, and who is signed in. */
public final class Header {
  private static final Field DAY =
      Field.of(
          "today", "業務日付（空欄なら日本の今日）", "Business date (empty for today in Japan)", FieldType.DATE);

  private static final int MINUTE_MILLIS = 60_000;

  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private Search search;
  @Inject private Entrance entrance;
  @Inject private Premises premises;
  @Inject private Users users;

  @PostConstruct
  void create(Composite parent) {
    Composite bar = Trim.fill(parent, Palette.NAVY, 7, 16, 5);
    Icon.BOLT.in(bar, 22, Palette.AMBER);
    Label brand = Ui.label(bar, Text.plain("Kenshin"), Style.TITLE);
    brand.setForeground(Palette.PAPER.color());
    ((GridData) brand.getLayoutData()).widthHint = Sidebar.WIDTH - 30;
    TextBox box = search.box(bar).width(460);
    Ui.spring(bar);
    TextLink day = new TextLink(bar, Text.EMPTY, Palette.PAPER, this::chooseDay);
    TextLink user = new TextLink(bar, Text.EMPTY, Palette.ON_NAVY, entrance::switchUser);
    TextLink refresh = new TextLink(bar, Text.EMPTY, Palette.ON_NAVY, desk::changed);
    desk.watch(
        bar,
        () -> {
          box.hint(Search.HINT);
          day.relabel(Text.of("業務日付 {0}", "Business date {0}", desk.today()));
          refresh.relabel(Text.of("更新 F5", "Refresh F5"));
          showUser(user);
          bar.layout();
        });
    watchForMidnight(bar, desk.today());
  }

  private void showUser(TextLink link) {
    Ui.show(link, premises.hasUsers() && desk.isSignedIn());
    if (premises.hasUsers()) {
      link.relabel(Text.of("{0}（サインアウト）", "{0} (sign out)", desk.user()));
    } else {
      // The first user may be added by a command, here or on another machine.
      desk.jobs()
          .ask(
              link,
              caller -> users.needSignIn(),
              isNeeded -> {
                if (isNeeded && !premises.hasUsers()) {
                  Ui.show(link, true);
                  link.relabel(Text.of("サインイン", "Sign in"));
                }
              },
              shownByEveryScreen -> {});
    }
  }

  /** A window that was left open overnight must not show one date and book on another. */
  private void watchForMidnight(Composite bar, LocalDate shown) {
    bar.getDisplay()
        .timerExec(
            MINUTE_MILLIS,
            () -> {
              if (!bar.isDisposed()) {
                LocalDate today = desk.today();
                if (!today.equals(shown)) {
                  desk.changed();
                }
                watchForMidnight(bar, today);
              }
            });
  }

  private void chooseDay() {
    Errand errand =
        Errand.simple(
            Text.of("業務日付を変える", "Change the business date"),
            Text.of("この日付にする", "Use this date"),
            (caller, given) -> {
              desk.workOn(given.dateOrNull(DAY));
              return Outcome.of("業務日付は {0} です", "The business date is {0}", desk.today());
            });
    wizards.open(
        errand
            .about(
                Text.of(
                    "請求や入金はこの日付で記帳されます。監査証跡には実際の日時も残ります。",
                    "Invoices and payments are booked on it. The audit trail keeps the real time too."))
            .asking(DAY)
            .from(DAY, Objects.toString(desk.chosenDay(), ""))
            .paced(Errand.Pace.AT_ONCE));
  }
}
