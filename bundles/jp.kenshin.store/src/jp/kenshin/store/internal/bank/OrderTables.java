package jp.kenshin.store.internal.bank;

import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.Order;
import jp.kenshin.office.bank.OrderItem;
import jp.kenshin.office.bank.OrderStore;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/**
 * Orders and their lines. The few orders are kept in memory once read, and shared by their lines.
 */
final class OrderTables implements OrderStore {
  private static final String ITEMS = "SELECT " + OrderRows.ITEM + " FROM bank_item WHERE ";

  private final Sql sql;
  private final Map<Long, Order> orders = new HashMap<>();

  OrderTables(Sql sql) {
    this.sql = sql;
  }

  @Override
  public void add(Order order) {
    sql.batch(
        "INSERT INTO bank_order (" + OrderRows.ORDER + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        List.of(order),
        OrderRows::of);
  }

  @Override
  public void add(List<OrderItem> items) {
    sql.batch(
        "INSERT INTO bank_item (" + OrderRows.ITEM + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        items,
        OrderRows::of);
  }

  @Override
  public void update(OrderItem item) {
    sql.update(
        "UPDATE bank_item SET state = ?, answer = ? WHERE order_no = ? AND contract_id = ?",
        item.state(),
        item.answer(),
        item.order().number(),
        item.contractId());
  }

  @Override
  public void markWritten(long number) {
    sql.update("UPDATE bank_order SET written = TRUE WHERE order_no = ?", number);
    orders.remove(number);
  }

  @Override
  public Optional<Order> find(long number) {
    return sql.first(
        "SELECT " + OrderRows.ORDER + " FROM bank_order WHERE order_no = ?",
        OrderRows::order,
        number);
  }

  @Override
  public Rows<Order> orders(BankOrder.Kind kind) {
    return sql.rows(
        OrderRows.ORDER, "bank_order WHERE kind = ?", "order_no DESC", OrderRows::order, kind);
  }

  @Override
  public Summary summary(Order order) {
    return sql.list(
            "SELECT COUNT(*), SUM(amount), SUM(CASE WHEN state = 'requested' THEN 1 ELSE 0 END),"
                + " SUM(CASE WHEN state = 'failed' THEN 1 ELSE 0 END)"
                + " FROM bank_item WHERE order_no = ? AND state <> 'cancelled'",
            row -> new Summary(order, row.number(), row.yen(), row.number(), row.number()),
            order.number())
        .get(0);
  }

  @Override
  public Rows<OrderItem> items(long number) {
    return sql.rows(
        OrderRows.ITEM,
        "bank_item WHERE order_no = ?",
        "order_no, contract_id",
        this::item,
        number);
  }

  @Override
  public List<OrderItem> ofContracts(Collection<String> contractIds) {
    return sql.forKeys(ITEMS + "contract_id = {key} ORDER BY order_no", contractIds, this::item);
  }

  @Override
  public List<OrderItem> ofCustomerNumbers(Collection<String> customerNumbers) {
    return sql.forKeys(
        ITEMS + "customer_number = {key} ORDER BY order_no", customerNumbers, this::item);
  }

  @Override
  public Rows<OrderItem> failures() {
    return sql.rows(
        OrderRows.ITEM,
        "bank_item WHERE  state = 'failed'",
        "order_no DESC, contract_id",
        this::item);
  }

  @Override
  public long lastCustomerNumber() {
    return sql.first(
            "SELECT MAX(customer_number) FROM bank_item",
            row -> "0" + Objects.toString(row.textOrNull(), ""))
        .map(Long::parseLong)
        .orElse(0L);
  }

  private OrderItem item(Row row) throws SQLException {
    return OrderRows.item(orders.computeIfAbsent(row.number(), n -> find(n).orElseThrow()), row);
  }
}
