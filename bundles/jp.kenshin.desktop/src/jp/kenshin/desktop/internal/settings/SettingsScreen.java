package jp.kenshin.desktop.internal.settings;

import jakarta.inject.Inject;
import java.util.function.Consumer;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.EntryErrands;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.books.Journal;
import jp.kenshin.office.retailers.Retailer;
import jp.kenshin.office.retailers.Retailers;
import org.eclipse.swt.widgets.Composite;

/** What is set once and seldom changed. */
public final class SettingsScreen extends Screen {
  @Inject private Wizards wizards;
  @Inject private EntryErrands entries;
  @Inject private Retailers retailers;

  @Inject private Journal journal;
  @Inject private GeneralTab general;
  @Inject private BackupTab backup;

  @Override
  protected void build(Page page) {
    page.title(
        Place.SETTINGS,
        Text.of("言語以外の設定は、すべての利用者に共通です。", "All but the language hold for every user."));
    tabs(page.body())
        .add("general", Text.of("言語・メール・印刷", "Language, mail, printing"), general::build)
        .add("retailers", Text.of("小売事業者", "Retailer's details"), this::retailers)
        .add("accounts", Text.of("勘定科目", "Account names"), this::accounts)
        .add("backup", Text.of("バックアップ", "Backup"), backup::build);
  }

  private void retailers(Composite parent) {
    Consumer<Retailer> correct =
        opened ->
            entries.correct(
                "retailers",
                opened.values(),
                caller -> Asked.stillAmong(opened, retailers.list(caller)));
    new ListingTable<Retailer>(parent, desk)
        .titled(Text.of("請求書と銀行ファイルに載る事業者", "The issuer named on invoices and bank files"))
        .action(Text.of("変更…", "Change…"), correct)
        .button(Text.of("追加…", "Add…"), () -> entries.enter("retailers", Values.NONE))
        .onOpen(correct)
        .without(
            "consignor_code",
            "consignor_name",
            "bank_code",
            "branch_code",
            "account_type",
            "account_number",
            "bank_name",
            "branch_name",
            "postal_code")
        .whenEmpty(
            Icon.DOCUMENT,
            Text.of(
                "まだ登録されていません。請求はできますが、PDF と銀行ファイルには必要です。",
                "None is entered yet. Billing works without; PDFs and bank files do not."))
        .of(retailers::list);
  }

  private void accounts(Composite parent) {
    Field name =
        Field.of(
            "name",
            "会計ソフトでの科目名（空欄なら標準）",
            "Its name in your accounting software (empty for the usual)",
            FieldType.TEXT);
    Consumer<Journal.Named> rename =
        one ->
            wizards.open(
                Errand.simple(
                        one.account().label(),
                        Asked.SAVE,
                        (caller, given) ->
                            journal.rename(caller, one.account(), given.textOr(name, "")))
                    .asking(name)
                    .from(name, one.name()));
    new ListingTable<Journal.Named>(parent, desk)
        .titled(Text.of("仕訳帳で使う科目名", "The names that the journal uses"))
        .action(Text.of("名前を変える…", "Rename…"), rename)
        .onOpen(rename)
        .of(journal::accounts);
  }
}
