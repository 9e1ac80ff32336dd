package jp.kenshin.office.invoices;

import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.PlanId;

/**
 * The supply that an invoice is for, and the tariff that rated it.
 *
 * @param plan the plan on the last billed day
 * @param version the tariff bundle's
 */
public record RatedOn(
    SupplyPoint point, PlanId plan, Text planName, Voltage voltage, String version) {}
