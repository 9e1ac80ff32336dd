package jp.kenshin.desktop.internal.imports;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.EntryErrands;
import jp.kenshin.desktop.internal.form.Form;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextBox;
import jp.kenshin.desktop.internal.look.TextLink;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Picker;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.exchange.export.Templates;
import jp.kenshin.exchange.imports.ImportKind;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Chooses files and their kind, previews them, and imports them. One serves one place on screen.
 */
@Creatable
public final class ImportPanel {
  /** The kinds of file, and the names of those whose rows can also be typed in. */
  private record OnOffer(List<ImportKind> kinds, Set<String> typable) {}

  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private EntryErrands entries;
  @Inject private Importer importer;
  @Inject private Imports imports;

  /** Returns what chooses a kind by its name. */
  public Consumer<String> build(Composite parent) {
    Chooser chooser = new Chooser(parent);
    return chooser::prefer;
  }

  private OnOffer kindsOnOffer() {
    return new OnOffer(
        importer.kinds(), imports.intakes().stream().map(Intake::kind).collect(Collectors.toSet()));
  }

  private final class Chooser {
    private final Picker<ImportKind> kinds;
    private final TextBox paths;
    private final TextLink byHand;
    private final TextLink template;
    private final TextLink more;
    private final Composite optionsArea;
    private final ImportRunner runner;
    private Supplier<Optional<Values>> options = () -> Optional.of(Values.NONE);
    private Set<String> typable = Set.of();
    private String preferred = "contracts";

    Chooser(Composite parent) {
      Composite card = Ui.card(parent);
      Composite row = Ui.row(card);
      kinds =
          new Picker<>(
              row, Text.of("ファイルの種類", "Kind of file"), Words::capitalised, this::kindChosen);
      paths =
          new TextBox(row, Text.of("ファイル", "Files"), SWT.NONE)
              .hint(Text.of("ファイル、フォルダー、または ZIP", "Files, a folder or a ZIP"));
      Ui.button(row, Text.of("参照…", "Browse…"), () -> take(new FilePrompts(card, desk).open(true)));
      Ui.primary(row, Text.of("内容を確かめる", "Preview"), this::preview);
      Composite links = Ui.row(card);
      byHand =
          new TextLink(
              links,
              Text.of("1 件を手入力…", "Enter one by hand…"),
              () -> kinds.chosen().ifPresent(kind -> entries.enter(kind.name(), Values.NONE)));
      template =
          new TextLink(links, Text.of("ひな形を保存…", "Save a template…"), () -> saveTemplate(card));
      more = new TextLink(links, Text.of("読み方を指定する", "Reading options"), this::toggleOptions);
      Ui.spring(links);
      Ui.label(
          links,
          Text.of("ファイルはこの画面のどこにでもドロップできます。", "Files can be dropped anywhere on this page."),
          Style.CAPTION);
      optionsArea = Ui.grid(card, 1, 0, 0);
      Ui.show(optionsArea, false);
      runner = new ImportRunner(parent, desk, importer, imports);
      paths.onEnter(this::preview);
      paths.onChange(runner::reset);
      FilePrompts.onDrop(parent, this::take);
      FilePrompts.onDrop(paths.control(), this::take);
      desk.watch(
          card, () -> desk.jobs().ask(card, caller -> kindsOnOffer(), this::offer, runner::refuse));
    }

    void prefer(String kind) {
      preferred = kind;
      kinds.select(offered -> offered.name().equals(kind));
      kindChosen();
    }

    private void offer(OnOffer offered) {
      boolean isFirst = kinds.chosen().isEmpty();
      typable = offered.typable();
      kinds.offer(offered.kinds());
      if (isFirst) {
        prefer(preferred);
      }
    }

    private void kindChosen() {
      kinds
          .chosen()
          .ifPresent(
              kind -> {
                byHand.setEnabled(typable.contains(kind.name()));
                template.setEnabled(kind.isTable());
                more.setEnabled(!kind.options().isEmpty());
                Ui.show(optionsArea, false);
                Ui.refill(optionsArea, () -> options = () -> Optional.of(Values.NONE));
                runner.reset();
              });
    }

    private void toggleOptions() {
      if (optionsArea.getVisible()) {
        kindChosen();
        return;
      }
      Ui.show(optionsArea, true);
      Ui.refill(
          optionsArea,
          () -> {
            Form form =
                new Form(
                        optionsArea,
                        desk,
                        kinds.chosen().map(ImportKind::options).orElse(List.of()),
                        Values.NONE,
                        4)
                    .onChange(runner::reset);
            options = () -> form.insist() ? Optional.of(form.values()) : Optional.empty();
          });
    }

    private void take(List<Path> files) {
      if (!files.isEmpty()) {
        paths.set(files.stream().map(Path::toString).collect(Collectors.joining(" | ")));
        preview();
      }
    }

    private void preview() {
      List<String> typed =
          Stream.of(paths.get().split("\\|")).filter(name -> !name.isBlank()).toList();
      if (typed.isEmpty()) {
        take(new FilePrompts(optionsArea, desk).open(true));
        return;
      }
      kinds
          .chosen()
          .ifPresent(kind -> options.get().ifPresent(given -> runner.preview(kind, typed, given)));
    }

    private void saveTemplate(Control near) {
      ImportKind kind = kinds.chosen().orElseThrow();
      Language language = Ui.language();
      Text title = Text.of("ひな形を保存", "Save a template");
      new FilePrompts(near, desk)
          .save(kind.name() + ".xlsx")
          .ifPresent(
              file ->
                  wizards.open(
                      Errand.of(
                              title,
                              Asked.SAVE,
                              (caller, given) -> {
                                Templates.save(kind.columns(), file, language);
                                return Answer.of(Outcome.of("{0} に保存しました", "Saved as {0}", file))
                                    .in(file);
                              })
                          .paced(Errand.Pace.AT_ONCE)));
    }
  }
}
