package jp.kenshin.office.intake;

import java.util.List;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * What one file did.
 *
 * @param changes the first few corrections, each with what it replaced
 */
public record ImportResult(
    long id,
    String source,
    long added,
    long changed,
    long unchanged,
    List<Text> changes,
    List<Text> warnings)
    implements Labelled {

  @Override
  public Text label() {
    return Text.of(
        "{0}: 追加 {1} 件、訂正 {2} 件、変更なし {3} 件",
        "{0}: {1} added, {2} corrected, {3} unchanged",
        source,
        Figures.grouped(added),
        Figures.grouped(changed),
        Figures.grouped(unchanged));
  }
}
