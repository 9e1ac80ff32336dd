package jp.kenshin.exchange.internal.source;

import jp.kenshin.kernel.text.Text;

/** The bytes that one archive may still unpack to. */
final class Allowance {
  private final long limit;
  private long taken;

  Allowance(long packedBytes) {
    limit = Limits.unpackedBytes(packedBytes);
  }

  void take(long bytes) {
    if (bytes < 0 || bytes > limit - taken) {
      throw Limits.exceeded(Text.of("展開後のバイト数", "the unpacked size, in bytes,"), limit);
    }
    taken += bytes;
  }
}
