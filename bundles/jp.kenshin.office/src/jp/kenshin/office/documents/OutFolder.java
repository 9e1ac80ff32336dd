package jp.kenshin.office.documents;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;

/** A folder in which each file appears whole or not at all. */
public final class OutFolder {
  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final boolean isDryRun;

  /** Makes the folder, or refuses one that cannot be written. A dry run touches nothing. */
  public OutFolder(Path folder, Caller caller) {
    this.folder = folder;
    isDryRun = caller.dryRun();
    try {
      if (!isDryRun && !Files.isWritable(Files.createDirectories(folder))) {
        throw new IOException("read-only");
      }
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "{0} は書き込めるフォルダーではありません。--out に別のフォルダーを指定してください",
              "{0} is not a folder that can be written to; name another with --out", folder),
          e);
    }
  }

  /** Writes what can be made again at any time, and so need not outlast a power cut. */
  public Path write(String name, Content content) {
    return write(name, content, false);
  }

  /** Writes a file that is on disk when the call returns. */
  public Path writeDurably(String name, Content content) {
    return write(name, content, true);
  }

  private Path write(String name, Content content, boolean isDurable) {
    try {
      Path file = folder.resolve(name);
      if (!isDryRun) {
        replace(file, content, isDurable);
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw new Refusal(
          Text.of(
              "{0} を {1} に書き込めません（{2}）。空き容量と権限を確かめて、もう一度実行してください",
              "{0} cannot be written to {1} ({2}); check space and permissions, then run this again",
              name,
              folder,
              String.valueOf(e.getMessage())),
          e);
    }
  }

  private static void replace(Path file, Content content, boolean isDurable) throws IOException {
    Path part = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      Files.deleteIfExists(part);
      try (FileChannel channel =
              FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
        content.writeTo(out);
        out.flush();
        if (isDurable) {
          channel.force(true);
        }
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
