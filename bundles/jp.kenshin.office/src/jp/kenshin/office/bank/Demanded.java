package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.money.Yen;

/** What one line of an order is to ask for. The parts are those of an {@link OrderItem}. */
record Demanded(LocalDate day, Yen amount, List<Integer> entries, boolean isExcused) {}
