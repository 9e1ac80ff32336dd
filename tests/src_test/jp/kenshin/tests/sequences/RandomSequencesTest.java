package jp.kenshin.tests.sequences;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A year of billing with random steps between the runs. {@code -Dseeds=200} tries more years. */
class RandomSequencesTest {
  private static final List<Step> STEPS =
      Stream.of(MoneySteps.ALL, BankSteps.ALL, WorkflowSteps.ALL).flatMap(List::stream).toList();

  static LongStream seeds() {
    return LongStream.rangeClosed(Long.getLong("firstSeed", 1), Long.getLong("seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBooksStaySoundAndEveryBalanceEqualsTheModels(long seed, @TempDir Path folder) {
    try (TestOffice office = new TestOffice(folder)) {
      World world = new World(office, seed, Portfolio.FIRST_MONTH.atDay(1));
      Portfolio.load(world);
      for (int at = 0; at < Portfolio.MONTHS; at++) {
        YearMonth month = Portfolio.FIRST_MONTH.plusMonths(at);
        world.today = month.atDay(3);
        Portfolio.bill(world, month);
        while (YearMonth.from(world.today).equals(month)) {
          world.pick(STEPS).take(world, world.pick(world.contracts()));
          world.contracts().forEach(world::check);
          world.today = world.today.plusDays(world.random.nextInt(4));
        }
        world.checkBooks();
      }
    }
  }
}
