package jp.kenshin.desktop.internal.settings;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Facts;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Picker;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.Press;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.mail.MailSettings;
import jp.kenshin.office.mail.Mailings;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** The language, the mail server and the font of documents. */
@Creatable
public final class GeneralTab {
  /** In both languages, for whoever cannot read the one in force. */
  private static final Text LANGUAGE = Text.plain("言語 / Language");

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private Mailings mailings;
  @Inject private Documents documents;

  void build(Composite parent) {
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
    picker.control().addListener(SWT.Selection, event -> picker.chosen().ifPresent(this::speak));
  }

  private void speak(Language language) {
    Ui.speak(language);
    desk.memory().putLanguage(language);
    // Rebuilding disposes of the list that is still handling its event.
    Display.getCurrent().asyncExec(navigator::rebuild);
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
}
