package jp.kenshin.office.tariffs;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.core.Transaction;
import org.osgi.framework.Version;

/**
 * The newest version of each tariff set that any machine has billed with. Machines that share a
 * database each install their own bundles, and one that was forgotten in an upgrade would otherwise
 * bill on the old prices, or rebill the others' invoices back to them.
 */
public record NewestVersions(Transaction tx) {
  private static final String SERIES = "tariff versions";

  /** Refuses a machine that is behind, and notes where this one is ahead. */
  public void requireAndNote() {
    List<InstalledSet> unnoted = tx.sets().all().stream().filter(set -> !isNoted(set)).toList();
    if (!unnoted.isEmpty()) {
      lock();
      unnoted.forEach(this::requireNotBehind);
      unnoted.forEach(this::note);
    }
  }

  /** Somebody chose this version on purpose, so it counts even if it is an older one. */
  public void goBackTo(InstalledSet set) {
    if (noted(set).isPresent()) {
      lock();
      note(set);
    }
  }

  private void requireNotBehind(InstalledSet set) {
    String newest = noted(set).orElse(set.version());
    if (Version.parseVersion(set.version()).compareTo(Version.parseVersion(newest)) < 0) {
      throw Refusal.of(
          "この端末の料金セット {0} は {1} ですが、このデータベースはより新しいバージョン {2} で請求されています。何も請求していません。{2} を導入してください（tariff install、または Kenshin の更新）。意図して戻す場合は、先に bill reset 請求月 を実行します",
          "This machine has the tariff set {0} {1}, but this database has been billed with the newer version {2}, so nothing was billed. Install {2} (with tariff install, or by upgrading Kenshin); or, to go back on purpose, first run bill reset MONTH",
          set.id(),
          set.version(),
          newest);
    }
  }

  private boolean isNoted(InstalledSet set) {
    return noted(set).equals(Optional.of(set.version()));
  }

  private Optional<String> noted(InstalledSet set) {
    return tx.settings().find(settingOf(set));
  }

  private void note(InstalledSet set) {
    tx.settings().put(settingOf(set), set.version());
  }

  /** A series stays locked to the end of the transaction, so machines write one at a time. */
  private void lock() {
    tx.nextNumber(SERIES);
  }

  private static String settingOf(InstalledSet set) {
    return "tariff.newest." + set.id();
  }
}
