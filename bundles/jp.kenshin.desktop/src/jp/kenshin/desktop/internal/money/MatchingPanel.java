package jp.kenshin.desktop.internal.money;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Offers;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.Candidate;
import jp.kenshin.office.bank.Debits;
import jp.kenshin.office.bank.Incoming;
import jp.kenshin.office.bank.OrderItem;
import jp.kenshin.office.bank.Transfers;
import jp.kenshin.office.intake.CommonFields;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** What came back from the bank: transfers that wait to be matched, and debits that failed. */
@Creatable
public final class MatchingPanel {
  private static final Field CONTRACT = CommonFields.CONTRACT.required();

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private Transfers transfers;
  @Inject private Debits debits;

  public void build(Composite parent) {
    Composite buttons =
        Lead.of(
            parent,
            Text.of(
                "確実な入金は自動で消し込みます。疑わしいものは推測せず、ここで判断を待ちます。",
                "Payments that are certain are matched as they come in. Doubtful ones are never guessed: they wait here."));
    Text again = Text.of("もう一度自動で消し込む", "Match again");
    Ui.button(
        buttons,
        again,
        () ->
            wizards.open(
                Errand.simple(again, Asked.POST, (caller, given) -> transfers.matchAgain(caller))));
    Ui.primary(
        buttons,
        Text.of("銀行のファイルを取り込む…", "Import a bank file…"),
        () -> navigator.turnTo(Place.IMPORT, "bank"));
    new ListingTable<Incoming>(parent, desk)
        .titled(Text.of("未消込の振込", "Transfers to match"))
        .action(Text.of("契約に消し込む…", "Assign…"), this::assign)
        .action(Text.of("対象外にする…", "Set aside…"), this::dismiss)
        .onOpen(this::assign)
        .without("state", "contract_id", "origin", "message")
        .whenEmpty(Icon.DONE, Text.of("未消込の振込はありません。", "No transfer is waiting."))
        .of(transfers::queue);
    new ListingTable<OrderItem>(parent, desk)
        .titled(Text.of("振替不能", "Debits that failed"))
        .without("account", "state")
        .whenEmpty(Icon.DONE, Text.of("振替不能はありません。", "No debit has failed."))
        .linking("contract_id", item -> navigator.open(Place.CONTRACT, item.contractId(), "ledger"))
        .of(debits::failures);
  }

  private void assign(Incoming transfer) {
    Text title = Text.of("振込を消し込む", "Assign a transfer");
    Errand toAny =
        Errand.simple(
                Text.of("ほかの契約に消し込む", "Another contract"),
                Asked.POST,
                (caller, given) ->
                    transfers.assign(
                        caller, transfer.number(), given.text(CONTRACT), Asked.yenOrNull(given)))
            .about(Text.of("金額が空欄なら、未消込額のすべてです。", "Without an amount, all that is unmatched."))
            .asking(CONTRACT, Asked.YEN.optional());
    wizards.offer(
        title,
        caller -> {
          List<Offers.Offer> offers = new ArrayList<>();
          for (Candidate one : transfers.candidates(caller, transfer.number()).toList()) {
            Text name = Text.plain(one.contractId() + "  " + one.customerName());
            Text evidence =
                Words.dotted(
                    Text.of("残高 {0}", "Balance {0}", Words.yen(one.balance())),
                    Text.join(", ", one.evidence()));
            offers.add(
                Offers.Offer.open(toAny.titled(name).from(CONTRACT, one.contractId()), evidence));
          }
          offers.add(Offers.Offer.open(toAny, Text.EMPTY));
          return new Offers(about(transfer), offers);
        });
  }

  private void dismiss(Incoming transfer) {
    wizards.open(
        Errand.simple(
                Text.of("電気料金でない振込を対象外にする", "Set aside a transfer that is no customer's"),
                Asked.SAVE,
                (caller, given) ->
                    transfers.dismiss(caller, transfer.number(), given.text(Prompts.REASON)))
            .about(about(transfer))
            .asking(Prompts.REASON));
  }

  private static Text about(Incoming incoming) {
    return Words.dotted(
        Text.plain(incoming.transfer().payerName()), Words.yen(incoming.transfer().amount()));
  }
}
