package jp.kenshin.office.billing;

import java.time.YearMonth;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.listing.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Looks after the runs that several processes share. */
@Component(service = SharedRuns.class)
public final class SharedRuns {
  private final Office office;

  @Activate
  public SharedRuns(@Reference Office office) {
    this.office = office;
  }

  /** Forgets a month's unfinished run, so that the next may have other tariff versions. */
  public Outcome reset(Caller caller, YearMonth month) {
    return office.write(
        caller,
        Action.of("bill reset", month.toString()),
        tx -> {
          tx.nextNumber(SharedChunks.SERIES);
          RunStore store = tx.store(RunStore.class);
          if (store.find(month).filter(store::hasChunksLeft).isEmpty()) {
            return Outcome.of("{0} に途中の請求処理はありません", "{0} has no unfinished run", month);
          }
          store.remove(month);
          return Outcome.of(
              "{0} の途中の請求処理を取り消しました。発行済みの請求書は有効です。残りは bill {0} で請求します",
              "Reset the unfinished run of {0}. The invoices that it issued stand; bill {0} bills the rest",
              month);
        });
  }
}
