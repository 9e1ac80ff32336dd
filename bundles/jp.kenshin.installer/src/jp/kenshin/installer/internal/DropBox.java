package jp.kenshin.installer.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import jp.kenshin.installer.internal.TariffFolder.Seen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.tariffs.DroppedJars;
import jp.kenshin.office.tariffs.TariffJar;
import jp.kenshin.office.tariffs.TariffStatus;
import jp.kenshin.office.tariffs.TariffStatus.Origin;
import jp.kenshin.office.tariffs.TariffStatus.State;

/** Takes in the jars that were dropped into the folder, and remembers why some stay there. */
final class DropBox {
  private static final Logger LOG = Logger.getLogger(DropBox.class.getName());

  private final TariffFolder folder;
  private final Map<Seen, TariffStatus> refused = new LinkedHashMap<>();
  private final List<TariffStatus> pending = new ArrayList<>();

  DropBox(TariffFolder folder) {
    this.folder = folder;
  }

  /**
   * Offers each new jar to the office. One that was refused, perhaps for being half copied, is
   * offered again once it has changed.
   *
   * @param installed runs after each jar that went in, so that the next is compared with it
   */
  void empty(Supplier<DroppedJars> office, Runnable installed) {
    List<Seen> dropped = folder.dropped();
    refused.keySet().retainAll(dropped);
    pending.clear();
    for (Seen file : dropped) {
      if (!refused.containsKey(file) && offer(file, office.get())) {
        installed.run();
      }
    }
  }

  List<TariffStatus> statuses() {
    return Stream.concat(pending.stream(), refused.values().stream()).toList();
  }

  private boolean offer(Seen file, DroppedJars office) {
    boolean mustWait = office.needApproval();
    try {
      TariffJar jar = TariffJar.read(file.path());
      if (mustWait) {
        pending.add(
            status(
                file,
                jar.version(),
                State.PENDING,
                Text.of(
                    "承認を求めるには、管理者が次を実行します: tariff install {0}",
                    "To ask for approval, an administrator runs: tariff install {0}",
                    file.path())));
        return false;
      }
      office.adopt(jar);
      folder.clearDropped(jar);
      return true;
    } catch (Refusal e) {
      LOG.info(e.getMessage());
      refused.put(file, status(file, "", State.REFUSED, e.reason()));
      return false;
    }
  }

  private static TariffStatus status(Seen file, String version, State state, Text note) {
    return new TariffStatus(
        file.path().getFileName().toString(), version, state, Origin.DROPPED, Text.EMPTY, note);
  }
}
