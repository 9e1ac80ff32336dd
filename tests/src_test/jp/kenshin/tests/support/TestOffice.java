package jp.kenshin.tests.support;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.StorageProvider;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.metering.UsageSink;

/** The real office on a real database with the shipped tariff sets, without a framework. */
public final class TestOffice implements AutoCloseable {
  private final FixedCatalogue catalogue = new FixedCatalogue();
  private final Office office;

  public TestOffice(Path folder) {
    this(Backend.chosen().at(folder));
  }

  public TestOffice(Location location) {
    this(location, Components.create(StorageProvider.class));
  }

  public TestOffice(Location location, StorageProvider store) {
    office = Components.create(Office.class, catalogue, store);
    office.open(location);
  }

  /** A clerk on a business date. */
  public static Caller on(String today) {
    return Caller.of("clerk", LocalDate.parse(today));
  }

  public Office office() {
    return office;
  }

  public FixedCatalogue catalogue() {
    return catalogue;
  }

  /** Any service, wired as Declarative Services would wire it. */
  public <T> T get(Class<T> service) {
    return Components.create(service, office, catalogue);
  }

  /** Takes in a table of plain values with commas between them, its header first. */
  public ImportResult load(String kind, String table) {
    List<String> lines = table.strip().lines().toList();
    List<String> header = List.of(lines.get(0).strip().split(","));
    List<Values> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.strip().split(",", -1);
      Values row = Values.NONE;
      for (int at = 0; at < cells.length; at++) {
        row = row.with(header.get(at), cells[at]);
      }
      rows.add(row);
    }
    return get(Imports.class).enter(on("2020-01-01"), kind, Set.copyOf(header), rows);
  }

  /** Gives every half-hour of these days the same use. */
  public ImportResult usage(String supplyPoint, String from, String to, int wh) {
    return get(Imports.class)
        .run(
            on("2020-01-01"),
            "usage",
            session -> {
              UsageSink sink = new UsageSink(session.begin("usage.csv", Set.of()));
              for (LocalDate day : new Days(LocalDate.parse(from), LocalDate.parse(to)).each()) {
                int[] values = new int[HalfHours.PER_DAY];
                Arrays.fill(values, wh);
                sink.day(1, new SupplyPoint(supplyPoint), day, values);
              }
              sink.finish();
            })
        .get(0);
  }

  @Override
  public void close() {
    office.close();
  }
}
