package jp.kenshin.desktop.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Job;
import jp.kenshin.desktop.internal.desk.Latest;
import jp.kenshin.desktop.internal.form.Form;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Takes a clerk through an errand. Nothing is stored before the last button. */
final class Wizard {
  private static final int PAUSE_MILLIS = 400;

  private final Desk desk;
  private final Frame frame;
  private final Latest check;
  private @Nullable Runnable backToChoice;

  Wizard(Shell parent, Desk desk, Text title) {
    this.desk = desk;
    frame = new Frame(parent, title);
    check = new Latest(desk, frame.shell());
    frame.shell().addListener(SWT.Close, this::closeOrCancel);
    page(title, Text.EMPTY, List.of(), Stage.CHOOSE, () -> {});
    buttons(null, null, () -> {});
    frame.shell().open();
  }

  /** Asks the office for what the wizard needs before it can begin. */
  <T> void prepare(Function<Caller, T> question, Consumer<T> then) {
    desk.jobs().ask(frame.shell(), question, then, frame.banner()::refuse);
  }

  void whenClosed(Runnable action) {
    frame.shell().addDisposeListener(event -> event.display.asyncExec(action));
  }

  void choose(Text title, Offers offers) {
    backToChoice = () -> choose(title, offers);
    page(
        title,
        offers.state(),
        List.of(Stage.values()),
        Stage.CHOOSE,
        () -> offers.show(frame.body(), this::begin));
    buttons(null, null, () -> {});
  }

  void begin(Errand errand) {
    if (errand.fields().isEmpty()) {
      page(errand, Stage.of(errand).get(0), () -> {});
      buttons(backToChoice, null, () -> {});
      proceed(errand, errand.initial(), frame.banner()::refuse);
    } else {
      fillIn(errand, errand.initial());
    }
  }

  private void fillIn(Errand errand, Values values) {
    page(errand, Stage.FILL_IN, () -> {});
    Composite card = Ui.card(new Scroller(frame.body()).body());
    Form form =
        new Form(card, desk, errand.fields(), values, errand.fields().size() > 8 ? 3 : 2)
            .shapedBy(errand.shape());
    Consumer<Refusal> refused =
        refusal -> {
          if (form.mark(refusal)) {
            frame.banner().clear();
          } else {
            frame.banner().refuse(refusal);
          }
        };
    if (errand.pace().isLive()) {
      form.onChange(() -> check.afterPause(PAUSE_MILLIS, () -> tryOut(errand, form, refused)));
    }
    buttons(
        backToChoice,
        errand.pace() == Errand.Pace.AT_ONCE ? errand.verb() : Text.of("確認へ", "Preview"),
        () -> {
          if (form.insist()) {
            proceed(errand, form.values(), refused);
          }
        });
    Ui.relayout(card);
    form.focus();
  }

  /** Lets the office and the terms speak while the clerk is still at the form. */
  private void tryOut(Errand errand, Form form, Consumer<Refusal> refused) {
    Values given = form.values();
    if (form.isValid()) {
      check.ask(
          caller -> errand.work().apply(caller.previewing(), given),
          answer -> frame.banner().clear(),
          refused);
    } else {
      frame.banner().clear();
    }
  }

  private void proceed(Errand errand, Values given, Consumer<Refusal> refused) {
    if (errand.pace() == Errand.Pace.AT_ONCE) {
      carryOut(errand, given, refused);
    } else {
      run(
          errand,
          caller -> errand.work().apply(caller.previewing(), given),
          answer -> preview(errand, given, answer),
          refused);
    }
  }

  private void preview(Errand errand, Values given, Answer answer) {
    boolean isEnquiry = errand.pace().onlyAsks();
    page(errand, Stage.PREVIEW, () -> {});
    Label promise =
        Ui.paragraph(
            frame.body(),
            Text.of(
                "まだ何も保存していません。「{0}」を押すと、次の結果になります。",
                "Nothing is stored yet. \"{0}\" will have this result.", errand.verb()),
            Style.STRONG);
    Ui.show(promise, !isEnquiry);
    answer.show(frame.body(), desk, true);
    Ui.relayout(frame.body());
    Runnable back = errand.fields().isEmpty() ? backToChoice : () -> fillIn(errand, given);
    buttons(
        back,
        isEnquiry ? null : errand.verb(),
        () -> {
          // A run that stops halfway has stored a part.
          promise.setText(
              Ui.say(Text.of("実行する前の見込みです。", "This was foreseen before the work began.")));
          carryOut(errand, given, frame.banner()::refuse);
        });
  }

  private void carryOut(Errand errand, Values given, Consumer<Refusal> refused) {
    run(
        errand,
        caller -> errand.work().apply(caller, given),
        answer -> {
          desk.changed();
          page(errand, Stage.DONE, () -> answer.show(frame.body(), desk, false));
          closeButton();
        },
        refusal -> {
          // A run that was cancelled keeps its whole invoices, and a refusal may have asked for
          // approval.
          desk.changed();
          refused.accept(refusal);
        });
  }

  private void run(
      Errand errand,
      Function<Caller, Answer> work,
      Consumer<Answer> then,
      Consumer<Refusal> refused) {
    check.forget();
    frame.banner().clear();
    working(
        desk.jobs().run(frame.shell(), errand.title(), work, idleThen(then), idleThen(refused)));
  }

  private <T> Consumer<T> idleThen(Consumer<T> next) {
    return result -> {
      working(null);
      next.accept(result);
    };
  }

  private void working(@Nullable Job job) {
    frame.meter().follow(job);
    frame.body().setEnabled(job == null);
    frame.buttons().setEnabled(job == null);
  }

  /** The window stays until running work has stopped, so that the clerk sees how it ended. */
  private void closeOrCancel(Event closing) {
    closing.doit = !frame.meter().isRunning();
    frame.meter().cancel();
  }

  private void page(Errand errand, Stage stage, Runnable build) {
    List<Stage> stages = new ArrayList<>(backToChoice == null ? List.of() : List.of(Stage.CHOOSE));
    stages.addAll(Stage.of(errand));
    page(errand.title(), errand.intro(), stages, stage, build);
  }

  private void page(Text title, Text below, List<Stage> stages, Stage stage, Runnable build) {
    check.forget();
    frame.banner().clear();
    frame.head(title, below, stages, stage);
    Ui.refill(frame.body(), build);
  }

  private void buttons(@Nullable Runnable back, @Nullable Text forward, Runnable next) {
    Composite row = frame.buttons();
    Ui.refill(
        row,
        () -> {
          Ui.button(
              row,
              forward == null ? Text.of("閉じる", "Close") : Text.of("キャンセル", "Cancel"),
              frame.shell()::close);
          Ui.spring(row);
          if (back != null) {
            Ui.button(row, Text.of("戻る", "Back"), back);
          }
          if (forward != null) {
            // Enter reaches the default button even while its row is disabled.
            frame.shell().setDefaultButton(Ui.primary(row, forward, () -> unlessRunning(next)));
          }
        });
  }

  private void unlessRunning(Runnable action) {
    if (!frame.meter().isRunning()) {
      action.run();
    }
  }

  private void closeButton() {
    Composite row = frame.buttons();
    Ui.refill(
        row,
        () -> {
          Ui.spring(row);
          Button close = Ui.primary(row, Text.of("閉じる", "Close"), frame.shell()::close);
          frame.shell().setDefaultButton(close);
          close.setFocus();
        });
  }
}
