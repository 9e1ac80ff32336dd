package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.comparison.Comparison;
import jp.kenshin.office.comparison.Quotation;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** What the last twelve months would have cost on each plan that the site could have. */
@Creatable
public final class ComparisonTab {
  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private Comparison comparison;

  void build(Composite parent, String id) {
    Live.in(
        parent,
        desk,
        caller -> comparison.compare(caller, id, Values.NONE, false),
        quotation -> {
          Composite buttons = Lead.of(parent, quotation.summary());
          Ui.button(
              buttons,
              Text.of("月ごとの内訳", "Month by month"),
              () ->
                  wizards.open(
                      Errand.listing(
                          Text.of("月ごとの内訳", "Month by month"), caller -> quotation.byMonth())));
          Ui.button(
              buttons, Text.of("条件を変えて比べる…", "Compare on other terms…"), () -> onOtherTerms(id));
          if (!quotation.warnings().isEmpty()) {
            Banner.of(parent, Tone.WARN, Text.join("\n", quotation.warnings()));
          }
          table(parent, quotation.listing());
        });
  }

  private <T> void table(Composite parent, Listing<T> quotes) {
    new ListingTable<T>(parent, desk).of(caller -> quotes);
  }

  private void onOtherTerms(String id) {
    Text title = Text.of("条件を変えて比べる", "Compare on other terms");
    wizards.open(
        title,
        asking ->
            Errand.of(
                    title,
                    Text.EMPTY,
                    (caller, given) -> {
                      Quotation quotation = comparison.compare(caller, id, given, true);
                      return Answer.of(
                          new Outcome(quotation.summary(), List.of(), quotation.warnings()),
                          quotation.listing());
                    })
                .about(
                    Text.of(
                        "入力した項目だけを、契約の内容に代えて使います。",
                        "What you fill in takes the place of the contract's own."))
                .asking(comparison.fields())
                .paced(Errand.Pace.ENQUIRY));
  }
}
