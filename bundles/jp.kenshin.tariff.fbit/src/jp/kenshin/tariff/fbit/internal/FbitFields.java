package jp.kenshin.tariff.fbit.internal;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.demand.DemandHistory;
import jp.kenshin.kernel.demand.Reserve;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;

/** The contract fields. The terms print no price: each is agreed in the contract (§14). */
final class FbitFields {
  static final Field BASIC_PRICE = price("basic_price", "基本料金単価", "basic price per kW");
  static final Field ENERGY_PRICE = price("energy_price", "電力量料金単価", "energy price");
  static final Field SUMMER_PRICE = price("summer_price", "夏季単価", "summer price");
  static final Field PEAK_PRICE = price("peak_price", "ピーク単価", "peak price");
  static final Field NIGHT_PRICE = price("night_price", "夜間単価", "night price");
  static final Field RESERVE_PRICE = price("reserve_price", "予備電力単価", "reserve price per kW");

  static final Field PEAK_FROM = Field.of("peak_from", "ピーク時間の開始", "peak from", FieldType.TIME);
  static final Field PEAK_TO = Field.of("peak_to", "ピーク時間の終了", "peak until", FieldType.TIME);
  static final Field DAY_FROM = Field.of("day_from", "昼間時間の開始", "day band from", FieldType.TIME);
  static final Field DAY_TO = Field.of("day_to", "昼間時間の終了", "day band until", FieldType.TIME);

  /** The fields whose change splits a period (§18(1)②). */
  static final List<Field> PRICING =
      Stream.concat(
              Stream.of(
                  ContractSize.KW.field(),
                  BASIC_PRICE,
                  ENERGY_PRICE,
                  SUMMER_PRICE,
                  PEAK_PRICE,
                  NIGHT_PRICE,
                  PEAK_FROM,
                  PEAK_TO,
                  DAY_FROM,
                  DAY_TO,
                  Reserve.KIND,
                  RESERVE_PRICE,
                  Reserve.OWN_POWER),
              BackupFields.PRICING.stream())
          .toList();

  static final List<Field> ALL =
      Stream.concat(
              PRICING.stream(),
              Stream.of(
                  BackupFields.BASELINE,
                  DemandHistory.NEW_CONNECTION,
                  Levies.RELIEF,
                  Loss.METERED,
                  Loss.PERCENT))
          .toList();

  private FbitFields() {}

  private static Field price(String name, String ja, String en) {
    return Field.of(name, ja, en, FieldType.DECIMAL).between("0", "100000");
  }
}
