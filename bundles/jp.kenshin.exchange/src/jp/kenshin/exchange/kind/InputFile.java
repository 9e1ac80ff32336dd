package jp.kenshin.exchange.kind;

import java.io.IOException;
import java.io.InputStream;

/** A file on disk or inside a ZIP. */
public interface InputFile {
  /** The path, followed by the entry's name if it lies in a ZIP. */
  String source();

  /** The name alone, without folders. */
  String fileName();

  /** Whether it was found in a folder or ZIP, where other kinds of file may lie beside it. */
  boolean isAmongOthers();

  /** The bytes from the start, as often as needed. Reading them reports progress. */
  InputStream open() throws IOException;
}
