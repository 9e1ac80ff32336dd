package jp.kenshin.kernel.tariff;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.kernel.text.Labelled;

/**
 * One retailer's supply terms (約款). A tariff bundle provides exactly one, as a Declarative Service.
 * It keeps no state that a caller could notice, and is called from several threads at once.
 */
public interface TariffSet extends Labelled {
  /** The word before the slash in {@code SET/PLAN}: lower-case letters, digits and hyphens. */
  String id();

  /** Every plan in every area, including those that the operator's tables define. */
  List<Plan> plans(Tables tables);

  /** Every contract field that any plan may read. */
  List<Field> contractFields();

  /** Every rate that any plan may read, beside {@link RateType#STATUTORY}. */
  List<RateType> rates();

  /**
   * Rates one period. The same request always gives the same bill.
   *
   * @throws MissingInput if an input is missing or contradicts another
   */
  Bill rate(RatingRequest request);

  PaymentTerms payment();

  WorkflowTerms workflows();

  /** Made-up contracts that can be billed on {@link #exampleTables} and the rates' examples. */
  List<Example> examples();

  /** Further columns of a reading. */
  default List<Field> readingFields() {
    return List.of();
  }

  default List<TableType> tables() {
    return List.of();
  }

  default List<EventType> events() {
    return List.of();
  }

  default Tables exampleTables() {
    return Tables.NONE;
  }
}
