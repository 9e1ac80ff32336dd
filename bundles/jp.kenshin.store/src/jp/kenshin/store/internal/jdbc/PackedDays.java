package jp.kenshin.store.internal.jdbc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import jp.kenshin.kernel.usage.HalfHours;

/**
 * Packs whole days of half-hourly values into as few bits as each day's spread needs.
 *
 * <p>After the format (8 bits), the number of days (16) and the values' common divisor (32), as
 * meters count in steps, each day has its least value (32), a width (6), and 48 codes of that
 * width: 0 for a missing value, else one more than the steps above the least.
 */
public final class PackedDays {
  private static final int FORMAT = 1;
  private static final int WIDTH_BITS = 6;

  /** Bits are moved a word at a time, so the array reaches a word beyond the last of them. */
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private int bit;
  private long unfinishedByte;

  private PackedDays(byte[] bytes) {
    this.bytes = bytes;
  }

  public static byte[] pack(int[] values) {
    int step = commonDivisor(values);
    PackedDays out = new PackedDays(new byte[values.length * 5 + 2 * Long.BYTES]);
    out.write(FORMAT, Byte.SIZE);
    out.write(values.length / HalfHours.PER_DAY, Short.SIZE);
    out.write(step, Integer.SIZE);
    for (int from = 0; from < values.length; from += HalfHours.PER_DAY) {
      out.writeDay(values, from, step);
    }
    return Arrays.copyOf(out.bytes, (out.bit + Byte.SIZE - 1) / Byte.SIZE);
  }

  public static int[] unpack(byte[] bytes) {
    PackedDays in = new PackedDays(Arrays.copyOf(bytes, bytes.length + Long.BYTES));
    if (in.read(Byte.SIZE) != FORMAT) {
      throw new IllegalArgumentException("Unknown packing of half-hours");
    }
    int[] values = new int[(int) in.read(Short.SIZE) * HalfHours.PER_DAY];
    long step = in.read(Integer.SIZE);
    for (int from = 0; from < values.length; from += HalfHours.PER_DAY) {
      int least = (int) in.read(Integer.SIZE);
      int width = (int) in.read(WIDTH_BITS);
      for (int slot = from; slot < from + HalfHours.PER_DAY; slot++) {
        long code = in.read(width);
        values[slot] = code == 0 ? HalfHours.MISSING : (int) (least + (code - 1) * step);
      }
    }
    return values;
  }

  private void writeDay(int[] values, int from, int step) {
    long least = Integer.MAX_VALUE;
    long most = HalfHours.MISSING;
    for (int slot = from; slot < from + HalfHours.PER_DAY; slot++) {
      least = values[slot] == HalfHours.MISSING ? least : Math.min(least, values[slot]);
      most = Math.max(most, values[slot]);
    }
    int width = most < least ? 0 : Long.SIZE - Long.numberOfLeadingZeros((most - least) / step + 1);
    write(least, Integer.SIZE);
    write(width, WIDTH_BITS);
    for (int slot = from; slot < from + HalfHours.PER_DAY; slot++) {
      long above = values[slot] - least;
      write(values[slot] == HalfHours.MISSING ? 0 : (step == 1 ? above : above / step) + 1, width);
    }
  }

  private static int commonDivisor(int[] values) {
    int divisor = 0;
    for (int slot = 0; slot < values.length && divisor != 1; slot++) {
      int rest = values[slot] == HalfHours.MISSING ? 0 : Math.abs(values[slot]);
      int larger = divisor;
      while (rest != 0) {
        int next = larger % rest;
        larger = rest;
        rest = next;
      }
      divisor = larger;
    }
    return Math.max(divisor, 1);
  }

  private void write(long number, int bits) {
    int used = bit & 7;
    long word = unfinishedByte | (number & (1L << bits) - 1) << used;
    WORDS.set(bytes, bit >>> 3, word);
    unfinishedByte = word >>> (used + bits & ~7);
    bit += bits;
  }

  private long read(int bits) {
    long word = (long) WORDS.get(bytes, bit >>> 3) >>> (bit & 7);
    bit += bits;
    return word & (1L << bits) - 1;
  }
}
