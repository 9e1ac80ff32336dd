package jp.kenshin.tests.desktop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The month that the clerk's guide walks through: the demo as it stood in July, and files for
 * August in which one reading is late, one is odd, and no half-hours have come.
 */
record GuideMonth(Path launcher, Path folder) {
  static final String TODAY = "2025-08-18";

  Path data() {
    return folder.resolve("office");
  }

  Path readings() {
    return folder.resolve("readings-2025-08.csv");
  }

  void prepare() throws IOException, InterruptedException {
    run("2025-07-18", "demo");
    Map<String, String> points =
        table("contracts").stream().collect(Collectors.toMap(row -> row[0], row -> row[2]));
    StringBuilder readings = new StringBuilder("supply_point,from,to,kwh,max_kw,power_factor\n");
    StringBuilder payments = new StringBuilder();
    for (String[] bill : table("invoices", "2025-07")) {
      if (!bill[1].endsWith("-03")) {
        String day = bill[8].compareTo(TODAY) < 0 ? bill[8] : TODAY;
        payments.append("pay %s %s --today %s%n".formatted(bill[1], bill[6], day));
      }
      LocalDate from = LocalDate.parse(bill[4]).plusDays(1);
      long kwh = Long.parseLong(bill[5]) * (bill[1].endsWith("-06") ? 450 : 108) / 100;
      String demand = kwh > 20_000 ? kwh / 400 + ",98" : ",";
      if (!bill[1].endsWith("-07")) {
        readings.append(
            "%s,%s,%s,%d,%s%n"
                .formatted(
                    points.get(bill[1]), from, from.plusMonths(1).minusDays(1), kwh, demand));
      }
    }
    Files.writeString(readings(), readings);

    Map<String, String> next = new TreeMap<>();
    for (String[] rate : table("rates")) {
      if (!rate[6].equals("shipped")) {
        String key = String.join(",", rate[0], rate[1], rate[2]);
        next.put(
            key,
            "%s,%s,%s,%s%n"
                .formatted(
                    key,
                    YearMonth.parse(rate[3]).plusMonths(1),
                    YearMonth.parse(rate[4]).plusMonths(1),
                    rate[5]));
      }
    }
    Path rates =
        Files.writeString(
            folder.resolve("rates-2025-08.csv"),
            "rate,area,voltage,from,to,value\n" + String.join("", next.values()));
    run(
        TODAY,
        "run",
        Files.writeString(
                folder.resolve("july.kenshin"), payments + "import rates " + rates.getFileName())
            .toString());
  }

  private List<String[]> table(String... words) throws IOException, InterruptedException {
    String csv =
        run(TODAY, Stream.concat(Stream.of(words), Stream.of("--csv")).toArray(String[]::new));
    return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private String run(String today, String... words) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                launcher.toString(),
                "--data",
                data().toString(),
                "--today",
                today,
                "--lang",
                "en"));
    command.addAll(List.of(words));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    return out;
  }
}
