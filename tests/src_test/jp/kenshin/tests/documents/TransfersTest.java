package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.bank.Candidate;
import jp.kenshin.office.bank.Transfers;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.receivables.Payments;
import org.junit.jupiter.api.Test;

class TransfersTest extends Retail {
  private static final Caller CLERK = on("2025-07-22");

  private ImportReport receive(String... lines) throws IOException {
    return importBank("2025-07-22", Bank.transfers(lines));
  }

  private List<String> queue() {
    return office.get(Transfers.class).queue(CLERK).toList().stream()
        .map(each -> each.number() + " " + each.left() + " " + each.remark())
        .toList();
  }

  @Test
  void matchesByCodeThenByNameAndAmountAndNeverGuesses() throws IOException {
    contract("A", "transfer", "payer_code", "0000000042");
    contract("B", "transfer", "customer_kana", "株式会社みほんしょうじ");
    contract("C", "transfer", "customer_kana", "ヤマダ タロウ");
    contract("D", "transfer", "account_name", "ﾔﾏﾀﾞﾀﾛｳ");
    contract("E", "transfer", "customer_kana", "スズキ ハナコ");
    contract("F", "transfer", "payer_code", "0000000043");
    bill(JULY, 1_000);

    receive(
        Bank.transfer("000001", 20_000, 42, "ｽｽﾞｷ ﾊﾅｺ"),
        Bank.transfer("000002", 60_000, 0, "ﾐﾎﾝｼﾖｳｼﾞ(ｶ"),
        Bank.transfer("000003", 60_000, 0, "ﾔﾏﾀﾞ ﾀﾛｳ"),
        Bank.transfer("000004", 59_560, 0, "ｽｽﾞｷ ﾊﾅｺ"),
        Bank.transfer("000005", 60_000, 0, "ﾀﾞﾚｶ"),
        Bank.transfer("000006", 1_000, 0, "0000000043 ﾀﾞﾚｶ"),
        Bank.transfer("000007", 1_000, 0, "43 ﾀﾞﾚｶ"));

    assertThat(Stream.of("A", "B", "C", "D", "E", "F").map(this::balance))
        .containsExactly(40_000L, 0L, 60_000L, 60_000L, 60_000L, 59_000L);
    assertThat(account("A").entry(2).valueDate()).isEqualTo("2025-07-20");
    assertThat(queue())
        .containsExactly(
            "3 60,000 the payer and the amount fit more than one contract (C, D)",
            "4 59,560 the payer matches E, but the amount is not what is owed",
            "5 60,000 no contract has this payer code or name",
            "7 1,000 no contract has this payer code or name");
    assertThat(office.get(Transfers.class).candidates(CLERK, 3).toList())
        .map(Candidate::contractId)
        .containsExactly("C", "D", "E");
  }

  @Test
  void oneTransferPaysAllOfACustomersSites() throws IOException {
    contract("A", "transfer", "customer_id", "K", "payer_code", "0000000042");
    contract("B", "transfer", "customer_id", "K", "payer_code", "0000000042");
    bill(JULY, 1_000);

    receive(
        Bank.transfer("000001", 60_000, 42, "ﾐﾎﾝ"), Bank.transfer("000002", 120_000, 42, "ﾐﾎﾝ"));

    assertThat(List.of(balance("A"), balance("B"))).containsOnly(0L);
    assertThat(queue()).singleElement().asString().startsWith("1 60,000");
  }

  @Test
  void moneyInAnotherRetailersAccountWaits() throws IOException {
    office.load("retailers", RETAILER.replace("fbit", "haluene").replace("1000001", "2000002"));
    contract("A", "transfer", "payer_code", "0000000042");

    importBank(
        "2025-07-22", Bank.transfersTo("2000002", "\n", Bank.transfer("000001", 100, 42, "ﾐﾎﾝ")));

    assertThat(queue()).singleElement().asString().contains("another retailer's account");
  }

  @Test
  void aLineCountsOnceInOverlappingFilesButTwinsInOneFileAreTwo() throws IOException {
    contract("A", "transfer", "payer_code", "0000000042");
    String twin = Bank.transfer("", 100, 42, "ﾐﾎﾝ");

    assertThat(receive(twin, twin).added()).isEqualTo(2);
    assertThat(importBank("2025-07-23", Bank.transfersTo("1000001", "", twin, twin)).added())
        .isZero();
    assertThat(receive(twin, Bank.transfer("", 7, 42, "ﾐﾎﾝ"), twin).added()).isOne();

    assertThat(balance("A")).isEqualTo(-207);
    assertThatThrownBy(
            () -> importBank("2025-07-19", Bank.transfers(Bank.transfer("", 9, 42, "ﾐﾎﾝ"))))
        .hasMessageContaining("after the business date");
  }

  @Test
  void aCancellationTakesItsTransferBackInWhicheverOrderTheyCome() throws IOException {
    contract("A", "transfer", "payer_code", "0000000042");
    String first = Bank.transfer("000001", 100, 42, "ﾐﾎﾝ");
    String second = Bank.transfer("000002", 200, 42, "ﾐﾎﾝ");
    String third = Bank.transfer("000003", 400, 42, "ﾐﾎﾝ");

    receive(first, Bank.cancelling(second), third, Bank.cancelling(third));
    assertThat(balance("A")).isEqualTo(-100);
    assertThat(queue()).singleElement().asString().contains("the bank cancels");
    receive(Bank.cancelling(first), second);
    receive(first, Bank.cancelling(first));

    assertThat(balance("A")).isZero();
    assertThat(queue()).isEmpty();
    assertThat(account("A").entries()).hasSize(2);
  }

  @Test
  void aClerkSplitsSetsAsideAndUndoesAndTheNameIsRemembered() throws IOException {
    contract("A", "transfer");
    contract("B", "transfer");
    bill(JULY, 1_000);
    receive(Bank.transfer("000001", 70_000, 0, "ｵﾔｶﾞｲｼﾔ"));
    Transfers transfers = office.get(Transfers.class);

    transfers.assign(CLERK, 1, "B", Yen.of(60_000));
    assertThatThrownBy(() -> transfers.assign(CLERK, 1, "A", Yen.of(10_001)))
        .hasMessageContaining("Only 10,000");
    transfers.unassign(CLERK, 1);
    assertThat(balance("B")).isEqualTo(60_000);
    transfers.assign(CLERK, 1, "A", Yen.of(20_000));
    transfers.dismiss(CLERK, 1, "rent");
    assertThatThrownBy(() -> transfers.assign(CLERK, 1, "A", null))
        .hasMessageContaining("already set aside");

    receive(Bank.transfer("000002", 40_000, 0, "ｵﾔｶﾞｲｼﾔ"));
    assertThat(List.of(balance("A"), balance("B"))).containsExactly(0L, 60_000L);

    // What a clerk has undone, no rule does again.
    transfers.unassign(CLERK, 2);
    receive(Bank.transfer("000003", 5, 77, "ﾀﾞﾚｶ"));
    contract("B", "transfer", "payer_code", "0000000077");
    transfers.matchAgain(CLERK);
    assertThat(List.of(balance("A"), balance("B"))).containsExactly(40_000L, 59_995L);
  }

  @Test
  void cardSettlementsCountOnceAndAChargeBackStays() throws IOException {
    contract("A", "card");
    bill(JULY, 1_000);
    String paid = "契約番号,決済日,金額,取引番号,結果\nA,2025/7/20,\"60,000\",X1,成功\nA,2025/7/20,5,X2,否認\n";

    assertThat(cards(paid).warnings()).singleElement().asString().contains("declined");
    assertThat(cards(paid).added()).isZero();
    assertThat(balance("A")).isZero();
    assertThatThrownBy(() -> cards(paid.replace("60,000", "50,000")))
        .hasMessageContaining("reverse");
    cards(paid.replace("60,000", "▲60,000"));
    cards(paid);
    assertThat(balance("A")).isEqualTo(60_000);
    assertThatThrownBy(() -> cards("contract_id,date,amount\nA,2025-07-20,1\nZ,2025-07-20,1"))
        .hasMessageContaining("no contract Z");
    assertThat(balance("A")).isEqualTo(60_000);
  }

  @Test
  void twoEqualCardRowsAreTwoPaymentsHoweverTheirResultIsWritten() throws IOException {
    contract("A", "card");
    String twins = "contract_id,date,amount,result\nA,2025-07-20,500,paid\nA,2025-07-20,500,\n";

    assertThat(cards(twins).warnings()).isEmpty();
    cards(twins);
    assertThat(balance("A")).isEqualTo(-1_000);
    assertThat(cards("contract_id,date,amount,reference\nA,2025-07-20,500,X1").warnings())
        .singleElement()
        .asString()
        .contains("A#3 has the same date and amount as A#1");
  }

  @Test
  void reversingATransfersPaymentSaysThatTheMoneyIsStillToBePlaced() throws IOException {
    contract("A", "transfer", "payer_code", "0000000042");
    receive(Bank.transfer("000001", 100, 42, "ﾐﾎﾝ"));

    assertThat(office.get(Payments.class).reverse(CLERK, "A", 1, "not theirs").warnings())
        .singleElement()
        .asString()
        .contains("bank unassign 1");
    office.get(Transfers.class).unassign(CLERK, 1);
    assertThat(queue()).singleElement().asString().startsWith("1 100");
    assertThat(balance("A")).isZero();
  }

  private ImportReport cards(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("cards.csv"), table + "\n", Bank.CP932);
    return office.get(Importer.class).run(CLERK, "cards", List.of(file), Values.NONE);
  }
}
