package jp.kenshin.desktop.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextLink;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.exchange.export.Exports;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Listing;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What stands below a table: how many rows there are, the way to other pages, and export. */
final class Footer {
  private final Desk desk;
  private final Composite row;
  private final Label range;
  private final List<TextLink> earlier = new ArrayList<>();
  private final List<TextLink> later = new ArrayList<>();
  private final Banner banner;
  private @Nullable Sheet<?> sheet;

  Footer(Composite parent, Desk desk, Banner banner, Consumer<Long> turnTo) {
    this.desk = desk;
    this.banner = banner;
    row = Ui.row(parent);
    range = Ui.label(row, Text.EMPTY, Style.CAPTION);
    earlier.add(new TextLink(row, Text.of("« 最初", "« First"), () -> turnTo.accept(0L)));
    earlier.add(
        new TextLink(
            row,
            Text.of("‹ 前へ", "‹ Previous"),
            () -> turnTo.accept(shown().offset() - Sheet.SIZE)));
    later.add(
        new TextLink(
            row, Text.of("次へ ›", "Next ›"), () -> turnTo.accept(shown().offset() + Sheet.SIZE)));
    later.add(
        new TextLink(
            row,
            Text.of("最後 »", "Last »"),
            () -> turnTo.accept((shown().total() - 1) / Sheet.SIZE * Sheet.SIZE)));
    Ui.spring(row);
    Ui.label(row, Text.of("書き出し:", "Export:"), Style.CAPTION);
    new TextLink(row, Text.plain("CSV"), () -> export("csv"));
    new TextLink(row, Text.plain("Excel"), () -> export("xlsx"));
    Ui.show(row, false);
  }

  void show(@Nullable Sheet<?> page) {
    sheet = page;
    Ui.show(row, page != null && page.total() > 0);
    if (page != null) {
      range.setText(Ui.say(page.range()));
      earlier.forEach(link -> link.setEnabled(page.offset() > 0));
      later.forEach(link -> link.setEnabled(page.offset() + Sheet.SIZE < page.total()));
      Stream.concat(earlier.stream(), later.stream())
          .forEach(link -> Ui.show(link, page.total() > Sheet.SIZE));
    }
  }

  private Sheet<?> shown() {
    return Objects.requireNonNull(sheet);
  }

  private void export(String extension) {
    Listing<?> listing = shown().listing();
    Language language = Ui.language();
    new FilePrompts(row, desk)
        .save("kenshin-" + desk.today() + "." + extension)
        .ifPresent(
            file ->
                desk.jobs()
                    .run(
                        row,
                        Text.of("書き出しています", "Exporting"),
                        caller -> Exports.save(listing, file, language, caller.progress()),
                        rows ->
                            banner.say(
                                Tone.GOOD,
                                Text.of(
                                    "{0} 件を {1} に書き出しました",
                                    "Saved {0} rows to {1}", Figures.grouped(rows), file)),
                        banner::refuse));
  }
}
