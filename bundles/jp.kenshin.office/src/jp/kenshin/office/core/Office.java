package jp.kenshin.office.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.TariffCatalogue;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The one way to the records. Every use case reads and writes through it. */
@Component(service = Office.class)
public final class Office implements AutoCloseable {
  private final Logs logs = Logs.ofTheProcess();
  private final StorageProvider provider;
  private final TariffCatalogue catalogue;
  private final Gate gate;
  private @Nullable Location location;
  private @Nullable Storage storage;

  @Activate
  public Office(
      @Reference StorageProvider provider,
      @Reference TariffCatalogue catalogue,
      @Reference Gate gate) {
    this.provider = provider;
    this.catalogue = catalogue;
    this.gate = gate;
  }

  /**
   * Works from now on in this place, making its folder if need be. The database opens when used.
   */
  public void open(Location place) {
    try {
      makePrivateFolder(place.folder());
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "データフォルダー {0} を作れません。書き込めるフォルダーを --data で指定してください",
              "The data folder {0} cannot be made; name a writable folder with --data",
              place.folder()),
          e);
    }
    synchronized (this) {
      close();
      location = place;
    }
    logs.keepIn(place.folder());
    catalogue.follow(place.folder());
  }

  public synchronized boolean isOpen() {
    return location != null;
  }

  public synchronized Location location() {
    return Objects.requireNonNull(location, "The office is not open");
  }

  /** The name under which these credentials act. */
  public String signIn(@Nullable Credentials credentials) {
    return gate.signIn(storage(), credentials);
  }

  /** Keeps the tariff sets as they are across several transactions. */
  public TariffCatalogue.Lease holdTariffs() {
    return catalogue.lease();
  }

  public <T> T read(Caller caller, Function<Transaction, T> work) {
    return transact(
        Storage.Ending.ROLL_BACK,
        tx -> {
          gate.admitReader(tx, caller);
          return work.apply(tx);
        });
  }

  /** The same, for work that has no result. */
  public void visit(Caller caller, Consumer<Transaction> work) {
    read(
        caller,
        tx -> {
          work.accept(tx);
          return tx;
        });
  }

  /** Makes a change whole or not at all. In a dry run it is made, shown and undone. */
  public <T> T write(Caller caller, Action action, Function<Transaction, T> work) {
    authorize(caller, action);
    T done =
        transact(
            caller.dryRun() ? Storage.Ending.ROLL_BACK : Storage.Ending.COMMIT,
            tx -> {
              T result = work.apply(tx);
              gate.record(tx, caller, action, tx.auditNotes());
              return result;
            });
    if (!caller.dryRun()) {
      Logger.getLogger(Office.class.getName())
          .info(caller.user() + ": " + action.name() + " on " + caller.today());
    }
    return done;
  }

  /** Refuses an action that the caller may not take, for work that begins outside the database. */
  public void authorize(Caller caller, Action action) {
    gate.admit(storage(), caller, action);
  }

  /** The database itself, for work on it as a whole, such as a backup. */
  public synchronized Storage storage() {
    Storage open = storage;
    if (open == null) {
      open = provider.open(location());
      storage = open;
    }
    return open;
  }

  /** Lets go of the database. The next use opens it again. */
  @Deactivate
  @Override
  public synchronized void close() {
    Storage open = storage;
    storage = null;
    if (open != null) {
      open.close();
    }
  }

  /** It will hold customers' bank accounts. A folder that exists keeps its permissions. */
  private static void makePrivateFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        try {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } catch (IOException e) {
          // Some file systems have no permissions to set.
        }
      }
    }
  }

  private <T> T transact(Storage.Ending ending, Function<Transaction, T> work) {
    try (TariffCatalogue.Lease lease = catalogue.lease()) {
      return storage()
          .transact(ending, records -> work.apply(new Transaction(records, lease.sets())));
    }
  }
}
