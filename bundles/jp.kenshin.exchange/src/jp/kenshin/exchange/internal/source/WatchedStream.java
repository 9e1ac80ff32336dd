package jp.kenshin.exchange.internal.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Progress;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reports how far a large file has been read, and stops there if the user cancels. */
final class WatchedStream extends FilterInputStream {
  private static final int MEGABYTE = 1 << 20;

  private final Progress progress;
  private final Text task;
  private final long size;
  private long done;

  WatchedStream(InputStream in, String name, long size, Progress progress) {
    super(in);
    this.progress = progress;
    this.task = Text.of("{0} を取り込み中（MB）", "Importing {0} (MB)", name);
    this.size = size;
  }

  @Override
  @NonNullByDefault({})
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    long before = done / MEGABYTE;
    done += Math.max(count, 0);
    if (done / MEGABYTE > before) {
      progress.step(task, done / MEGABYTE, size / MEGABYTE);
    }
    return count;
  }
}
