package jp.kenshin.desktop.internal.month;

import java.util.function.Consumer;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.widget.Tile;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import org.eclipse.swt.widgets.Composite;

/** Where a bill month stands, as four tiles. */
public final class MonthTiles {
  private final Tile billed;
  private final Tile waiting;
  private final Tile held;
  private final Tile flagged;

  /** Each tile leads to a section of the monthly run. */
  public MonthTiles(Composite row, Consumer<String> turnTo) {
    billed = new Tile(row, Text.of("請求済み", "Billed"), () -> turnTo.accept("bill"));
    waiting = new Tile(row, Text.of("検針値待ち", "Waiting"), () -> turnTo.accept("review"));
    held = new Tile(row, Text.of("保留", "Held"), () -> turnTo.accept("review"));
    flagged = new Tile(row, Text.of("要確認", "Flagged"), () -> turnTo.accept("review"));
  }

  public void show(Billing.Overview month) {
    billed.show(
        Words.yen(month.total()), Words.counted(month.billed(), "件の請求書", "invoice"), Palette.INK);
    waiting.show(
        Words.number(month.waiting()),
        month.ready() == 0
            ? Text.of("検針値が未着", "for a reading")
            : Text.of("ほか {0} 件は請求できます", "{0} more ready to bill", Words.number(month.ready())),
        Palette.INK);
    held.show(
        Words.number(month.held()),
        Text.of("計算できない請求", "cannot be rated yet"),
        month.held() == 0 ? Palette.INK : Palette.BAD);
    flagged.show(
        Words.number(month.flagged()),
        Text.of("使用量が普段と違う", "odd usage to review"),
        month.flagged() == 0 ? Palette.INK : Palette.WARN);
  }
}
