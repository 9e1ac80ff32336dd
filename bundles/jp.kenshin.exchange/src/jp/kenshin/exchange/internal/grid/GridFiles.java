package jp.kenshin.exchange.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.internal.table.TableOptions;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import jp.kenshin.exchange.kind.FileKind;
import jp.kenshin.exchange.kind.ImportRun;
import jp.kenshin.exchange.kind.InputFile;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.grid.Edition;
import jp.kenshin.office.grid.GridSink;
import jp.kenshin.office.intake.Batch;
import org.osgi.service.component.annotations.Component;

/** {@code import grid}: the confirmed usage of high voltage (W51210) and low (W51220). */
@Component
public final class GridFiles implements FileKind {
  private static final Pattern NAME =
      Pattern.compile(
          "(?is).*W5_?12[12]0_?(\\d{8})_?(\\p{Alnum}{2})_?(\\p{Alnum}{5})(?!\\p{Alnum}).*");
  private static final Field READING_DATE =
      Field.of("reading_date", "検針日", "Reading date", FieldType.DATE);

  @Override
  public String kind() {
    return "grid";
  }

  @Override
  public Text label() {
    return Text.of("確定使用量（一般送配電事業者）", "Confirmed usage from the grid operator");
  }

  @Override
  public List<Field> options() {
    return List.of(TableOptions.ENCODING);
  }

  @Override
  public void read(InputFile file, ImportRun run) throws IOException {
    if (file.isAmongOthers()
        && !file.fileName().toLowerCase(Locale.ROOT).endsWith(".xml")
        && !NAME.matcher(file.fileName()).matches()) {
      run.warn(file.source(), Text.of("XML ではないため読み飛ばしました", "skipped: it is not XML"));
      return;
    }
    // A point may come as whole supply and again as partial, in either order. The rare file that
    // has shares is read a second time for them, so that they always come last.
    if (read(file, run, false)) {
      read(file, run, true);
    }
  }

  /** Takes the points of one kind of supply, and tells whether there are any of the other. */
  private static boolean read(InputFile file, ImportRun run, boolean partial) throws IOException {
    boolean hasOthers = false;
    try (InputStream in = file.open();
        XmlCursor xml = new XmlCursor(in, TableOptions.encoding(run.options()))) {
      if (!xml.nextWithin(0) || !xml.name().equals("SBD-MSG")) {
        throw Refusal.of(
            "確定使用量の XML（SBD-MSG）ではありません。取込の種類を確認してください",
            "it is not confirmed usage (SBD-MSG); check the kind of import");
      }
      Edition edition = edition(file);
      Batch batch = run.begin(file.source() + (partial ? " [部分供給]" : ""), GridSink.COLUMNS);
      GridSink sink = new GridSink(batch, edition);
      int points = 0;
      while (xml.nextWithin(0)) {
        if (xml.name().equals("JPMR00010")) {
          points++;
          PointRecord record = new PointRecord(xml, batch);
          hasOthers |= record.isPartial() != partial;
          if (record.isPartial() == partial) {
            record.usage().ifPresent(sink::accept);
          }
        }
      }
      sink.finish();
      if (points == 0) {
        batch.warn(0, Text.of("供給地点が 1 件もありません", "it holds no supply point"));
      }
    }
    return hasOthers;
  }

  /** Only the name tells the revision: the XML's own, or else that of the ZIP around it. */
  private static Edition edition(InputFile file) {
    Matcher name = NAME.matcher(file.source());
    if (!name.matches() || !Cells.isValue(READING_DATE, name.group(1))) {
      throw Refusal.of(
          "ファイル名から検針日と更新番号が分かりません。配布時の名前（W51210 か W51220 ＋ 検針日 8 桁 ＋ 7 文字。例: W51220202505010000000.xml）に戻してください",
          "its name does not show the reading date and revision; give it back the name it came with:"
              + " W51210 or W51220, the date and 7 characters, as in W51220202505010000000.xml");
    }
    return new Edition(
        Dates.date(READING_DATE, name.group(1)),
        (name.group(2) + name.group(3)).toUpperCase(Locale.ROOT));
  }
}
