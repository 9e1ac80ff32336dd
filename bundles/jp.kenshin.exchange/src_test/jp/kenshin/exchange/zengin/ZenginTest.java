package jp.kenshin.exchange.zengin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.BankSink;
import jp.kenshin.office.bank.DebitAnswer;
import jp.kenshin.office.bank.DebitResult;
import jp.kenshin.office.bank.Transfer;
import jp.kenshin.office.bankaccount.BankAccount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZenginTest {
  private static final String HEADER =
      "19101234567890"
          + pad("ﾐﾎﾝﾃﾞﾝﾘﾖｸ(ｶ", 40)
          + "07289999"
          + pad("", 15)
          + "001"
          + pad("", 15)
          + "11000001";
  private static final List<String> RESULTS =
      List.of(
          HEADER,
          debit("ｶ)ｼﾖﾂﾌﾟ", "0000012000", '1', "00000000000000000007", '0'),
          debit("ﾔﾏﾀﾞ ﾀﾛｳ", "0000000345", '0', "00000000000000000008", '1'),
          "8000002000000012345" + "000001000000012000" + "000001000000000345",
          "9");
  private static final List<String> TRANSFERS =
      List.of(
          "1010070710070709070710" + "9999" + pad("", 15) + "001" + pad("", 15) + "11000001",
          transfer("000001", "0000005000", "0000000042", ' ') + "INV1",
          transfer("000002", "0000000000", "0000000000", '0')
              + "012000000000"
              + "0".repeat(12)
              + "B",
          transfer("000009", "0000000700", "0000000042", '1'),
          "8000002012000005000" + "000001000000000700",
          "9");

  private static String pad(String text, int width) {
    return text + " ".repeat(width - text.length());
  }

  private static String debit(String name, String yen, char mandate, String number, char result) {
    return "20001"
        + pad("", 15)
        + "002"
        + pad("", 19)
        + "17654321"
        + pad(name, 30)
        + yen
        + mandate
        + number
        + result;
  }

  private static String transfer(String reference, String yen, String payer, char cancelled) {
    return "2"
        + reference
        + "070710070709"
        + yen
        + "0".repeat(10)
        + payer
        + pad("ﾔﾏﾀﾞ ﾀﾛｳ", 48)
        + pad("ﾐﾎﾝ", 15)
        + pad("ﾎﾝﾃﾝ", 15)
        + cancelled;
  }

  private static byte[] file(List<String> records, int width, String separator) {
    return records.stream()
        .map(record -> (width == 0 ? record.stripTrailing() : pad(record, width)) + separator)
        .collect(Collectors.joining())
        .getBytes(ZenginRecord.CP932);
  }

  private static List<Object> read(byte[] bytes) throws IOException {
    List<Object> lines = new ArrayList<>();
    ZenginReader.read(
        new ByteArrayInputStream(bytes),
        new BankSink() {
          @Override
          public void result(long record, DebitResult result) {
            lines.add(result);
          }

          @Override
          public void transfer(long record, Transfer transfer) {
            lines.add(transfer);
          }

          @Override
          public void endOfGroup() {}
        });
    return lines;
  }

  private static byte[] written(BankOrder.Kind kind) throws IOException {
    BankAccount own = new BankAccount("9999", "001", "1", "1000001", "ﾐﾎﾝﾃﾞﾝﾘﾖｸ(ｶ");
    BankAccount shop = new BankAccount("0001", "002", "1", "7654321", "ｶ)ｼﾖﾂﾌﾟ");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ZenginWriter()
        .write(
            new BankOrder(kind, "1234567890", own, LocalDate.of(2025, 7, 28)),
            List.of(new BankOrder.Line(shop, Yen.of(12_000), BankOrder.Mandate.FIRST, "7"))
                ::forEach,
            out);
    return out.toByteArray();
  }

  @Test
  void writesARequestFieldByField() throws IOException {
    List<String> expected =
        List.of(HEADER, RESULTS.get(1), "8000001000000012000" + "0".repeat(36), "9");
    assertThat(written(BankOrder.Kind.DEBIT)).isEqualTo(file(expected, 120, "\r\n"));
  }

  @Test
  void writesARefundFieldByField() throws IOException {
    String data =
        "20001"
            + pad("", 15)
            + "002"
            + pad("", 15)
            + "000017654321"
            + pad("ｶ)ｼﾖﾂﾌﾟ", 30)
            + "00000120001"
            + "00000000000000000007"
            + "7";
    List<String> expected = List.of("121" + HEADER.substring(3), data, "8000001000000012000", "9");
    assertThat(written(BankOrder.Kind.REFUND)).isEqualTo(file(expected, 120, "\r\n"));
  }

  @Test
  void takesNeitherOfOurOwnFilesForAResult() {
    assertThatThrownBy(() -> read(written(BankOrder.Kind.DEBIT)))
        .hasMessageContaining("request, not the bank's results");
    assertThatThrownBy(() -> read(written(BankOrder.Kind.REFUND))).hasMessageContaining("type 21");
  }

  @Test
  void readsResults() throws IOException {
    MonthDay day = MonthDay.of(7, 28);
    assertThat(read(file(RESULTS, 120, "\r\n")))
        .containsExactly(
            new DebitResult(
                "1234567890", day, "0".repeat(19) + 7, Yen.of(12_000), DebitAnswer.PAID),
            new DebitResult(
                "1234567890", day, "0".repeat(19) + 8, Yen.of(345), DebitAnswer.NO_FUNDS));
  }

  @Test
  void readsTransfersOfBothFormatsAndCancellations() throws IOException {
    assertThat(read(file(TRANSFERS, 200, "\r\n")))
        .containsExactly(
            expected("000001", 5_000, "0000000042", "INV1", false),
            expected("000002", 12_000_000_000L, "", "B", false),
            expected("000009", 700, "0000000042", "", true));
  }

  private static Transfer expected(
      String reference, long yen, String code, String edi, boolean off) {
    LocalDate day = LocalDate.of(2025, 7, 9);
    return new Transfer(
        "999900111000001", reference, day, Yen.of(yen), code, "ﾔﾏﾀﾞ ﾀﾛｳ", "ﾐﾎﾝ ﾎﾝﾃﾝ", edi, off);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\r", "\n", "\r\n", "\r\n\r\n", "\n  \n"})
  void readsEverySeparatorWithOrWithoutPaddingAndEndMark(String separator) throws IOException {
    for (List<String> records : List.of(RESULTS, TRANSFERS)) {
      int width = records == RESULTS ? 120 : 200;
      List<Object> clean = read(file(records, width, "\r\n"));
      for (int padded : separator.isEmpty() ? List.of(width) : List.of(width, 0, width + 2)) {
        byte[] bytes = file(records, padded, separator);
        byte[] marked = Arrays.copyOf(bytes, bytes.length + 1);
        marked[bytes.length] = 0x1A;
        assertThat(read(bytes)).isEqualTo(clean);
        assertThat(read(marked)).isEqualTo(clean);
        assertThat(read(Arrays.copyOf(bytes, bytes.length - separator.length()))).isEqualTo(clean);
      }
    }
  }

  @Test
  void readsRepeatedGroups() throws IOException {
    List<String> twice = new ArrayList<>(RESULTS.subList(0, 4));
    twice.addAll(RESULTS);
    assertThat(read(file(twice, 120, ""))).hasSize(4);
  }

  @Test
  void namesTheCauseOfDamage() {
    String text = new String(file(RESULTS, 120, "\r\n"), ZenginRecord.CP932);
    assertThatThrownBy(() -> read(text.getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("UTF-8");
    assertThatThrownBy(() -> read(text.getBytes(StandardCharsets.UTF_16)))
        .hasMessageContaining("UTF-16");
    assertThatThrownBy(() -> read(file(RESULTS.subList(0, 3), 120, "\n")))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(file(RESULTS, 120, "X\n"))).hasMessageContaining("record 2");
    assertThatThrownBy(
            () -> read(text.replace("00000003450", "00000003460").getBytes(ZenginRecord.CP932)))
        .hasMessageContaining("record 4")
        .hasMessageContaining("12,346");
    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("not a Zengin file");
  }

  /** The trailer guards the money: whatever is accepted must move the sums of the clean file. */
  @Test
  void mutationGivesTheSameMoneyOrARefusal() throws IOException {
    Random random = new Random(91);
    int accepted = 0;
    for (int run = 0; run < 6_000; run++) {
      String separator = List.of("", "\n", "\r\n").get(run % 3);
      byte[] clean = run % 2 == 0 ? file(RESULTS, 120, separator) : file(TRANSFERS, 200, separator);
      try {
        assertThat(money(read(mutated(clean, random))))
            .as("run %d", run)
            .isEqualTo(money(read(clean)));
        accepted++;
      } catch (Refusal refusal) {
        assertThat(refusal.reason().in(Language.JA)).isNotEqualTo(refusal.getMessage());
      }
    }
    assertThat(accepted).isBetween(500, 5_500);
  }

  private static List<Long> money(List<Object> lines) {
    return lines.stream()
        .map(
            line ->
                line instanceof Transfer transfer
                    ? transfer.amount().value() * (transfer.isCancellation() ? -1 : 1)
                    : ((DebitResult) line).amount().value()
                        * (((DebitResult) line).answer() == DebitAnswer.PAID ? 1 : -1))
        .toList();
  }

  private static byte[] mutated(byte[] clean, Random random) {
    StringBuilder bytes = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
    int at = random.nextInt(clean.length);
    switch (random.nextInt(6)) {
      case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
      case 1 -> bytes.setCharAt(at, (char) ('0' + random.nextInt(10)));
      case 2 -> bytes.insert(at, (char) random.nextInt(256));
      case 3 -> bytes.delete(at, at + 1 + random.nextInt(250));
      case 4 -> bytes.deleteCharAt(at);
      default -> bytes.setLength(at);
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void sendsATableToTheCardImport() {
    byte[] table = "contract_id,date,amount\n".getBytes(StandardCharsets.US_ASCII);
    assertThatThrownBy(() -> read(table)).hasMessageContaining("import cards");
  }
}
