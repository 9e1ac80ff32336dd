package jp.kenshin.store.internal.contracts;

import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** Lists contracts that meet a condition, in which the table is called {@code c}. */
final class Summaries {
  private Summaries() {}

  static Rows<ContractSummary> where(Sql sql, String condition, @Nullable Object... parameters) {
    return sql.rows(
        "contract_id, customer_id, customer_name, supply_point, plan_id, start_day, end_day, reading_day, payment",
        "contract c WHERE " + condition,
        "contract_id",
        row ->
            new ContractSummary(
                row.text(),
                row.text(),
                row.text(),
                row.text(),
                row.text(),
                row.date(),
                row.dateOrNull(),
                row.integer(),
                row.coded(PaymentMethod.class)),
        parameters);
  }
}
