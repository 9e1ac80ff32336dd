package jp.kenshin.office.billing;

import java.time.YearMonth;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.tariffs.NewestVersions;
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

  /** Lets the next run have this machine's tariff versions, whatever the earlier ones had. */
  public Outcome reset(Caller caller, YearMonth month) {
    return office.write(
        caller,
        Action.of("bill reset", month.toString()),
        tx -> {
          tx.nextNumber(SharedChunks.SERIES);
          tx.sets().all().forEach(new NewestVersions(tx)::goBackTo);
          RunStore store = tx.store(RunStore.class);
          if (store.find(month).filter(store::hasChunksLeft).isEmpty()) {
            return Outcome.of(
                "{0} に途中の請求処理はありません。次の請求はこの端末の料金セットのバージョンで行えます",
                "{0} has no unfinished run. The next may use this machine's tariff versions",
                month);
          }
          store.remove(month);
          return Outcome.of(
              "{0} の途中の請求処理を取り消しました。発行済みの請求書は有効です。残りは bill {0} で請求します",
              "Reset the unfinished run of {0}. The invoices that it issued stand; bill {0} bills the rest",
              month);
        });
  }
}
