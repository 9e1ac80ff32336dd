package jp.kenshin.exchange.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import jp.kenshin.exchange.kind.InputFile;

/** One file that an import was given or has found. */
public final class Source implements InputFile {
  /** Gives a file's bytes. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  private final String source;
  private final boolean isAmongOthers;
  private final Bytes bytes;
  private final Optional<Archive> workbook;

  Source(String source, boolean isAmongOthers, Bytes bytes, Optional<Archive> workbook) {
    this.source = source;
    this.isAmongOthers = isAmongOthers;
    this.bytes = bytes;
    this.workbook = workbook;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public String fileName() {
    return lastName(source);
  }

  @Override
  public boolean isAmongOthers() {
    return isAmongOthers;
  }

  @Override
  public InputStream open() throws IOException {
    return bytes.open();
  }

  /** The file's parts, if it is an Excel workbook. */
  public Optional<Archive> workbook() {
    return workbook;
  }

  static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
