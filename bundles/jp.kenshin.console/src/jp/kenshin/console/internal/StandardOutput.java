package jp.kenshin.console.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Standard output. A file that is full is a fault; a reader that has had enough, as head, is not.
 */
@NonNullByDefault({})
final class StandardOutput extends FileOutputStream {
  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if (!isPipe()) {
        throw e;
      }
    }
  }

  private boolean isPipe() {
    try {
      getChannel().position();
      return false;
    } catch (IOException cannotSeek) {
      return true;
    }
  }
}
