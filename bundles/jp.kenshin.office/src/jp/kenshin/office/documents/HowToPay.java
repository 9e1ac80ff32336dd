package jp.kenshin.office.documents;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.retailers.Retailer;

/** Tells a customer how to pay. */
final class HowToPay {
  private static final Text TITLE = Text.of("お支払方法", "How to pay");

  private HowToPay() {}

  static List<Section> byTransfer(Retailer retailer, Values contract) {
    List<Figure> facts = new ArrayList<>(List.of(method(PaymentMethod.TRANSFER)));
    Values own = retailer.values();
    if (!hasAccount(own)) {
      return sections(facts, Text.of("お振込先は当社へお問い合わせください。", "Please ask us for our account."));
    }
    facts.add(Figure.of("お振込先", "Bank", branch(own)));
    facts.add(Figure.of("口座", "Account", account(own, own.text(ContractFields.ACCOUNT_NUMBER))));
    String reading =
        own.find(Retailer.CONSIGNOR_NAME)
            .map(kana -> "\n" + Normalizer.normalize(kana, Normalizer.Form.NFKC))
            .orElse("");
    facts.add(Figure.of("口座名義", "Account name", retailer.name() + reading));
    Optional<String> code = contract.find(ContractFields.PAYER_CODE);
    code.ifPresent(digits -> facts.add(Figure.of("依頼人コード", "Payer code", digits)));
    return sections(
        facts,
        code.isPresent()
            ? Text.of(
                "振込依頼人コードを指定するか、お名前の前に入力してください。",
                "Please give the payer code, or put it before your name.")
            : Text.of("ご契約者さまのお名前でお振り込みください。", "Please pay in the contract holder's name."));
  }

  static List<Section> byDebit(Values contract, LocalDate day, boolean carriesDebt) {
    List<Figure> facts = new ArrayList<>(List.of(method(PaymentMethod.DEBIT)));
    facts.add(Figure.of("振替予定日", "Debit date", day));
    if (hasAccount(contract)) {
      String masked = BankAccount.masked(contract.text(ContractFields.ACCOUNT_NUMBER));
      facts.add(Figure.of("金融機関", "Bank", branch(contract)));
      facts.add(Figure.of("口座", "Account", account(contract, masked)));
    }
    Text funds = Text.of("前営業日までに口座の残高をご確認ください。", "Please have the funds there the day before. ");
    Text once =
        Text.of(
            "繰越額のうち別の日に振り替える分は、重ねて引き落としません。",
            "A balance that is debited on another day is not taken twice.");
    return sections(facts, carriesDebt ? Text.join("", List.of(funds, once)) : funds);
  }

  static List<Section> byCard() {
    return sections(
        List.of(method(PaymentMethod.CARD)),
        Text.of(
            "ご登録のカードにご請求します。お引落日はカード会社の規約によります。",
            "We charge your registered card; its issuer sets the day on which you pay."));
  }

  static List<Section> nothing(Text why) {
    return List.of(new Section.Notes(TITLE, List.of(why)));
  }

  private static List<Section> sections(List<Figure> facts, Text note) {
    return List.of(new Section.Facts(TITLE, facts), new Section.Notes(Text.EMPTY, List.of(note)));
  }

  private static Figure method(PaymentMethod method) {
    return Figure.of("お支払方法", "Method", method);
  }

  private static boolean hasAccount(Values values) {
    return BankAccount.FIELDS.stream().allMatch(values::has);
  }

  private static Text branch(Values values) {
    String bank = values.text(ContractFields.BANK_CODE);
    String branch = values.text(ContractFields.BRANCH_CODE);
    if (values.has(Retailer.BANK_NAME) && values.has(Retailer.BRANCH_NAME)) {
      return Text.of(
          "{0}（{1}） {2}（{3}）",
          "{0} ({1}), {2} ({3})",
          values.text(Retailer.BANK_NAME),
          bank,
          values.text(Retailer.BRANCH_NAME),
          branch);
    }
    return Text.of("金融機関コード {0}　店番 {1}", "Bank {0}, branch {1}", bank, branch);
  }

  private static Text account(Values values, String number) {
    return Text.of(
        "{0} {1}",
        "{0} {1}", BankAccount.typeName(values.text(ContractFields.ACCOUNT_TYPE)), number);
  }
}
