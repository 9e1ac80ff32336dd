package jp.kenshin.office.contracts;

import java.time.LocalDate;
import jp.kenshin.kernel.supply.PaymentMethod;
import org.eclipse.jdt.annotation.Nullable;

/** What a list of contracts shows of one: its latest name and plan. */
public record ContractSummary(
    String id,
    String customerId,
    String customerName,
    String supplyPoint,
    String plan,
    LocalDate start,
    @Nullable LocalDate end,
    int readingDay,
    PaymentMethod payment) {}
