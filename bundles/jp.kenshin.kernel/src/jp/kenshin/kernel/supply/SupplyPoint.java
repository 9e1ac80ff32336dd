package jp.kenshin.kernel.supply;

import java.util.List;
import jp.kenshin.kernel.text.Refusal;

/** A supply point's number (供給地点特定番号): 22 digits, of which the first two give the area. */
public record SupplyPoint(String number) {
  public static final int DIGITS = 22;

  private static final List<Area> AREAS = List.of(Area.values());

  public SupplyPoint {
    if (number.length() != DIGITS || !isDigits(number)) {
      throw Refusal.of(
          "供給地点特定番号「{0}」が 22 桁の数字ではありません", "The supply point \"{0}\" must be 22 digits", number);
    }
    if (areaNumber(number) < 1 || areaNumber(number) > AREAS.size()) {
      throw Refusal.of(
          "供給地点特定番号「{0}」の先頭 2 桁は 01～10 のエリア番号にしてください",
          "The supply point \"{0}\" must begin with an area's code, 01 to 10", number);
    }
  }

  public Area area() {
    return AREAS.get(areaNumber(number) - 1);
  }

  private static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return true;
  }

  private static int areaNumber(String number) {
    return Integer.parseInt(number, 0, 2, 10);
  }

  @Override
  public String toString() {
    return number;
  }
}
