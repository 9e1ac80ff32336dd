package jp.kenshin.desktop.internal.desk;

import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** The screens. Each has a part descriptor in the application model, named for its code. */
public enum Place implements Coded {
  HOME(Icon.HOME, Text.of("ホーム", "Home")),
  CUSTOMERS(Icon.PERSON, Text.of("お客さま", "Customers")),
  MONTH(Icon.CALENDAR, Text.of("月次処理", "Monthly run")),
  IMPORT(Icon.IMPORT, Text.of("取込・手入力", "Import")),
  MONEY(Icon.YEN, Text.of("入金・未収金", "Receivables")),
  TARIFFS(Icon.TAG, Text.of("料金メニュー", "Tariffs")),
  REPORTS(Icon.CHART, Text.of("帳票", "Reports")),
  CONTROL(Icon.SHIELD, Text.of("承認・監査", "Approvals, audit")),
  CONSOLE(Icon.TERMINAL, Text.of("コンソール", "Console")),
  SETTINGS(Icon.SLIDERS, Text.of("設定", "Settings")),
  CONTRACT(Icon.PERSON, Text.of("契約", "Contract")),
  INVOICE(Icon.DOCUMENT, Text.of("請求書", "Invoice"));

  private final Icon icon;
  private final Text label;

  Place(Icon icon, Text label) {
    this.icon = icon;
    this.label = label;
  }

  public Icon icon() {
    return icon;
  }

  /** Whether it opens once for each record, rather than from the sidebar. */
  public boolean showsOneRecord() {
    return this == CONTRACT || this == INVOICE;
  }

  @Override
  public Text label() {
    return label;
  }
}
