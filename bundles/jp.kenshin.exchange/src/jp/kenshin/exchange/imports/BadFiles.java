package jp.kenshin.exchange.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Listing;
import org.eclipse.jdt.annotation.Nullable;

/** An import that was refused whole. Its reason lists a screenful of the faults. */
public final class BadFiles extends Refusal {
  static final int SCREENFUL = 20;

  private static final long serialVersionUID = 1L;

  private final transient List<RowError> errors;
  private final long count;
  private final transient Optional<Path> fullList;

  BadFiles(List<RowError> errors, long count, @Nullable Path fullList, List<Text> warnings) {
    super(reason(errors, count, fullList, warnings));
    this.errors = errors;
    this.count = count;
    this.fullList = fullList == null ? Optional.empty() : Optional.of(fullList);
  }

  /** The first thousand faults. */
  public List<RowError> errors() {
    return errors;
  }

  public long count() {
    return count;
  }

  /** The CSV file with every fault, which is written when they exceed a screenful. */
  public Optional<Path> fullList() {
    return fullList;
  }

  public Listing<RowError> listing() {
    return ErrorList.COLUMNS.list(errors);
  }

  private static Text reason(
      List<RowError> errors, long count, @Nullable Path fullList, List<Text> warnings) {
    List<Labelled> lines = new ArrayList<>(errors.subList(0, Math.min(errors.size(), SCREENFUL)));
    if (count > SCREENFUL) {
      lines.add(
          Text.of(
              "ほかに {0} 件あります。{1}",
              "And {0} more. {1}",
              Figures.grouped(count - SCREENFUL),
              fullList == null
                  ? Text.of("一覧のファイルは書き込めませんでした", "The full list could not be written")
                  : Text.of("すべての誤りの一覧: {0}", "All are listed in {0}", fullList)));
    }
    warnings.stream().limit(5).forEach(w -> lines.add(Text.of("警告: {0}", "Warning: {0}", w)));
    lines.add(Text.of("何も取り込んでいません。", "Nothing was imported."));
    return Text.join("\n", lines);
  }
}
