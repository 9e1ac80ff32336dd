package jp.kenshin.store.internal.bank;

import java.sql.SQLException;
import java.util.List;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.DebitAnswer;
import jp.kenshin.office.bank.Order;
import jp.kenshin.office.bank.OrderItem;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.core.Packing;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** The columns of orders and their lines. */
final class OrderRows {
  static final String ORDER =
      "order_no, tariff_set, kind, consignor_code, consignor, order_day, made, written";
  static final String ITEM =
      "order_no, contract_id, account, amount, mandate, customer_number, entries, excused, state, answer";

  private OrderRows() {}

  static Sql.Parameters of(Order order) {
    BankOrder heading = order.heading();
    return Sql.row(
        order.number(),
        order.set(),
        heading.kind(),
        heading.consignorCode(),
        pack(heading.consignor()),
        heading.day(),
        order.made(),
        order.isWritten());
  }

  static Sql.Parameters of(OrderItem item) {
    BankOrder.Line line = item.line();
    return Sql.row(
        item.order().number(),
        item.contractId(),
        pack(line.account()),
        line.amount(),
        line.mandate().name(),
        line.customerNumber(),
        Packing.pack(item.entries().stream().map(String::valueOf).toList()),
        item.isExcused(),
        item.state(),
        item.answer());
  }

  static Order order(Row row) throws SQLException {
    return new Order(
        row.number(),
        row.text(),
        new BankOrder(row.coded(BankOrder.Kind.class), row.text(), account(row), row.date()),
        row.date(),
        row.yes());
  }

  /** Reads the columns that follow the order's number. */
  static OrderItem item(Order order, Row row) throws SQLException {
    return new OrderItem(
        order,
        row.text(),
        new BankOrder.Line(
            account(row), row.yen(), BankOrder.Mandate.valueOf(row.text()), row.text()),
        Packing.unpack(row.text()).stream().map(Integer::valueOf).toList(),
        row.yes(),
        row.coded(OrderItem.State.class),
        answer(row.textOrNull()));
  }

  private static @Nullable DebitAnswer answer(@Nullable String code) {
    return code == null ? null : Coded.parse(DebitAnswer.class, code);
  }

  private static String pack(BankAccount account) {
    return Packing.pack(
        List.of(
            account.bankCode(),
            account.branchCode(),
            account.type(),
            account.number(),
            account.holder()));
  }

  private static BankAccount account(Row row) throws SQLException {
    List<String> parts = Packing.unpack(row.text());
    return new BankAccount(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
  }
}
