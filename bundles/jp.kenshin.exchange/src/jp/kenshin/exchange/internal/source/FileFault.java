package jp.kenshin.exchange.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Conflict;

/** A fault that ends the reading of a file, with the place where it was met. */
public final class FileFault extends Refusal {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final long row;

  private FileFault(String source, long row, Text reason, Exception cause) {
    super(reason, cause);
    this.source = source;
    this.row = row;
  }

  /** Row 0 means the file as a whole. A fault that already has its place keeps it. */
  public static Refusal at(String source, long row, Refusal cause) {
    return isOfTheFile(cause) ? new FileFault(source, row, cause.reason(), cause) : cause;
  }

  /** False for a refusal that passes on another failure, such as that of the database. */
  public static boolean isOfTheFile(Refusal refusal) {
    return !(refusal instanceof Conflict) && refusal.getCause() == null;
  }

  public static Refusal at(String source, IOException cause) {
    return new FileFault(source, 0, explain(cause), cause);
  }

  public String source() {
    return source;
  }

  public long row() {
    return row;
  }

  private static Text explain(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return Text.of("ファイルがありません。パスを確認してください", "there is no such file; check the path");
    }
    if (cause instanceof AccessDeniedException) {
      return Text.of("読み取る権限がありません", "you have no permission to read it");
    }
    String detail = String.valueOf(cause.getMessage());
    if (cause instanceof ZipException || cause instanceof EOFException) {
      return Text.of(
          "ZIP または Excel ブックが壊れているか、パスワード付きです。入手し直すか、展開してから取り込んでください（{0}）",
          "the ZIP or workbook is damaged or has a password; get it again, or unpack it first ({0})",
          detail);
    }
    return Text.of("読み取れません（{0}）", "it cannot be read ({0})", detail);
  }
}
