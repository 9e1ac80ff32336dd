package jp.kenshin.kernel.demand;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.Holds;
import jp.kenshin.kernel.charge.Parts;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Usage;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/**
 * A month's contract power (契約電力): agreed (協議制) where the contract gives {@code kw}; otherwise
 * measured (実量制), the largest demand of this bill month and the 11 before.
 */
public final class ContractPower {
  /** From this demand on, the contract power is to be agreed. */
  public static final long AGREED_FROM_KW = 500;

  public static final String EQUIPMENT_INCREASE = "equipment-increase";

  private static final Field DEMAND_BEFORE =
      Field.of("max_kw_before", "増設前の最大需要電力", "maximum demand before it (kW)", FieldType.DECIMAL)
          .between("0", "1000000");

  private final Worksheet sheet;
  private final Kw maximum;
  private final DemandHistory history;

  /** The measured power from the period's first day, and from each increase that raised it. */
  private final Dated<Kw> measured;

  public ContractPower(Worksheet sheet) {
    this.sheet = sheet;
    this.maximum = maximumOf(sheet);
    this.history = DemandHistory.of(sheet.request());
    boolean allAgreed = true;
    for (Part part : sheet.request().parts()) {
      allAgreed &= isAgreed(part.fields());
    }
    this.measured = allAgreed ? Dated.from(sheet.period().days().first(), maximum) : measure();
  }

  /** The event that splits a month where more equipment raises the measured power. */
  public static EventType equipmentIncrease(Clause clause) {
    return new EventType(
        EQUIPMENT_INCREASE,
        Text.of("受電設備の増設", "Increase of equipment"),
        clause,
        List.of(DEMAND_BEFORE),
        0);
  }

  public static boolean isAgreed(Values fields) {
    return fields.has(ContractSize.KW.field());
  }

  /** The month's maximum demand, corrected for loss. */
  public Kw maximum() {
    return maximum;
  }

  /** The parts with their usage, cut where more equipment raised the measured power. */
  public List<Segment> segments(List<Part> parts) {
    List<Part> cut =
        Parts.cut(parts, part -> isAgreed(part.fields()) ? List.of() : measured.revisions());
    return sheet.share(cut, part -> of(part).value());
  }

  public Kw of(Part part) {
    return isAgreed(part.fields())
        ? new Kw(ContractSize.KW.whole(part.fields()))
        : measured.on(part.days().first());
  }

  /** Where a part's contract power came from. */
  Text source(Part part) {
    if (isAgreed(part.fields())) {
      return Text.of("契約電力は協議による", "agreed contract power");
    }
    YearMonth month = sheet.period().billMonth();
    return Text.of(
        "契約電力は {0} 分の最大需要電力",
        "contract power is the maximum demand of {0}",
        of(part).value() > history.maximum().value() ? month : history.setIn().orElse(month));
  }

  /** The maximum demand of some of the period's days. The reading's figure stands for the peak. */
  Kw maximumOn(Days days) {
    Usage usage = sheet.usage();
    Kw own = usage.loss().correct(usage.halfHours().maxDemand(days));
    return own.equals(usage.peak()) || own.value() > maximum.value() ? maximum : own;
  }

  private Dated<Kw> measure() {
    if (!history.missing().isEmpty()) {
      sheet.note(history.gap());
    }
    if (maximum.value() >= AGREED_FROM_KW) {
      sheet.flag(
          Text.of(
              "最大需要電力が {0} になりました。契約電力を協議で定めてください",
              "Maximum demand reached {0}; agree a contract power with the customer", maximum));
    }
    Days days = sheet.period().days();
    List<SupplyEvent> increases = new ArrayList<>(sheet.request().eventsOf(EQUIPMENT_INCREASE));
    increases.removeIf(
        event -> !event.first().isAfter(days.first()) || !days.contains(event.first()));
    Kw power = history.maximum();
    if (increases.isEmpty() || maximum.value() <= power.value()) {
      return Dated.from(days.first(), power.max(maximum));
    }
    Dated<Kw> steps = Dated.from(days.first(), power.max(maximumBefore(increases.get(0))));
    for (int at = 0; at < increases.size(); at++) {
      boolean isLast = at + 1 == increases.size();
      LocalDate day = increases.get(at).first();
      if (isLast || increases.get(at + 1).first().isAfter(day)) {
        steps =
            steps.revised(
                day, steps.on(day).max(isLast ? maximum : maximumBefore(increases.get(at + 1))));
      }
    }
    return steps;
  }

  private Kw maximumBefore(SupplyEvent increase) {
    Optional<BigDecimal> given = increase.values().findDecimal(DEMAND_BEFORE);
    if (given.isPresent()) {
      return sheet.usage().loss().correct(Kw.rounded(given.get()));
    }
    if (!sheet.usage().hasHalfHours()) {
      throw new MissingInput(
          MissingInput.Input.USAGE,
          Text.of(
              "{0} の増設より前の最大需要電力がわかりません。30 分値を取り込むか、増設の記録に {1} を入力してください",
              "The demand before the increase of {0} is not known; import the half-hours, or give the event {1}",
              increase.first(),
              DEMAND_BEFORE.name()));
    }
    return maximumOn(Days.until(sheet.period().days().first(), increase.first()));
  }

  private static Kw maximumOf(Worksheet sheet) {
    Usage usage = sheet.usage();
    BigDecimal read = sheet.request().reading().maxKw();
    boolean readsOtherDays = !sheet.period().read().equals(usage.days());
    if (read != null && !(readsOtherDays && usage.hasHalfHours())) {
      return usage.loss().correct(Kw.rounded(read));
    }
    if (usage.hasHalfHours()) {
      return usage.peak();
    }
    if (sheet.isUnused()) {
      return new Kw(0);
    }
    throw Holds.reading(Text.of("最大需要電力", "maximum demand"), "max_kw", usage.days());
  }
}
