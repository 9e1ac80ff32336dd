package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.demand.DemandCharges;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The lines for back-up supply (自家発補給料金, §14(1)④(ハ)). */
final class BackupCharges {
  private static final Clause CLAUSE = Clause.of("§14(1)④");

  private final Worksheet sheet;
  private final DemandCharges demand;
  private final BackupSplit split;

  BackupCharges(Worksheet sheet, DemandCharges demand, BackupSplit split) {
    this.sheet = sheet;
    this.demand = demand;
    this.split = split;
  }

  void addBasic(Segment segment, Proration share) {
    Values fields = segment.fields();
    if (!fields.has(BackupFields.POWER)) {
      return;
    }
    boolean used = !split.uses().isEmpty();
    Text label =
        used
            ? Text.of("自家発補給 基本料金（使用時）", "Back-up basic charge, used")
            : Text.of("自家発補給 基本料金（未使用時）", "Back-up basic charge, unused");
    Price price =
        new Price(fields.decimal(used ? BackupFields.USED_PRICE : BackupFields.UNUSED_PRICE));
    MonthlyCharge charge =
        new MonthlyCharge(Line.of(LineKind.RESERVE, label, power(fields), price, CLAUSE));
    sheet.add(segment, (used ? demand.withPowerFactor(charge) : charge).prorated(share));
  }

  /** Each use's energy with its fuel adjustment. */
  void addEnergy(Clause fuel) {
    for (BackupSplit.Drawn drawn : split.uses()) {
      LocalDate day = drawn.use().event().first();
      Part part = partOn(day);
      boolean announced = drawn.use().wasAnnounced(sheet.calendar());
      Text label =
          announced
              ? Text.of("自家発補給 電力量料金（定期検査時、{0}）", "Back-up energy, inspection ({0})", day)
              : Text.of("自家発補給 電力量料金（事故時、{0}）", "Back-up energy, accident ({0})", day);
      Price price =
          new Price(
              part.fields()
                  .decimal(
                      announced ? BackupFields.INSPECTION_PRICE : BackupFields.ACCIDENT_PRICE));
      sheet.add(
          Line.of(LineKind.ENERGY, label, drawn.kwh(), price, CLAUSE).noting(drawn.working()));
      Text adjustment = Text.of("{0}（自家発補給、{1}）", "{0}, back-up ({1})", Fuel.LABEL, day);
      sheet.add(
          Line.of(
              LineKind.ADJUSTMENT,
              adjustment,
              drawn.kwh(),
              sheet.price(Fuel.ADJUSTMENT, part),
              fuel));
      sheet.alsoSupplied(drawn.kwh());
    }
  }

  /** Back-up power is always agreed, so demand above it is excess demand. */
  void addExcess(Clause clause) {
    Values fields = sheet.request().closingFields();
    if (fields.has(BackupFields.POWER) && split.demand().value() > power(fields).value()) {
      Text label = Text.of("契約超過金（自家発補給）", "Excess demand, back-up");
      demand.addExcess(
          label,
          split.demand(),
          power(fields),
          new Price(fields.decimal(BackupFields.USED_PRICE)),
          clause);
    }
  }

  /** The part in which a use began, or the first if it began in an earlier period. */
  private Part partOn(LocalDate day) {
    List<Part> parts = sheet.request().parts();
    return parts.stream()
        .filter(part -> part.days().contains(day))
        .findFirst()
        .orElse(parts.get(0));
  }

  private static Kw power(Values fields) {
    return Kw.rounded(fields.decimal(BackupFields.POWER));
  }
}
