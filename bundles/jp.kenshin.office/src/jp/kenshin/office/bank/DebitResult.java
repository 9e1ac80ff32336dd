package jp.kenshin.office.bank;

import java.time.MonthDay;
import jp.kenshin.kernel.money.Yen;

/** One line of a bank's results, with what its heading said. */
public record DebitResult(
    String consignorCode, MonthDay day, String customerNumber, Yen amount, DebitAnswer answer) {}
