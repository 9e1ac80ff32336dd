package jp.kenshin.console.internal.command;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.console.Terminal;
import jp.kenshin.exchange.export.CsvRows;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Listing;

/** Writes a listing as an aligned table or as CSV, streaming it either way. */
final class Printing {
  /** The columns are as wide as these first rows need. */
  private static final int MEASURED_ROWS = 2000;

  private Printing() {}

  static void csv(Listing<?> listing, Terminal terminal) {
    CsvRows csv = CsvRows.plain(terminal.out());
    listing.columns().forEach(column -> csv.value(column.key()));
    csv.endRow();
    listing.forEachRow(
        cells -> {
          for (Cell cell : cells) {
            String plain = cell.plainIn(terminal.language());
            if (cell.kind() == Cell.Kind.TEXT) {
              csv.text(plain);
            } else {
              csv.value(plain);
            }
          }
          csv.endRow();
        });
  }

  static void table(Listing<?> listing, Terminal terminal) {
    List<Cell> header =
        listing.columns().stream()
            .map(column -> new Cell(column.kind(), null, column.label()))
            .toList();
    List<List<Cell>> waiting = new ArrayList<>(List.of(header));
    int[] widths = new int[header.size()];
    listing.forEachRow(
        cells -> {
          waiting.add(cells);
          if (waiting.size() >= MEASURED_ROWS) {
            write(waiting, widths, terminal);
          }
        });
    boolean isEmpty = waiting.size() == 1 && waiting.get(0) == header;
    write(waiting, widths, terminal);
    if (isEmpty) {
      terminal.say(Text.of("（該当なし）", "(none)"));
    }
  }

  /** How many columns of a terminal the text fills: two for each full-width character. */
  static int width(String text) {
    return text.codePoints().map(c -> c >= 0x2E80 && (c < 0xFF61 || c > 0xFFDF) ? 2 : 1).sum();
  }

  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  private static void write(List<List<Cell>> rows, int[] widths, Terminal terminal) {
    for (List<Cell> row : rows) {
      for (int at = 0; at < widths.length; at++) {
        widths[at] = Math.max(widths[at], width(shown(row.get(at), terminal)));
      }
    }
    for (List<Cell> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int at = 0; at < widths.length; at++) {
        String text = shown(row.get(at), terminal);
        String gap = " ".repeat(widths[at] - width(text));
        line.append(row.get(at).kind() == Cell.Kind.NUMBER ? gap + text : text + gap).append("  ");
      }
      terminal.out().println(line.toString().stripTrailing());
    }
    rows.clear();
  }

  /** A name must not be able to move the cursor or break the row. */
  private static String shown(Cell cell, Terminal terminal) {
    String text = cell.label().in(terminal.language());
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
  }
}
