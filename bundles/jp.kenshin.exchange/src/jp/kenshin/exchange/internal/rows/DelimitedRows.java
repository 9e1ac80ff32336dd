package jp.kenshin.exchange.internal.rows;

import java.io.IOException;
import java.io.Reader;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Refusal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Splits CSV and its tab and semicolon kin. Unlike the usual libraries it refuses a quote that is
 * never closed, which would otherwise swallow the rest of the file into one cell.
 */
public final class DelimitedRows implements RowSource {
  private static final int END = -1;
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final int SAMPLE = 8192;

  private final Reader in;
  private final char[] buffer = new char[32 << 10];
  private final Row row = new Row();
  private final char separator;
  private int position;
  private int limit;
  private long number;
  private boolean followsCarriageReturn;
  private @Nullable Refusal undecodable;

  public DelimitedRows(Reader in) throws IOException {
    this.in = in;
    try {
      for (int count = 0; count >= 0 && limit < SAMPLE; ) {
        limit += count;
        count = limit < SAMPLE ? in.read(buffer, limit, buffer.length - limit) : END;
      }
    } catch (Refusal refusal) {
      undecodable = refusal; // Raised when its row is reached.
    }
    separator = Separators.of(new String(buffer, 0, limit));
  }

  @Override
  public @Nullable Row next() throws IOException {
    row.begin(++number);
    int c = read();
    if (c == '\n' && followsCarriageReturn) {
      c = read();
    }
    if (c == END) {
      return null;
    }
    int lastQuoted = -1;
    for (; ; c = read()) {
      if (c == separator) {
        row.endCell();
      } else if (c > '"') {
        row.append((char) c);
      } else if (c == '\n' || c == '\r' || c == END) {
        break;
      } else if (c == '"' && row.dropLeadingSpace()) {
        readQuoted();
        lastQuoted = row.size();
      } else if (c == 0) {
        throw Refusal.of(
            "テキストではないデータ（NUL）があります。ファイルが壊れていないか確認してください",
            "it holds data that is not text (NUL); check whether the file is damaged");
      } else if (c != DOS_END_OF_FILE || peek() != END) {
        row.append((char) c);
      }
    }
    if (c == END) {
      row.markEnding(lastQuoted == row.size() ? Row.Ending.QUOTE : Row.Ending.NONE);
    }
    row.endCell();
    followsCarriageReturn = c == '\r';
    return row;
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public boolean isDelimited() {
    return true;
  }

  /** Where the comma marks decimals, it separates no cells. */
  @Override
  public boolean mayBeContinental() {
    return separator != ',';
  }

  private void readQuoted() throws IOException {
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c == END) {
        throw brokenQuote();
      }
      if (row.unfinishedLength() >= Limits.CELL_CHARACTERS) {
        throw Refusal.of(
            "引用符（\"）が閉じられていないか、セルの文字数が上限（{0}）を超えています",
            "a quote (\") is not closed, or the length of a cell is over the limit of {0}",
            Figures.grouped(Limits.CELL_CHARACTERS));
      }
      row.append((char) (c == '"' ? read() : c));
    }
    for (int c = peek(); c != separator && c != '\n' && c != '\r' && c != END; c = peek()) {
      if (!Words.isSpace((char) c) && c != DOS_END_OF_FILE) {
        throw brokenQuote();
      }
      position++;
    }
  }

  private static Refusal brokenQuote() {
    return Refusal.of(
        "引用符（\"）の対応が取れていません。セル全体を \" で囲み、セル内の \" は \"\" と書きます",
        "a quote (\") is not closed where its cell ends; quote the whole cell, and double any quote inside it");
  }

  private int read() throws IOException {
    return position < limit || fill() ? buffer[position++] : END;
  }

  private int peek() throws IOException {
    return position < limit || fill() ? buffer[position] : END;
  }

  private boolean fill() throws IOException {
    if (undecodable != null) {
      throw undecodable;
    }
    position = 0;
    limit = Math.max(0, in.read(buffer, 0, buffer.length));
    return limit > 0;
  }
}
