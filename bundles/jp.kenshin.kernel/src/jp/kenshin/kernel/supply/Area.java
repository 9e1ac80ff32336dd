package jp.kenshin.kernel.supply;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** A grid operator's area, in the order of the codes that begin a supply point's number. */
public enum Area implements Coded {
  HOKKAIDO("北海道", "Hokkaido"),
  TOHOKU("東北", "Tohoku"),
  TOKYO("東京", "Tokyo"),
  CHUBU("中部", "Chubu"),
  HOKURIKU("北陸", "Hokuriku"),
  KANSAI("関西", "Kansai"),
  CHUGOKU("中国", "Chugoku"),
  SHIKOKU("四国", "Shikoku"),
  KYUSHU("九州", "Kyushu"),
  OKINAWA("沖縄", "Okinawa");

  private final Text label;

  Area(String ja, String en) {
    label = Text.of(ja, en);
  }

  /** From 1 for Hokkaido to 10 for Okinawa. */
  public int number() {
    return ordinal() + 1;
  }

  @Override
  public Text label() {
    return label;
  }
}
