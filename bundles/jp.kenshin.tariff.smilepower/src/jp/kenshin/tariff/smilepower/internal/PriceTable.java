package jp.kenshin.tariff.smilepower.internal;

import jp.kenshin.kernel.charge.EnergyCharge;
import jp.kenshin.kernel.charge.Tiers;

/** One plan's table in 別表2-1, tax included. */
record PriceTable(Basic basic, EnergyCharge energy, AtNoUse atNoUse) {
  /** What the plan's own text says of the basic charge in a month without use. */
  enum AtNoUse {
    HALF,
    WHOLE
  }

  /** A minimum charge, which is never halved, and the tiers above its block. */
  static PriceTable withMinimum(long kwh, String price, Tiers tiers) {
    return new PriceTable(Basic.minimum(kwh, price), tiers.above(kwh), AtNoUse.WHOLE);
  }
}
