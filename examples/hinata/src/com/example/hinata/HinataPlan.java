package com.example.hinata;

import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static jp.kenshin.kernel.charge.TimeBands.band;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.charge.Catalog;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Dated;
import jp.kenshin.kernel.charge.DaysOff;
import jp.kenshin.kernel.charge.EnergyCharge;
import jp.kenshin.kernel.charge.Hours;
import jp.kenshin.kernel.charge.Levies;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Tiers;
import jp.kenshin.kernel.charge.TimeBands;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** A plan of the made-up terms in this folder's README, with every edition of its prices. */
record HinataPlan(String id, Text label, Clause clause, Dated<Prices> editions) implements Plan {
  /** A price table, tax included. */
  record Prices(Price perKva, EnergyCharge energy) {}

  private static final LocalDate IN_FORCE = LocalDate.of(2020, 4, 1);

  private static final HinataPlan STANDARD =
      new HinataPlan(
          "standard",
          Text.of("ひなたスタンダード", "Hinata Standard"),
          Clause.of("§3"),
          Dated.from(
                  IN_FORCE,
                  new Prices(Price.of("280.00"), Tiers.upTo(200, "27.00").beyond("31.00")))
              .revised(
                  LocalDate.of(2025, 4, 1),
                  new Prices(Price.of("300.00"), Tiers.upTo(200, "28.00").beyond("32.00"))));

  private static final HinataPlan NIGHT =
      new HinataPlan(
          "night",
          Text.of("ひなたナイト", "Hinata Night"),
          Clause.of("§4"),
          Dated.from(
              IN_FORCE,
              new Prices(
                  Price.of("300.00"),
                  TimeBands.of(
                      DaysOff.holidaysAnd(SATURDAY, SUNDAY),
                      band(Text.of("平日昼間", "weekday"), Hours.between(8, 22).onWorkdays(), "36.00"),
                      band(Text.of("夜間・休日", "nights and days off"), Hours.OTHERWISE, "24.00")))));

  static final Catalog<HinataPlan> ALL = new Catalog<>(List.of(STANDARD, NIGHT));
  static final List<Field> FIELDS = List.of(ContractSize.KVA.field().required(), Levies.RELIEF);

  @Override
  public Area area() {
    return Area.TOKYO;
  }

  @Override
  public Voltage voltage() {
    return Voltage.LV;
  }

  @Override
  public List<Field> fields() {
    return FIELDS;
  }

  @Override
  public List<PriceRow> prices(LocalDate day) {
    Prices prices = editions.on(day);
    List<PriceRow> rows = new ArrayList<>(prices.energy().prices(clause));
    rows.add(0, new PriceRow(MonthlyCharge.BASIC, prices.perKva(), Text.plain("kVA"), clause));
    return rows;
  }
}
