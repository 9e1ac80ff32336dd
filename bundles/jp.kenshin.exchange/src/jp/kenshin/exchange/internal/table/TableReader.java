package jp.kenshin.exchange.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.DelimitedRows;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.rows.RowSource;
import jp.kenshin.exchange.internal.source.Archive;
import jp.kenshin.exchange.internal.source.DecodingReader;
import jp.kenshin.exchange.internal.source.Excerpts;
import jp.kenshin.exchange.internal.source.FileFault;
import jp.kenshin.exchange.internal.source.Source;
import jp.kenshin.exchange.internal.xlsx.SheetRows;
import jp.kenshin.exchange.internal.xlsx.Workbook;
import jp.kenshin.exchange.kind.ImportRun;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Reads every table of one kind from text files and workbooks. */
public final class TableReader {
  /** The sheet of a template that explains its columns. */
  public static final String GUIDE_SHEET = "記入方法 Guide";

  private static final int ROWS_BETWEEN_REPORTS = 4096;
  private static final int UNKNOWN_COLUMNS_SHOWN = 200;

  private final TableKind kind;
  private final Map<String, TableKind> kinds;
  private final ImportRun run;
  private int tables;
  private @Nullable Refusal firstSkipped;

  /** A reader of the named kind, which knows the others so as not to mistake their tables. */
  public TableReader(String name, Map<String, TableKind> kinds, ImportRun run) {
    this.kind = Objects.requireNonNull(kinds.get(name));
    this.kinds = kinds;
    this.run = run;
  }

  public void read(Source source) throws IOException {
    Optional<Archive> archive = source.workbook();
    if (archive.isPresent()) {
      try (Workbook workbook = new Workbook(archive.get())) {
        readSheets(source, workbook);
      }
    } else {
      try (InputStream in = source.open();
          DecodingReader text = new DecodingReader(in, TableOptions.encoding(run.options()))) {
        read(source.source(), new DelimitedRows(text), source.isAmongOthers());
        text.doubt().ifPresent(doubt -> run.warn(source.source(), doubt));
      }
    }
  }

  /** Refuses a path in which everything was skipped, and gets ready for the next. */
  public void endPath() {
    Refusal skipped = firstSkipped;
    if (tables == 0 && skipped != null) {
      throw skipped;
    }
    tables = 0;
    firstSkipped = null;
  }

  private void readSheets(Source source, Workbook workbook) throws IOException {
    Optional<String> wanted = run.options().find(TableOptions.SHEET);
    Set<Workbook.Sheet> sheets =
        workbook.sheets().stream()
            .filter(s -> !s.name().equals(GUIDE_SHEET))
            .filter(
                s ->
                    wanted
                        .map(name -> Words.key(name).equals(Words.key(s.name())))
                        .orElse(!s.isHidden()))
            .collect(Collectors.toSet());
    if (sheets.isEmpty()) {
      throw Refusal.of(
          "読み込むシートがありません。--sheet で次のいずれかを指定してください: {0}",
          "there is no such sheet to read; name one of these with --sheet: {0}",
          workbook.sheets().stream()
              .limit(20)
              .map(Workbook.Sheet::name)
              .collect(Collectors.joining(", ")));
    }
    for (Workbook.Sheet sheet : workbook.sheets()) {
      String name = source.source() + " [" + sheet.name() + "]";
      if (sheets.contains(sheet)) {
        try (SheetRows rows = workbook.rows(sheet)) {
          read(name, rows, source.isAmongOthers() || sheets.size() > 1);
        }
      } else if (wanted.isEmpty() && sheet.isHidden()) {
        run.warn(name, Text.of("非表示のシートは読み飛ばしました", "skipped: the sheet is hidden"));
      }
    }
  }

  private void read(String source, RowSource rows, boolean isAmongOthers) throws IOException {
    Opening opening;
    try {
      opening = new Opening(rows, kind);
    } catch (Refusal refusal) {
      throw FileFault.at(source, rows.number(), refusal);
    }
    Optional<Text> mistaken = otherKind(opening);
    // One known word on a sheet of notes does not make it a table.
    boolean isTable = opening.isTable() && (!isAmongOthers || opening.header().fields().size() > 1);
    if (isTable && mistaken.isEmpty()) {
      tables++;
      readTable(source, opening, rows);
      return;
    }
    Refusal fault =
        FileFault.at(source, opening.headerRow(), new Refusal(mistaken.orElseGet(opening::fault)));
    if (!isAmongOthers || mistaken.isEmpty() && opening.resemblesTable()) {
      throw fault;
    }
    if (firstSkipped == null) {
      firstSkipped = fault;
    }
    if (rows.isDelimited() || !opening.isEmpty()) {
      run.warn(source, Text.of("この種類の表ではないため読み飛ばしました", "skipped: it holds no table of this kind"));
    }
  }

  private Optional<Text> otherKind(Opening opening) {
    if (opening.isTable() && opening.header().unknownTitles().isEmpty()) {
      return Optional.empty();
    }
    Text lack =
        opening.isTable() ? Text.EMPTY : Text.of("。{0}", "; otherwise, {0}", opening.fault());
    return kinds.entrySet().stream()
        .filter(other -> other.getValue() != kind && opening.belongsTo(other.getValue()))
        .findFirst()
        .map(
            other ->
                Text.of(
                    "{0} の表のようです。そうであれば import {0} で取り込んでください{1}",
                    "it looks like a table of {0}; if so, use import {0}{1}",
                    other.getKey(),
                    lack));
  }

  private void readTable(String source, Opening opening, RowSource rows) throws IOException {
    Body body;
    try {
      Header header = opening.header();
      header.refuseRepeatedColumn();
      warnOfUnknownColumns(source, header);
      Table table =
          new Table(
              header,
              opening.titles(),
              opening.data().stream().findFirst().orElseGet(Row::new),
              run.begin(source, header.names()));
      body = new Body(table, kind, rows);
    } catch (Refusal refusal) {
      throw FileFault.at(source, opening.headerRow(), refusal);
    }
    try {
      opening.data().forEach(body::take);
      for (Row row = rows.next(); row != null; row = rows.next()) {
        body.take(row);
        if (!rows.isDelimited() && row.number() % ROWS_BETWEEN_REPORTS == 0) {
          run.caller().progress().step(Text.of("取り込み中（行）", "Importing rows"), row.number(), 0);
        }
      }
    } catch (Refusal refusal) {
      throw FileFault.at(source, rows.number(), refusal);
    }
    body.finish();
  }

  private void warnOfUnknownColumns(String source, Header header) {
    header.unknownTitles().stream()
        .filter(title -> !kind.ignores(title))
        .limit(UNKNOWN_COLUMNS_SHOWN)
        .forEach(
            title ->
                run.warn(
                    source,
                    Text.of(
                        "不明な列「{0}」は読み飛ばしました。最も近い列名は {1} です",
                        "the unknown column \"{0}\" is ignored; the nearest known name is {1}",
                        Excerpts.of(title),
                        FieldNames.nearest(title, kind.fields())
                            .map(Opening::named)
                            .orElse(Text.EMPTY))));
  }
}
