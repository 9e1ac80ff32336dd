package jp.kenshin.exchange.imports;

import java.util.List;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;

/**
 * What an import did or, in a dry run, would do.
 *
 * @param files one result for each file or sheet
 * @param warnings all warnings, each with its file's name
 * @param outcomes what a kind of file adds to the counts, such as the payments of a bank's file
 */
public record ImportReport(
    boolean isDryRun, List<ImportResult> files, List<Text> warnings, List<Outcome> outcomes) {
  private static final Columns<ImportResult> COLUMNS =
      Columns.of(ImportResult.class)
          .text("source", "ファイル", "File", ImportResult::source)
          .number("added", "追加", "Added", ImportResult::added)
          .number("corrected", "訂正", "Corrected", ImportResult::changed)
          .number("unchanged", "変更なし", "Unchanged", ImportResult::unchanged);

  public long added() {
    return files.stream().mapToLong(ImportResult::added).sum();
  }

  public long changed() {
    return files.stream().mapToLong(ImportResult::changed).sum();
  }

  public long unchanged() {
    return files.stream().mapToLong(ImportResult::unchanged).sum();
  }

  /** Each file's first corrections, with what they replace. */
  public List<Text> changes() {
    return files.stream().flatMap(file -> file.changes().stream()).toList();
  }

  public Text summary() {
    String source = files.size() == 1 ? files.get(0).source() : "";
    return Text.of(
        "{0}: 追加 {1} 件、訂正 {2} 件、変更なし {3} 件",
        "{0}: {1} added, {2} corrected, {3} unchanged",
        source.isEmpty() ? Text.of("{0} ファイル", "{0} files", files.size()) : source,
        Figures.grouped(added()),
        Figures.grouped(changed()),
        Figures.grouped(unchanged()));
  }

  public Listing<ImportResult> listing() {
    return COLUMNS.list(files);
  }
}
