package jp.kenshin.exchange.internal.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.kernel.text.Text;

/** One row's cells in a buffer that is used again, so that a large file makes no garbage. */
public final class Row {
  /** What follows a row's last cell. A file that was cut short has no line end there. */
  public enum Ending {
    LINE_END,
    QUOTE,
    NONE
  }

  /** What {@link #scaled} answers for a cell that needs the full number parser. */
  public static final long NOT_PLAIN = -1;

  private static final int MAX_PLAIN_CHARACTERS = 12;

  private char[] chars = new char[512];
  private int[] ends = new int[64];
  private BitSet numbers = new BitSet();
  private int length;
  private int size;
  private long number;
  private Ending ending = Ending.LINE_END;

  public long number() {
    return number;
  }

  /** The number of cells, empty ones included. */
  public int size() {
    return size;
  }

  public Ending ending() {
    return ending;
  }

  /** The cell as it is written; "" for a column that the row does not have, such as -1. */
  public String text(int column) {
    return has(column) ? new String(chars, start(column), ends[column] - start(column)) : "";
  }

  /** The cell's first character that is no space, or a space if there is none. */
  public char initial(int column) {
    if (has(column)) {
      for (int at = start(column); at < ends[column]; at++) {
        if (!Words.isSpace(chars[at])) {
          return chars[at];
        }
      }
    }
    return ' ';
  }

  public boolean isBlank(int column) {
    return initial(column) == ' ';
  }

  public boolean isStoredNumber(int column) {
    return numbers.get(column);
  }

  public boolean isBlank() {
    for (int column = 0; column < size; column++) {
      if (!isBlank(column)) {
        return false;
      }
    }
    return true;
  }

  /** The columns whose cells are not blank. */
  public int[] filled() {
    return IntStream.range(0, size).filter(column -> !isBlank(column)).toArray();
  }

  /**
   * The cell times ten to the given power, if it is ASCII digits with at most that many decimals;
   * otherwise {@link #NOT_PLAIN}.
   */
  public long scaled(int column, int decimals) {
    if (!has(column)) {
      return NOT_PLAIN;
    }
    int from = start(column);
    int to = ends[column];
    if (from == to || to - from > MAX_PLAIN_CHARACTERS) {
      return NOT_PLAIN;
    }
    long value = 0;
    int point = -1;
    for (int at = from; at < to; at++) {
      int digit = chars[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
      } else if (chars[at] == '.' && point < 0 && at > from) {
        point = at;
      } else {
        return NOT_PLAIN;
      }
    }
    int missing = decimals - (point < 0 ? 0 : to - point - 1);
    for (int step = 0; step < missing; step++) {
      value *= 10;
    }
    return missing < 0 ? NOT_PLAIN : value;
  }

  public Row copy() {
    Row copy = new Row();
    copy.chars = Arrays.copyOf(chars, length);
    copy.ends = Arrays.copyOf(ends, size);
    copy.numbers = (BitSet) numbers.clone();
    copy.length = length;
    copy.size = size;
    copy.number = number;
    copy.ending = ending;
    return copy;
  }

  /** Empties the row, to fill it as the row of this number. */
  public void begin(long rowNumber) {
    number = rowNumber;
    numbers.clear();
    length = 0;
    size = 0;
    ending = Ending.LINE_END;
  }

  public void add(CharSequence cell) {
    for (int at = 0; at < cell.length(); at++) {
      append(cell.charAt(at));
    }
    endCell();
  }

  /** Adds a cell that a workbook stores as a number, whose point is thus surely a decimal one. */
  public void addNumber(String cell) {
    numbers.set(size);
    add(cell);
  }

  void append(char c) {
    if (length == chars.length) {
      grow();
    }
    chars[length++] = c;
  }

  void endCell() {
    requireShortCell();
    if (size == ends.length) {
      if (size >= Limits.COLUMNS) {
        throw Limits.tooManyColumns();
      }
      ends = Arrays.copyOf(ends, Math.min(size * 2, Limits.COLUMNS));
    }
    ends[size++] = length;
  }

  /** Drops the spaces that the unfinished cell holds; false if it holds more than spaces. */
  boolean dropLeadingSpace() {
    for (int at = start(size); at < length; at++) {
      if (!Words.isSpace(chars[at])) {
        return false;
      }
    }
    length = start(size);
    return true;
  }

  int unfinishedLength() {
    return length - start(size);
  }

  void markEnding(Ending found) {
    ending = found;
  }

  private void grow() {
    requireShortCell();
    if (length >= Limits.ROW_CHARACTERS) {
      throw Limits.exceeded(Text.of("1 行の文字数", "the length of a row"), Limits.ROW_CHARACTERS);
    }
    chars = Arrays.copyOf(chars, Math.min(length * 2, Limits.ROW_CHARACTERS));
  }

  private void requireShortCell() {
    if (unfinishedLength() > Limits.CELL_CHARACTERS) {
      throw Limits.cellTooLong();
    }
  }

  private boolean has(int column) {
    return column >= 0 && column < size;
  }

  private int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }
}
