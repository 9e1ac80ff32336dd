package jp.kenshin.exchange.internal.source;

import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** How large an input may be. Each limit is far above real use and keeps the heap small. */
public final class Limits {
  public static final int CELL_CHARACTERS = 10_000;
  public static final int ROW_CHARACTERS = 200_000;
  public static final int COLUMNS = 16_384;
  public static final int ROWS_ABOVE_HEADER = 50;
  public static final int XML_DEPTH = 64;
  public static final int XML_NAMES = 10_000;
  public static final int XML_TOKEN_CHARACTERS = 1 << 20;
  public static final int FILES = 100_000;
  public static final int FOLDER_DEPTH = 16;
  public static final int ARCHIVE_DEPTH = 3;
  public static final int ARCHIVE_INDEX_BYTES = 16 << 20;
  public static final int WORKBOOK_PARTS = 100_000;

  private static final long UNPACKED_AT_LEAST = 64L << 20;
  private static final long UNPACKED_AT_MOST = 64L << 30;
  private static final int UNPACKED_RATIO = 200;

  private Limits() {}

  /** What an archive of this size may unpack to, the archives inside it included. */
  static long unpackedBytes(long packedBytes) {
    return Math.min(UNPACKED_AT_MOST, Math.max(UNPACKED_AT_LEAST, packedBytes * UNPACKED_RATIO));
  }

  public static Refusal exceeded(Text what, long limit) {
    return Refusal.of(
        "{0}が上限（{1}）を超えています。ファイルが正しいか確認してください",
        "{0} is over the limit of {1}; check that this is the right file",
        what,
        Figures.grouped(limit));
  }

  public static Refusal cellTooLong() {
    return exceeded(Text.of("セルの文字数", "the length of a cell"), CELL_CHARACTERS);
  }

  public static Refusal tooManyColumns() {
    return exceeded(Text.of("列の数", "the number of columns"), COLUMNS);
  }
}
