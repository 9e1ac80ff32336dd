package jp.kenshin.tests.money;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.listing.Outcome;
import org.junit.jupiter.api.Test;

class ConcurrentPostingTest extends AtTheDesk {
  @Test
  void clerksWhoPostToOneAccountAtOnceMakeOneUnbrokenChain() throws Exception {
    desk.bill("FBIT", "2025-05", 1_000);
    ExecutorService clerks = Executors.newFixedThreadPool(4);
    try {
      List<Callable<Outcome>> payments =
          Collections.nCopies(40, () -> desk.pay("FBIT", "2025-05-10", 25));
      for (Future<Outcome> paid : clerks.invokeAll(payments)) {
        paid.get();
      }
    } finally {
      clerks.shutdown();
    }

    assertThat(desk.ledger("FBIT")).hasSize(41);
    assertThat(desk.account("FBIT").balance()).isEqualTo(Yen.ZERO);
  }
}
