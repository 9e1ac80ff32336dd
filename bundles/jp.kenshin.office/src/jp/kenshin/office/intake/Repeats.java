package jp.kenshin.office.intake;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Remembers a short file's rows, to refuse one that contradicts an earlier one. */
public final class Repeats<K, V> {
  private record Seen<V>(long row, V value) {}

  private final Map<K, Seen<V>> seen = new HashMap<>();

  public void refuseOther(long row, K key, V value) {
    Seen<V> earlier = seen.computeIfAbsent(key, unused -> new Seen<>(row, value));
    if (!Objects.equals(earlier.value(), value)) {
      throw Refusal.of(
          "{0} は {1} 行目にもあり、内容が違います。正しい行だけを残してください",
          "{0} is also in row {1}, with other values; keep only the right row",
          String.valueOf(key),
          earlier.row());
    }
  }

  /** The refusal of a row that contradicts an earlier one whose number is no longer known. */
  public static Text contradiction(Labelled what) {
    return Text.of(
        "{0} はこのファイルの前の行にもあり、内容が違います。正しい行だけを残してください",
        "{0} is also in an earlier row of this file, with other values; keep only the right row",
        what);
  }
}
