package jp.kenshin.store.internal.jdbc;

import java.util.Arrays;
import jp.kenshin.kernel.usage.HalfHours;

/**
 * Packs half-hourly values into about a byte each: their common divisor, as meters count in steps,
 * then each one's difference from the last, in as few bytes as it needs.
 */
public final class Varints {
  private static final int FORMAT = 1;
  private static final int LONGEST = 5;

  private final byte[] bytes;
  private int at;

  private Varints(byte[] bytes) {
    this.bytes = bytes;
  }

  public static byte[] pack(int[] values) {
    int step = commonDivisor(values);
    Varints out = new Varints(new byte[(values.length + 3) * LONGEST]);
    out.write(FORMAT);
    out.write(values.length);
    out.write(step);
    long last = 0;
    for (int value : values) {
      if (value == HalfHours.MISSING) {
        out.write(0);
      } else {
        long difference = value / step - last;
        last += difference;
        out.write((difference << 1 ^ difference >> 63) + 1);
      }
    }
    return Arrays.copyOf(out.bytes, out.at);
  }

  public static int[] unpack(byte[] bytes) {
    Varints in = new Varints(bytes);
    if (in.read() != FORMAT) {
      throw new IllegalArgumentException("Unknown packing of half-hours");
    }
    int[] values = new int[(int) in.read()];
    long step = in.read();
    long last = 0;
    for (int slot = 0; slot < values.length; slot++) {
      long code = in.read() - 1;
      if (code < 0) {
        values[slot] = HalfHours.MISSING;
      } else {
        last += code >>> 1 ^ -(code & 1);
        values[slot] = (int) (last * step);
      }
    }
    return values;
  }

  private static int commonDivisor(int[] values) {
    int divisor = 0;
    for (int slot = 0; slot < values.length && divisor != 1; slot++) {
      int other = values[slot] == HalfHours.MISSING ? 0 : Math.abs(values[slot]);
      while (divisor != 0 && other % divisor != 0) {
        int rest = other % divisor;
        other = divisor;
        divisor = rest;
      }
      divisor = divisor == 0 ? other : divisor;
    }
    return Math.max(divisor, 1);
  }

  private void write(long number) {
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at++] = (byte) rest;
  }

  private long read() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      number |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
