package jp.kenshin.kernel.rating;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** What a line charges for. Reports and settlements add lines up by kind. */
public enum LineKind implements Coded {
  BASIC("基本料金", "basic charge"),
  RESERVE("予備電力", "reserve"),
  EXCESS_DEMAND("契約超過金", "excess demand"),
  ENERGY("電力量料金", "energy"),
  ADJUSTMENT("調整額", "adjustment"),
  DISCOUNT("割引", "discount"),
  FEE("手数料", "fee"),
  ON_SITE("オンサイト供給", "on-site supply"),
  ADDED_TAX("消費税等相当額", "added tax"),
  SUBSIDY("政府支援", "government subsidy"),
  SURCHARGE("再エネ賦課金", "renewable surcharge");

  private final Text label;

  LineKind(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
