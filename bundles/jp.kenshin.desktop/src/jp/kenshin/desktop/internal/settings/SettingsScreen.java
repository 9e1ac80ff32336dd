package jp.kenshin.desktop.internal.settings;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.EntryErrands;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Facts;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Picker;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.books.Journal;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.Press;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.mail.MailSettings;
import jp.kenshin.office.mail.Mailings;
import jp.kenshin.office.retailers.Retailer;
import jp.kenshin.office.retailers.Retailers;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What is set once and seldom changed. */
public final class SettingsScreen extends Screen {
  /** In both languages, for whoever cannot read the one in force. */
  private static final Text LANGUAGE = Text.plain("言語 / Language");

  @Inject private Wizards wizards;
  @Inject private EntryErrands entries;
  @Inject private Retailers retailers;
  @Inject private Mailings mailings;
  @Inject private Documents documents;
  @Inject private Journal journal;
  @Inject private Backups backups;
  @Inject private Office office;

  @Override
  protected void build(Page page) {
    page.title(
        Place.SETTINGS,
        Text.of("言語以外の設定は、すべての利用者に共通です。", "All but the language hold for every user."));
    tabs(page.body())
        .add("general", Text.of("言語・メール・印刷", "Language, mail, printing"), this::general)
        .add("retailers", Text.of("小売事業者", "Retailer's details"), this::retailers)
        .add("accounts", Text.of("勘定科目", "Account names"), this::accounts)
        .add("backup", Text.of("バックアップ", "Backup"), this::backup);
  }

  private void general(Composite parent) {
    Composite body = new Scroller(parent).body();
    Composite row = Ui.row(Ui.card(body));
    Ui.paragraph(row, LANGUAGE, Style.HEADING);
    language(row);
    Text password =
        Text.of(
            "パスワードは保存しません。環境変数 {0} で渡してください。",
            "The password is never stored: give it in the environment variable {0}.",
            MailSettings.PASSWORD_VARIABLE);
    group(
        body,
        Text.of("メール", "Mail"),
        password,
        MailSettings.GROUP.fields(),
        mailings::settings,
        mailings::saveSettings);
    group(
        body,
        Text.of("印刷", "Printing"),
        Text.of("フォントが空欄なら、システムのものを探します。", "Without a font, one of the system's is found."),
        Press.SETTINGS.fields(),
        documents::settings,
        documents::saveSettings);
  }

  private void language(Composite row) {
    Picker<Language> picker =
        new Picker<>(
            row,
            LANGUAGE,
            language -> Text.plain(language == Language.JA ? "日本語" : "English"),
            () -> {});
    picker.offer(List.of(Language.values())).select(language -> language == Ui.language());
    picker
        .control()
        .addListener(
            SWT.Selection,
            event ->
                picker
                    .chosen()
                    .ifPresent(
                        language -> {
                          Ui.speak(language);
                          desk.memory().putLanguage(language);
                          row.getDisplay().asyncExec(navigator::rebuild);
                        }));
  }

  private void group(
      Composite parent,
      Text title,
      Text note,
      List<Field> fields,
      Function<Caller, Values> read,
      BiFunction<Caller, Values, Outcome> save) {
    Composite card = Ui.card(parent);
    Live.in(
        card,
        desk,
        read,
        opened -> {
          Errand change =
              Errand.simple(
                      title,
                      Asked.SAVE,
                      (caller, given) -> {
                        Asked.unchanged(opened, read.apply(caller));
                        return save.apply(caller, given);
                      })
                  .about(note)
                  .asking(fields)
                  .from(opened)
                  .paced(Errand.Pace.PREVIEWED);
          Composite head = Ui.row(card);
          Ui.paragraph(head, title, Style.HEADING);
          Ui.button(head, Text.of("変更…", "Change…"), () -> wizards.open(change));
          Composite grid = Ui.grid(card, 2, 20, 4);
          fields.forEach(
              field ->
                  Facts.line(
                      grid,
                      Words.capitalised(field),
                      opened.has(field) ? Cell.of(field, opened.text(field)) : Text.plain("–")));
        });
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

  private void backup(Composite parent) {
    Text title = Text.of("バックアップを作る", "Make a backup");
    Errand make =
        Errand.simple(
                title,
                Asked.SAVE,
                (caller, given) ->
                    backups.backUp(
                        caller,
                        given.has(Prompts.FOLDER)
                            ? Backups.fileIn(FilePrompts.path(given.text(Prompts.FOLDER)), "backup")
                            : Backups.fileFor(office.location(), "backup")))
            .about(
                Text.of(
                    "空欄なら、データフォルダーの中に作ります。別のディスクを選ぶと安全です。",
                    "Left empty, it goes inside the data folder. Another disk is safer."))
            .asking(Prompts.FOLDER)
            .paced(Errand.Pace.AT_ONCE);
    Errand check =
        Errand.simple(
                Text.of("バックアップを検査する", "Check a backup"),
                Text.of("検査する", "Check"),
                (caller, given) -> backups.check(Prompts.file(given)))
            .asking(Prompts.FILE)
            .paced(Errand.Pace.AT_ONCE);
    Composite buttons =
        Lead.of(
            Ui.card(parent),
            Text.of(
                "すべての記録を 1 つのファイルに保存します。その間も作業は続けられます。復元は、空のデータフォルダーに restore コマンドで行います。",
                "One file holds every record, and others may go on working while it is made. The command restore reads it into an empty data folder."));
    Ui.button(buttons, Text.of("検査…", "Check one…"), () -> wizards.open(check));
    Ui.primary(buttons, Text.of("バックアップ…", "Back up…"), () -> wizards.open(make));
  }
}
