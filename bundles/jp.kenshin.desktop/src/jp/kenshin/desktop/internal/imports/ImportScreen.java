package jp.kenshin.desktop.internal.imports;

import jakarta.inject.Inject;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.kernel.text.Text;

/** Imports any kind of file, and shows what was imported before. */
public final class ImportScreen extends Screen {
  @Inject private ImportPanel panel;

  @Override
  protected void build(Page page) {
    page.title(
        Place.IMPORT,
        Text.of(
            "ファイルは全体が入るか、何も入らないかのどちらかです。同じファイルを二度入れても変わりません。",
            "A file goes in whole or not at all, and the same file twice changes nothing."));
    onTurn(panel.build(page.body()));
  }
}
