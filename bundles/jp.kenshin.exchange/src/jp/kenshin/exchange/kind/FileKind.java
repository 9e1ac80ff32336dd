package jp.kenshin.exchange.kind;

import java.io.IOException;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Labelled;

/**
 * A Declarative Service that reads one kind of file for {@code import KIND FILE…}. Folders and ZIP
 * files are opened for it, and all files of one command share a transaction.
 */
public interface FileKind extends Labelled {
  /** The word after {@code import}. */
  String kind();

  /** What the user may have to say because the file does not. */
  default List<Field> options() {
    return List.of();
  }

  /**
   * Reads one file. It rejects a record through its batch, or the whole file by throwing a {@link
   * Refusal}, to which the file's name is added.
   */
  void read(InputFile file, ImportRun run) throws IOException;

  /** Called after the last file, if all were sound. */
  default void finish(ImportRun run) {}
}
