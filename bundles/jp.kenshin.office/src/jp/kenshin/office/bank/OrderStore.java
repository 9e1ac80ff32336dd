package jp.kenshin.office.bank;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.listing.Rows;

/** Keeps the orders that went to banks, and what became of each line. */
public interface OrderStore {
  /** An order with its lines counted. The count and the amount leave out cancelled lines. */
  record Summary(Order order, long count, Yen amount, long requested, long failed) {}

  void add(Order order);

  void add(List<OrderItem> items);

  /** Stores a line's state and answer. */
  void update(OrderItem item);

  void markWritten(long number);

  Optional<Order> find(long number);

  Summary summary(Order order);

  /** Newest first. */
  Rows<Order> orders(BankOrder.Kind kind);

  /** An order's lines, by contract. */
  Rows<OrderItem> items(long number);

  /** Every line that these contracts ever had, oldest first. */
  List<OrderItem> ofContracts(Collection<String> contractIds);

  List<OrderItem> ofCustomerNumbers(Collection<String> customerNumbers);

  /** Every debit that failed, newest first. */
  Rows<OrderItem> failures();

  /** The highest customer number given out so far, or 0. */
  long lastCustomerNumber();
}
