package jp.kenshin.desktop.internal.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Meter;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.exchange.imports.BadFiles;
import jp.kenshin.exchange.imports.ImportKind;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.exchange.imports.RowError;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.LoggedImport;
import jp.kenshin.office.listing.Fact;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.swt.widgets.Composite;

/** The area below the files: the import log, then a preview or its faults, then the result. */
final class ImportRunner {
  private final Desk desk;
  private final Importer importer;
  private final Imports imports;
  private final Meter meter;
  private final Composite area;
  private boolean showsLog;
  private boolean isChoiceChanged;

  ImportRunner(Composite parent, Desk desk, Importer importer, Imports imports) {
    this.desk = desk;
    this.importer = importer;
    this.imports = imports;
    meter = new Meter(parent);
    area = Ui.column(parent);
    reset();
  }

  /** Takes a preview away, as it is of other files or options than those now chosen. */
  void reset() {
    isChoiceChanged = true;
    if (!showsLog && !meter.isRunning()) {
      Ui.refill(area, this::log);
      showsLog = true;
    }
  }

  void preview(ImportKind kind, List<String> files, Values options) {
    Function<Caller, ImportReport> work =
        caller ->
            importer.run(
                caller, kind.name(), files.stream().map(FilePrompts::path).toList(), options);
    run(
        Text.of("ファイルを確かめています", "Checking the files"),
        caller -> work.apply(caller.previewing()),
        report -> {
          if (isChoiceChanged) {
            reset();
            return;
          }
          Composite buttons =
              Lead.of(
                  area,
                  Text.of(
                      "{0}として読みました。まだ何も保存していません。", "Read as {0}. Nothing is stored yet.", kind));
          Ui.primary(
                  buttons,
                  Text.of("取り込む", "Import now"),
                  () -> run(Text.of("取り込んでいます", "Importing"), work, this::imported))
              .setFocus();
          answer(report).show(area, desk, true);
        });
  }

  void refuse(Refusal refusal) {
    showsLog = false;
    Ui.refill(
        area,
        () -> {
          if (refusal instanceof BadFiles bad) {
            Banner.of(
                area,
                Tone.BAD,
                Text.of(
                    "問題が {0} 件あるため、何も取り込んでいません。ファイルを直して、もう一度確かめてください。",
                    "Nothing was imported. Faults found: {0}. Mend the file, then preview it again.",
                    Words.number(bad.count())));
            bad.fullList()
                .ifPresent(
                    file ->
                        Ui.paragraph(
                            area,
                            Text.of("すべての問題の一覧: {0}", "Every fault is listed in {0}", file),
                            Style.CAPTION));
            new ListingTable<RowError>(area, desk).of(caller -> bad.listing());
          } else {
            Banner.of(area, Tone.BAD, refusal.reason());
          }
        });
  }

  private void imported(ImportReport report) {
    desk.changed();
    answer(report).show(area, desk, false);
  }

  private void run(Text title, Function<Caller, ImportReport> work, Consumer<ImportReport> show) {
    if (meter.isRunning()) {
      return;
    }
    showsLog = false;
    isChoiceChanged = false;
    area.getDisplay().asyncExec(() -> area.setEnabled(!meter.isRunning()));
    meter.follow(
        desk.jobs()
            .run(
                area,
                title,
                work,
                report -> {
                  ended();
                  Ui.refill(area, () -> show.accept(report));
                },
                refusal -> {
                  ended();
                  refuse(refusal);
                }));
  }

  private void ended() {
    meter.follow(null);
    area.setEnabled(true);
  }

  private void log() {
    new ListingTable<LoggedImport>(area, desk)
        .titled(Text.of("これまでの取込", "Earlier imports"))
        .whenEmpty(
            Icon.IMPORT,
            Text.of(
                "まだ何も取り込んでいません。契約、検針値、単価の順に取り込みます。",
                "Nothing has been imported yet. Begin with contracts, then readings and rates."))
        .of(imports::log);
  }

  private static Answer answer(ImportReport report) {
    List<Text> lines = new ArrayList<>(List.of(report.summary()));
    lines.addAll(report.changes().subList(0, Math.min(10, report.changes().size())));
    report.outcomes().forEach(outcome -> lines.add(outcome.summary()));
    List<Fact> facts =
        report.outcomes().stream().flatMap(outcome -> outcome.facts().stream()).toList();
    List<Text> warnings =
        Stream.concat(
                report.warnings().stream(),
                report.outcomes().stream().flatMap(outcome -> outcome.warnings().stream()))
            .distinct()
            .toList();
    return Answer.of(new Outcome(Text.join("\n", lines), facts, warnings), report.listing());
  }
}
