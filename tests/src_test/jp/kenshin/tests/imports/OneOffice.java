package jp.kenshin.tests.imports;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import jp.kenshin.exchange.imports.BadFiles;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.metering.UsageStore;
import jp.kenshin.tests.support.Components;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one office, to spare the time of making a database for each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OneOffice {
  static final Caller CLERK = TestOffice.on("2025-06-01");

  TestOffice office;
  Importer importer;
  Samples samples;
  Saved saved;
  private int points;

  @BeforeAll
  void open(@TempDir Path folder) {
    office = new TestOffice(folder.resolve("data"));
    importer = office.get(Importer.class);
    samples = new Samples(office);
  }

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    saved = new Saved(folder);
  }

  @AfterAll
  void close() {
    office.close();
  }

  ImportReport load(String kind, Path file, String... options) {
    return importer.run(CLERK, kind, List.of(file), Values.of(options));
  }

  /** A supply point that no other test has used. */
  String newPoint() {
    return "03%020d".formatted(++points);
  }

  /** One day's stored half-hours in Wh. */
  int[] usage(String point, String date) {
    LocalDate day = LocalDate.parse(date);
    HalfHours stored =
        office
            .office()
            .read(
                CLERK,
                tx ->
                    tx.store(UsageStore.class)
                        .halfHours(new SupplyPoint(point), new Days(day, day)));
    return IntStream.range(0, HalfHours.PER_DAY).map(slot -> stored.at(day, slot)).toArray();
  }

  static BadFiles refusal(Executable importing) {
    return assertThrows(BadFiles.class, importing);
  }

  static Path sharedData(String name) {
    Path file = Components.root().resolve("../shared/data").resolve(name);
    Assumptions.assumeTrue(Files.exists(file), "the public data is absent");
    return file;
  }
}
