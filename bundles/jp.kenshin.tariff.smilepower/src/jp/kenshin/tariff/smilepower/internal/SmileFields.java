package jp.kenshin.tariff.smilepower.internal;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;

/** The contract fields of Smile Power's plans, beside those for size. */
final class SmileFields {
  static final Field POWER_FACTOR =
      Field.of("power_factor", "力率", "declared power factor (%)", FieldType.DECIMAL)
          .between("1", "100");
  static final Field GREEN = Field.of("green", "再エネ100%", "100% renewable", FieldType.YES_NO);
  static final Field PAPER = Field.of("paper", "請求書郵送", "paper bill", FieldType.YES_NO);

  /** What every plan takes. */
  static final List<Field> COMMON =
      List.of(GREEN, PAPER, Levies.RELIEF, Loss.METERED, Loss.PERCENT);

  static final List<Field> ALL =
      Stream.concat(
              Stream.of(
                  ContractSize.AMPERE.field(),
                  ContractSize.KVA.field(),
                  ContractSize.KW.field(),
                  POWER_FACTOR),
              COMMON.stream())
          .toList();

  private SmileFields() {}
}
