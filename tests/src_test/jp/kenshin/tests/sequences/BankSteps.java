package jp.kenshin.tests.sequences;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.retailers.DemoRetailers;

/** Direct debits, of which a third fail. */
final class BankSteps {
  static final List<Step> ALL = List.of(BankSteps::request, BankSteps::answer, BankSteps::answer);

  private BankSteps() {}

  private static void request(World world, String contract) {
    world
        .office
        .office()
        .write(
            world.caller(),
            Action.of("demo", "retailers"),
            tx -> {
              new DemoRetailers().load(tx, world.caller());
              return tx;
            });
    new Bank(world).request(YearMonth.from(world.today));
  }

  private static void answer(World world, String contract) {
    new Bank(world).answer(payer -> world.random.nextInt(3) > 0);
  }
}
