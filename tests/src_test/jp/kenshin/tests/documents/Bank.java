package jp.kenshin.tests.documents;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bank, written from the published layouts and sharing no code with the product. */
public final class Bank {
  static final Charset CP932 = Charset.forName("windows-31j");

  private Bank() {}

  static List<String> records(Path file) throws IOException {
    return Files.readAllLines(file, CP932);
  }

  /** The debit or transfer date, then each line's amount. */
  static String summary(Path file) throws IOException {
    List<String> records = records(file);
    return records.get(0).substring(54, 58)
        + records.stream()
            .filter(record -> record.startsWith("2"))
            .map(record -> " " + amount(record))
            .collect(Collectors.joining());
  }

  static long amount(String record) {
    return Long.parseLong(record.substring(80, 90));
  }

  public static byte[] answer(Path request, String codes) throws IOException {
    return answer(records(request), codes, "\r\n");
  }

  /** The results of a request, with one code for each of its lines. */
  static byte[] answer(List<String> request, String codes, String separator) {
    List<String> records = new ArrayList<>(request.subList(0, 1));
    long[] count = new long[2];
    long[] sum = new long[2];
    for (int at = 0; at < codes.length(); at++) {
      String line = request.get(at + 1);
      int side = codes.charAt(at) == '0' ? 0 : 1;
      count[side]++;
      sum[side] += amount(line);
      records.add(line.substring(0, 111) + codes.charAt(at));
    }
    records.add(
        "8"
            + "%06d%012d"
                .repeat(3)
                .formatted(codes.length(), sum[0] + sum[1], count[0], sum[0], count[1], sum[1]));
    return file(records, 120, separator);
  }

  /** A line of incoming transfers, dated 20 July 2025. */
  public static String transfer(String reference, long yen, long payerCode, String name) {
    return "2%-6s070720070720%010d%010d%010d%-48s%-15s%-15s0"
        .formatted(reference, yen, 0, payerCode, name, "ﾐﾎﾝ", "ﾎﾝﾃﾝ");
  }

  static String cancelling(String transfer) {
    return transfer.substring(0, 127) + "1";
  }

  static byte[] transfers(String... lines) {
    return transfersTo("1000001", "\r\n", lines);
  }

  public static byte[] transfersTo(String account, String separator, String... lines) {
    List<String> records = new ArrayList<>();
    records.add("1010" + "070720".repeat(3) + "9999%15s001%15s1".formatted("", "") + account);
    long[] count = new long[2];
    long[] sum = new long[2];
    for (String line : lines) {
      count[line.charAt(127) - '0']++;
      sum[line.charAt(127) - '0'] += Long.parseLong(line.substring(19, 29));
      records.add(line);
    }
    records.add("8%06d%012d%06d%012d".formatted(count[0], sum[0], count[1], sum[1]));
    return file(records, 200, separator);
  }

  private static byte[] file(List<String> records, int width, String separator) {
    return Stream.concat(records.stream(), Stream.of("9"))
        .map(record -> ("%-" + width + "s").formatted(record) + separator)
        .collect(Collectors.joining())
        .getBytes(CP932);
  }
}
