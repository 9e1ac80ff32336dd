package jp.kenshin.office.contracts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.catalogue.PlanId;

/** A contract's dated fields, the office's and its tariff set's, from one day on. */
public record ContractVersion(LocalDate effective, Values values) {
  public PlanId plan() {
    return PlanId.parse(values.text(ContractFields.PLAN));
  }

  public String customerName() {
    return values.text(ContractFields.NAME);
  }

  public PaymentMethod payment() {
    return Coded.parse(PaymentMethod.class, values.text(ContractFields.PAYMENT));
  }

  /** The regular reading date in a month. A 31st falls on a shorter month's last day. */
  public LocalDate readingDate(YearMonth month) {
    return month.atDay(
        (int) Math.min(values.integer(ContractFields.READING_DAY), month.lengthOfMonth()));
  }

  static ContractVersion inForce(List<ContractVersion> versions, LocalDate day) {
    ContractVersion found = versions.get(0);
    for (ContractVersion version : versions) {
      if (!version.effective().isAfter(day)) {
        found = version;
      }
    }
    return found;
  }
}
