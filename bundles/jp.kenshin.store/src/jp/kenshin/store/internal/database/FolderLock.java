package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import jp.kenshin.kernel.text.Refusal;

/**
 * Makes one process the owner of an embedded database, also while its file is being swapped. The
 * system lets go of the lock when the process dies.
 */
final class FolderLock {
  private static final Map<Path, FolderLock> HELD = new HashMap<>();

  private final Path file;
  private final FileChannel channel;
  private int holders;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Within a process the lock is shared, as closing a second channel would release the first's. */
  static FolderLock take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve("kenshin.lock");
    synchronized (HELD) {
      FolderLock lock = HELD.get(file);
      if (lock == null) {
        lock =
            new FolderLock(
                file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        if (lock.channel.tryLock() == null) {
          lock.channel.close();
          throw new Refusal(Faults.inUse(folder));
        }
        HELD.put(file, lock);
      }
      lock.holders++;
      return lock;
    }
  }

  void release() {
    synchronized (HELD) {
      if (--holders == 0) {
        HELD.remove(file);
        try {
          channel.close();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
