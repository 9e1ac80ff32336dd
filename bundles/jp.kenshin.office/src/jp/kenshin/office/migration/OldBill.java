package jp.kenshin.office.migration;

import java.time.YearMonth;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import org.eclipse.jdt.annotation.Nullable;

/** What the old system billed a contract for a bill month. */
public record OldBill(String contractId, YearMonth billMonth, Yen total, @Nullable Kwh kwh) {}
