package jp.kenshin.office.tariffs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.control.SecondPerson;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Gate;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Storage;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.tariffs.TariffInstaller.Change;
import jp.kenshin.office.tariffs.TariffInstaller.Trial;
import jp.kenshin.office.tariffs.TariffStatus.State;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Installs, removes and lists tariff sets. A bundle is trusted code, so only an administrator runs
 * one. No transaction can undo a change to the folder, so each is made after its line in the audit
 * trail has been committed.
 */
@Component(service = {Tariffs.class, DroppedJars.class})
public final class Tariffs implements DroppedJars {
  private static final String INSTALL = "tariff install";
  private static final String FOLDER_USER = "(tariffs folder)";
  private static final Columns<TariffStatus> COLUMNS =
      Columns.of(TariffStatus.class)
          .text("tariff_set", "料金セット", "Tariff set", TariffStatus::set)
          .text("version", "バージョン", "Version", TariffStatus::version)
          .coded("state", "状態", "State", TariffStatus::state)
          .coded("origin", "導入元", "Origin", TariffStatus::origin)
          .words("name", "名称", "Name", TariffStatus::name)
          .words("note", "備考", "Note", TariffStatus::note);

  private final Office office;
  private final Gate gate;
  private final TariffInstaller installer;

  @Activate
  public Tariffs(
      @Reference Office office, @Reference Gate gate, @Reference TariffInstaller installer) {
    this.office = office;
    this.gate = gate;
    this.installer = installer;
  }

  public Listing<TariffStatus> list(Caller caller, boolean withRemoved) {
    List<TariffStatus> all = office.read(caller, tx -> installer.statuses());
    return COLUMNS.list(
        all.stream().filter(status -> withRemoved || status.state() != State.REMOVED).toList());
  }

  /**
   * The jars that someone meant to be in service and that are not, for whoever is about to bill.
   */
  public List<Text> warnings(Caller caller) {
    return office.read(caller, tx -> installer.statuses()).stream()
        .filter(status -> status.state() != State.ACTIVE && status.state() != State.REMOVED)
        .map(
            status ->
                Text.of(
                    "{0} は稼働していません（{1}）。{2}",
                    "{0} is not in service ({1}). {2}",
                    status.set(),
                    status.state(),
                    status.note()))
        .toList();
  }

  public Outcome install(Caller caller, Path file) {
    TariffJar jar = TariffJar.read(file);
    Action action = running(INSTALL, jar);
    // Before any of its code runs.
    office.authorize(caller, action);
    if (caller.dryRun() && needApproval()) {
      return Outcome.of(
          "二者承認が有効なため、試算では {0} {1} を実行しません。導入には別の人の承認が必要です",
          "With approval on, a dry run does not try {0} {1}; installing it needs another person's approval",
          jar.symbolicName(),
          jar.version());
    }
    try (TariffCatalogue.Lease lease = office.holdTariffs();
        Trial trial = installer.tryOut(jar)) {
      Outcome outcome =
          office.write(
              caller,
              action,
              tx -> {
                if (trial.change() == Change.DOWNGRADE) {
                  new NewestVersions(tx).goBackTo(trial.set());
                }
                return describe(jar, trial, lease.sets());
              });
      if (!caller.dryRun() && trial.change() != Change.NONE) {
        trial.install();
      }
      return outcome;
    }
  }

  public Outcome remove(Caller caller, String set) {
    Action action = Action.of("tariff remove", set).needing(Role.ADMINISTRATOR);
    TariffStatus status = office.write(caller, action, tx -> removable(set));
    if (!caller.dryRun()) {
      installer.remove(set);
    }
    return Outcome.of(
            "料金セット {0} {1} を削除しました", "Removed the tariff set {0} {1}", set, status.version())
        .warning(
            Text.of(
                "再び導入するまで、このセットの契約の請求は保留されます。発行済みの請求書は引き続き参照できます",
                "Its contracts are held until it is installed again; their invoices can still be read"));
  }

  /** Lends a bundle's set to some work, such as a simulation, without installing it. */
  public <T> T withTrial(Caller caller, Path file, Function<InstalledSet, T> work) {
    TariffJar jar = TariffJar.read(file);
    Action action = running("tariff try", jar);
    if (needApproval()) {
      // Running it is no dry run, even where its results are.
      office.write(Caller.of(caller.user(), caller.today()), action, tx -> action);
    } else {
      office.authorize(caller, action);
    }
    try (Trial trial = installer.tryOut(jar)) {
      return work.apply(trial.set());
    }
  }

  @Override
  public boolean needApproval() {
    return office
        .storage()
        .transact(Storage.Ending.ROLL_BACK, records -> new SecondPerson(records).isOn());
  }

  /** Nobody signs in to drop a file: the right to write in the folder stands for the role. */
  @Override
  public void adopt(TariffJar jar) {
    try (Trial trial = installer.tryOut(jar)) {
      if (trial.change() == Change.CLASH) {
        throw clash(jar, trial.set());
      }
      if (trial.change() == Change.DOWNGRADE) {
        throw Refusal.of(
            "{0} は稼働中の {1} より古いバージョンです。戻す場合は tariff install を使ってください",
            "{0} is older than the version of {1} in service; to go back to it, use tariff install",
            jar.file(),
            trial.set().id());
      }
      if (trial.change() != Change.NONE) {
        office
            .storage()
            .transact(
                Storage.Ending.COMMIT,
                records -> {
                  gate.record(
                      records,
                      Caller.of(FOLDER_USER, Caller.todayInJapan()),
                      running(INSTALL, jar));
                  return records;
                });
        trial.install();
      }
    }
  }

  private TariffStatus removable(String set) {
    List<TariffStatus> present =
        installer.statuses().stream()
            .filter(status -> status.state() == State.ACTIVE || status.state() == State.FAILED)
            .toList();
    return present.stream()
        .filter(status -> status.set().equals(set))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "料金セット「{0}」は導入されていません。導入済み: {1}",
                    "The tariff set \"{0}\" is not installed; these are: {1}",
                    set,
                    present.stream().map(TariffStatus::set).collect(Collectors.joining(", "))));
  }

  private static Action running(String how, TariffJar jar) {
    return Action.of(how, jar.symbolicName())
        .detailed(jar.version() + " sha256:" + jar.sha256())
        .needing(Role.ADMINISTRATOR)
        .needingApproval();
  }

  private static Outcome describe(TariffJar jar, Trial trial, InstalledSets before) {
    InstalledSet set = trial.set();
    String old = before.find(set.id()).map(InstalledSet::version).orElse("");
    Outcome replaced =
        Outcome.of(
            "料金セット {0} を {1} から {2} に切り替えました",
            "Replaced the tariff set {0} {1} with {2}", set.id(), old, set.version());
    return switch (trial.change()) {
      case ADD ->
          Outcome.of(
              "料金セット {0} {1} を導入しました", "Installed the tariff set {0} {1}", set.id(), set.version());
      case UPGRADE -> replaced;
      case DOWNGRADE ->
          replaced.warning(
              Text.of("以前より古いバージョンです", "This version is older than the one it replaces"));
      case NONE ->
          Outcome.of(
              "料金セット {0} {1} は導入済みです",
              "The tariff set {0} {1} is installed already", set.id(), set.version());
      case CLASH -> throw clash(jar, set);
    };
  }

  /** An invoice names the version that rated it, so a version must mean one bundle. */
  private static Refusal clash(TariffJar jar, InstalledSet set) {
    return Refusal.of(
        "{0} は稼働中の {1} {2} と同じバージョンですが、内容が異なります。Bundle-Version を上げてください",
        "{0} differs from {1} {2}, which is in service under the same version; raise its Bundle-Version",
        jar.file(),
        set.id(),
        set.version());
  }
}
