package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.DebitAnswer;
import jp.kenshin.office.bank.Debits;
import jp.kenshin.office.bank.Orders;
import jp.kenshin.office.bank.Refunds;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.receivables.Accounts;
import org.junit.jupiter.api.Test;

class DebitsTest extends Retail {
  private List<Path> export(String day, YearMonth month) throws IOException {
    Path out = newFolder();
    office.get(Debits.class).export(on(day), month, null, out);
    return filesIn(out);
  }

  private Path request(String day, YearMonth month) throws IOException {
    List<Path> files = export(day, month);
    assertThat(files).hasSize(1);
    return files.get(0);
  }

  private long interest(String id) {
    return account(id).standing(EntryKind.LATE_INTEREST).stream()
        .mapToLong(e -> e.amount().value())
        .sum();
  }

  @Test
  void requestsWhatIsOpenOnceAndHoldsAContractWithoutAnAccount() throws IOException {
    withAccount("A", "debit");
    withAccount("B", "debit");
    withAccount("C", "debit");
    withAccount("D", "transfer");
    contract("E", "debit");
    bill(JULY, 1_000);
    pay("2025-07-04", "B", 15_000);
    pay("2025-07-04", "C", 99_000);
    Path out = newFolder();
    Debits debits = office.get(Debits.class);

    debits.export(on("2025-07-10").previewing(), JULY, null, out);
    assertThat(filesIn(out)).isEmpty();
    BatchResult result = debits.export(on("2025-07-10"), JULY, null, out);

    Path file = out.resolve("debit-fbit-20250728-1.txt");
    assertThat(filesIn(out)).containsExactly(file);
    assertThat(Bank.summary(file)).isEqualTo("0728 60000 45000");
    assertThat(Bank.records(file)).allMatch(record -> record.length() == 120);
    assertThat(Bank.records(file).get(1)).contains("17654321ｶ)ｼﾖﾂﾌﾟ ｷﾔﾂﾋﾟ- ");
    assertThat(result.held()).isOne();
    assertThat(result.outcome().warnings()).singleElement().asString().contains("E: ", "bank_code");
    assertThat(export("2025-07-11", JULY)).isEmpty();
  }

  @Test
  void aResultCountsOnceInWhateverFormItComesAndARequestNotAtAll() throws IOException {
    withAccount("A", "debit");
    withAccount("B", "debit");
    bill(JULY, 1_000);
    Path request = request("2025-07-10", JULY);

    assertThatThrownBy(() -> importBank("2025-07-30", Files.readAllBytes(request)))
        .hasMessageContaining("request, not the bank's results");
    assertThat(importBank("2025-07-30", Bank.answer(request, "01")).added()).isEqualTo(2);
    for (String separator : List.of("\r\n", "\r", "")) {
      assertThat(
              importBank("2025-07-31", Bank.answer(Bank.records(request), "01", separator))
                  .unchanged())
          .isEqualTo(2);
    }

    // Paid on the 28th, so importing on the 30th costs no interest.
    assertThat(balance("A")).isZero();
    assertThat(balance("B")).isEqualTo(60_000);
    assertThat(office.get(Debits.class).failures(on("2025-07-31")).toList())
        .singleElement()
        .matches(item -> item.contractId().equals("B") && item.answer() == DebitAnswer.NO_FUNDS);
    assertThatThrownBy(() -> importBank("2025-07-31", Bank.answer(request, "10")))
        .hasMessageContaining("ask the bank");
    assertThat(balance("B")).isEqualTo(60_000);
  }

  @Test
  void aFailedDebitIsRequestedAgainAndItsInterestRidesOnTheNextInvoice() throws IOException {
    withAccount("A", "debit");
    bill(JULY, 6_000);
    Path first = request("2025-07-10", JULY);
    importBank("2025-07-29", Bank.answer(first, "1"));

    Path second = request("2025-07-29", JULY);
    assertThat(Bank.summary(second)).isEqualTo("0730 110000");
    assertThat(office.get(Debits.class).failures(on("2025-07-29")).toList()).isEmpty();
    assertThat(Bank.records(first).get(1).substring(90, 111)).isEqualTo("1" + "%020d".formatted(1));
    assertThat(Bank.records(second).get(1).substring(90, 111))
        .isEqualTo("0" + "%020d".formatted(1));
    importBank("2025-07-31", Bank.answer(second, "0"));

    // 100,000 × 10% × 2 ÷ 365 = 54, which nobody is debited for before an invoice shows it.
    assertThat(interest("A")).isEqualTo(54);
    assertThat(export("2025-07-31", JULY)).isEmpty();
    withAccount("A", "debit", "account_number", "1111111");
    bill(AUGUST, 1_000);
    Path third = request("2025-08-10", AUGUST);
    assertThat(Bank.summary(third)).isEqualTo("0827 60054");
    assertThat(Bank.records(third).get(1).charAt(90)).isEqualTo('2');
  }

  @Test
  void aDebitThatTheRetailerDelayedIsMarkedSo() throws IOException {
    withAccount("A", "debit");
    bill(JULY, 1_000);
    Path late = request("2025-08-08", JULY);

    // After Friday comes a weekend and Mountain Day.
    assertThat(Bank.summary(late)).isEqualTo("0812 60000");
    importBank("2025-08-13", Bank.answer(late, "0"));
    assertThat(account("A").standing(EntryKind.PAYMENT))
        .map(Entry::channel)
        .containsExactly(Channel.LATE_DEBIT);
  }

  @Test
  void aRebilledInvoiceWaitsForTheOpenRequest() throws IOException {
    withAccount("A", "debit");
    bill(JULY, 1_000);
    Path first = request("2025-07-10", JULY);
    rebill("2025-07-11", "A", JULY, 1_500, Correction.REISSUE);

    assertThat(export("2025-07-12", JULY)).isEmpty();
    importBank("2025-07-28", Bank.answer(first, "0"));
    assertThat(Bank.summary(request("2025-07-28", JULY))).isEqualTo("0729 5000");
  }

  @Test
  void aCancelledLineCanBeRequestedAgainAndStillCountsIfTheBankTookIt() throws IOException {
    withAccount("A", "debit");
    withAccount("B", "debit");
    bill(JULY, 1_000);
    Path first = request("2025-07-10", JULY);
    Orders orders = office.get(Orders.class);
    orders.cancel(on("2025-07-11"), 1, "A");
    pay("2025-07-11", "A", 10_000);

    Path copy = newFolder();
    orders.copy(on("2025-07-11"), 1, copy);
    assertThat(Bank.summary(filesIn(copy).get(0))).isEqualTo("0728 60000");
    assertThat(Bank.summary(request("2025-07-11", JULY))).isEqualTo("0728 50000");
    assertThat(importBank("2025-07-29", Bank.answer(first, "00")).warnings())
        .singleElement()
        .asString()
        .contains("A stood as cancelled");
    assertThat(balance("A")).isEqualTo(-10_000);
    assertThatThrownBy(() -> orders.cancel(on("2025-07-29"), 1, null))
        .hasMessageContaining("no such line");
  }

  @Test
  void aResultThatAnswersNoRequestOfOursChangesNothing() throws IOException {
    withAccount("A", "debit");
    withAccount("B", "debit");
    bill(JULY, 1_000);
    List<String> records = new ArrayList<>(Bank.records(request("2025-07-10", JULY)));
    records.set(2, records.get(2).replace("0000060000", "0000061000"));

    assertThatThrownBy(() -> importBank("2025-07-29", Bank.answer(records, "00", "\n")))
        .hasMessageContaining("61,000 yen, but 60,000");
    records.set(0, records.get(0).replace("0728", "0628"));
    assertThatThrownBy(() -> importBank("2025-07-29", Bank.answer(records, "00", "\n")))
        .hasMessageContaining("no request");
    assertThat(balance("A")).isEqualTo(60_000);
  }

  @Test
  void aFileThatCouldNotBeWrittenComesWithTheNextRun() throws IOException {
    withAccount("A", "debit");
    bill(JULY, 1_000);
    Orders fullDisk =
        new Orders(
            office.office(),
            (order, lines, stream) -> {
              stream.write('1');
              throw new IOException("No space left on device");
            });
    Path out = newFolder();

    assertThatThrownBy(
            () -> new Debits(office.office(), fullDisk).export(on("2025-07-10"), JULY, null, out))
        .hasMessageContaining("No space left");

    assertThat(filesIn(out)).isEmpty();
    assertThat(Bank.summary(request("2025-07-10", JULY))).isEqualTo("0728 60000");
    assertThat(export("2025-07-10", JULY)).isEmpty();
  }

  /** Results come late and out of order, while customers pay by hand and invoices change. */
  @Test
  void neverAsksForMoreThanIsOwedAndCollectsItAllInTheEnd() throws IOException {
    withAccount("A", "debit");
    Random random = new Random(4);
    List<Path> open = new ArrayList<>();
    YearMonth month = JULY;
    for (; month.isBefore(JULY.plusMonths(12)); month = month.plusMonths(1)) {
      bill(month, 100 + random.nextInt(900));
      for (int step = 0; step < 6; step++) {
        String day = month.atDay(4 + 4 * step).toString();
        YearMonth some = month.equals(JULY) ? month : month.minusMonths(random.nextInt(2));
        int what = random.nextInt(8);
        if (what < 4) {
          if (open.addAll(export(day, some))) {
            assertThat(asked(open)).as(day).isLessThanOrEqualTo(balance("A"));
          }
        } else if (what < 6 && !open.isEmpty()) {
          importBank(
              day,
              Bank.answer(
                  open.remove(random.nextInt(open.size())), random.nextBoolean() ? "0" : "1"));
        } else if (what == 6) {
          pay(day, "A", 1 + random.nextInt(40_000));
        } else {
          rebill(day, "A", some, 100 + random.nextInt(900), Correction.values()[random.nextInt(2)]);
        }
      }
    }
    for (Path request : open) {
      importBank(month.atDay(2).toString(), Bank.answer(request, "1"));
    }
    bill(month, 100_000);
    assertThat(asked(export(month.atDay(20).toString(), month))).isEqualTo(balance("A"));
  }

  private static long asked(List<Path> requests) throws IOException {
    long sum = 0;
    for (Path request : requests) {
      sum += Bank.amount(Bank.records(request).get(1));
    }
    return sum;
  }

  @Test
  void refundsAnEndedContractsCreditAndAReturnedDepositOnce() throws IOException {
    withAccount("A", "transfer", "end", "2025-07-01");
    withAccount("B", "transfer");
    withAccount("C", "transfer");
    bill(JULY, 1_000);
    pay("2025-07-04", "A", 61_000);
    pay("2025-07-04", "B", 62_000);
    returnDeposit("A", 300);
    returnDeposit("C", 500);
    Refunds refunds = office.get(Refunds.class);
    refunds.skip(on("2025-07-10"), "C");
    Path out = newFolder();

    refunds.export(on("2025-07-11"), List.of(), null, out);
    refunds.export(on("2025-07-11"), List.of(), null, out);

    assertThat(filesIn(out)).hasSize(1);
    assertThat(Bank.records(filesIn(out).get(0)).get(0)).startsWith("12101234567890");
    assertThat(Bank.summary(filesIn(out).get(0))).isEqualTo("0714 1300");
    assertThat(List.of(balance("A"), balance("B"))).containsExactly(0L, -2_000L);

    office.get(Orders.class).cancel(on("2025-07-12"), 1, null);
    assertThat(balance("A")).isEqualTo(-1_000);
    Path again = newFolder();
    refunds.export(on("2025-07-14"), List.of("A", "B"), null, again);
    assertThat(Bank.summary(filesIn(again).get(0))).isEqualTo("0715 1300 2000");
  }

  private void returnDeposit(String id, long yen) {
    Caller clerk = on("2025-07-05");
    for (EntryKind kind : List.of(EntryKind.DEPOSIT, EntryKind.DEPOSIT_RETURN)) {
      Posting posting = Posting.of(kind, Yen.of(yen), Memo.of(Text.EMPTY));
      office
          .office()
          .write(clerk, Action.of("deposit", id), tx -> new Accounts(tx, clerk).post(id, posting));
    }
  }
}
