package jp.kenshin.tariff.fbit.internal;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;

/** The contract fields of back-up supply for a customer's own generation (自家発補給電力, §14(1)④). */
final class BackupFields {
  static final Field POWER =
      Field.of("backup_kw", "自家発補給の契約電力", "back-up power (kW)", FieldType.DECIMAL)
          .between("1", "1000000");
  static final Field USED_PRICE = price("backup_used_price", "使用時基本料金単価", "basic price when used");
  static final Field UNUSED_PRICE =
      price("backup_unused_price", "未使用時基本料金単価", "basic price when unused");
  static final Field INSPECTION_PRICE =
      price("backup_inspection_price", "定期検査時単価", "energy price for inspection");
  static final Field ACCIDENT_PRICE =
      price("backup_accident_price", "事故時単価", "energy price for an accident");

  /** Agreed in advance (§14(1)④(ニ)c). A back-up supply with a meter of its own needs none. */
  static final Field BASELINE =
      Field.choice(
          "backup_baseline",
          "自家発補給の基準電力",
          "back-up baseline",
          Stream.of(Baseline.values()).map(baseline -> Choice.of(baseline)).toList());

  /** All are given, or none. */
  static final List<Field> PRICING =
      List.of(POWER, USED_PRICE, UNUSED_PRICE, INSPECTION_PRICE, ACCIDENT_PRICE);

  private BackupFields() {}

  private static Field price(String name, String ja, String en) {
    return Field.of(name, "自家発補給の" + ja, "back-up " + en, FieldType.DECIMAL).between("0", "100000");
  }
}
