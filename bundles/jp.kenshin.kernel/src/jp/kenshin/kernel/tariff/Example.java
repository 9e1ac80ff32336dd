package jp.kenshin.kernel.tariff;

import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.supply.Area;

/**
 * A made-up contract on one of a set's plans, for the demo, the test kit and benchmarks.
 *
 * @param monthlyKwh a typical month's use, which fits the contract's size
 * @param reading the power factor and declared fields that each reading needs, without the kWh
 */
public record Example(
    String plan, Area area, Values fields, long monthlyKwh, MeterReading reading) {}
