package jp.kenshin.desktop.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Facts;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Printout;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;

/**
 * What an errand did or would do.
 *
 * @param rows a table that goes with it, such as the bills that a run would hold
 * @param file a file or folder that it wrote
 */
public record Answer(Outcome outcome, @Nullable Listing<?> rows, @Nullable Path file) {
  private static final int MOST_WARNINGS = 20;

  public static Answer of(Outcome outcome) {
    return new Answer(outcome, null, null);
  }

  public static Answer of(Outcome outcome, Listing<?> rows) {
    return new Answer(outcome, rows, null);
  }

  public static Answer of(Printout printout) {
    return new Answer(printout.outcome(), null, printout.file());
  }

  public static Answer of(ImportResult result) {
    return of(
        new Outcome(
            Text.join(
                "\n", Stream.concat(Stream.of(result.label()), result.changes().stream()).toList()),
            List.of(),
            result.warnings()));
  }

  public Answer in(@Nullable Path place) {
    return new Answer(outcome, rows, place);
  }

  /** Fills a column with it. */
  public void show(Composite parent, Desk desk, boolean isPreview) {
    Composite body = new Scroller(parent).body();
    Composite summary = Banner.of(body, isPreview ? Tone.NOTE : Tone.GOOD, outcome.summary());
    Ui.show(summary, !outcome.summary().isEmpty());
    Banner banner = new Banner(body);
    Path written = file;
    if (written != null && !isPreview) {
      Ui.button(summary, Text.of("開く", "Open"), () -> FilePrompts.launch(written, banner));
    }
    List<Text> warnings = outcome.warnings();
    if (!warnings.isEmpty()) {
      List<Text> first =
          new ArrayList<>(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
      if (warnings.size() > first.size()) {
        first.add(Text.of("ほか {0} 件", "and {0} more", warnings.size() - first.size()));
      }
      Banner.of(body, Tone.WARN, Text.join("\n", first));
    }
    if (!outcome.facts().isEmpty()) {
      Facts.show(Ui.card(body), outcome.facts());
    }
    Listing<?> listing = rows;
    if (listing != null) {
      table(body, desk, listing);
    }
    Ui.relayout(body);
  }

  private static <T> void table(Composite parent, Desk desk, Listing<T> listing) {
    new ListingTable<T>(parent, desk).tall(200).of(caller -> listing);
  }
}
