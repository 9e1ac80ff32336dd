package jp.kenshin.tests.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.Debits;
import jp.kenshin.office.bank.Order;
import jp.kenshin.office.bank.OrderItem;
import jp.kenshin.office.bank.OrderStore;
import jp.kenshin.office.bank.Orders;

/** Plays the bank: takes the office's debit requests, and hands back result files. */
final class Bank {
  private static final int RECORD = 120;
  private static final int AMOUNT = 80;
  private static final int CUSTOMER_NUMBER = 91;
  private static final int RESULT = 111;
  private static final int TOTALS = 19;

  private final World world;
  private final Path folder;

  Bank(World world) {
    this.world = world;
    folder = world.office.office().location().folder().resolve("bank");
  }

  void request(YearMonth month) {
    assertThat(world.get(Debits.class).export(world.caller(), month, null, folder).held()).isZero();
  }

  /** Answers the requests whose day has come, and returns their lines as they were asked. */
  List<OrderItem> answer(Predicate<String> hasFunds) {
    Orders orders = world.get(Orders.class);
    List<OrderItem> answered = new ArrayList<>();
    List<Order> open =
        orders.list(world.caller(), BankOrder.Kind.DEBIT).toList().stream()
            .filter(summary -> summary.requested() > 0)
            .map(OrderStore.Summary::order)
            .filter(order -> !order.day().isAfter(world.today))
            .sorted(Comparator.comparing(Order::day))
            .toList();
    for (Order order : open) {
      List<OrderItem> items = orders.items(world.caller(), order.number()).toList();
      List<OrderItem> paid =
          items.stream().filter(item -> hasFunds.test(item.contractId())).toList();
      Path results = results(order, paid);
      Map<String, Long> writtenOff = world.writtenOff();
      // Twice, because a clerk may; the second time must change nothing.
      for (int time = 0; time < 2; time++) {
        world.get(Importer.class).run(world.caller(), "bank", List.of(results), Values.NONE);
      }
      for (OrderItem item : paid) {
        world.model(item.contractId()).paid(item.amount().value(), order.day(), item.isExcused());
      }
      world.noteShrunkWriteOffs(writtenOff);
      items.forEach(item -> world.check(item.contractId()));
      answered.addAll(items);
    }
    return answered;
  }

  /** The request itself, with a code on each line and the trailer's totals filled in. */
  private Path results(Order order, List<OrderItem> paid) {
    try {
      String request =
          Files.readString(folder.resolve(order.fileName()), StandardCharsets.ISO_8859_1)
              .replaceAll("[\r\n]", "");
      long[] counts = new long[2];
      long[] sums = new long[2];
      StringBuilder results = new StringBuilder();
      for (int at = 0; at < request.length(); at += RECORD) {
        StringBuilder line = new StringBuilder(request.substring(at, at + RECORD));
        if (line.charAt(0) == '2') {
          String number = line.substring(CUSTOMER_NUMBER, RESULT);
          int code =
              paid.stream().anyMatch(item -> item.line().customerNumber().equals(number)) ? 0 : 1;
          line.replace(RESULT, RESULT + 1, Integer.toString(code));
          counts[code]++;
          sums[code] += Long.parseLong(line.substring(AMOUNT, AMOUNT + 10));
        } else if (line.charAt(0) == '8') {
          String totals = "%06d%012d%06d%012d".formatted(counts[0], sums[0], counts[1], sums[1]);
          line.replace(TOTALS, TOTALS + totals.length(), totals);
        }
        results.append(line).append("\r\n");
      }
      return Files.writeString(
          folder.resolve("results-" + order.number() + ".txt"),
          results,
          StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
