package jp.kenshin.store.internal.contracts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.contracts.SearchKey;
import jp.kenshin.office.core.Conflict;
import org.eclipse.jdt.annotation.Nullable;

/** A contract's fixed fields, its current revision, and what lists show of its latest version. */
@Entity
@Table(name = "contract")
public class ContractEntity {
  @Id
  @Column(name = "contract_id")
  private String id = "";

  @Column(name = "customer_id")
  private String customerId = "";

  @Column(name = "supply_point")
  private String supplyPoint = "";

  @Column(name = "start_day")
  private LocalDate start = LocalDate.EPOCH;

  @Column(name = "end_day")
  private @Nullable LocalDate end;

  @Column(name = "ended_by_notice")
  private boolean endedByNotice;

  @Column(name = "revision")
  private int revision;

  @Column(name = "customer_name")
  private String customerName = "";

  @Column(name = "plan_id")
  private String plan = "";

  @Column(name = "area")
  private String area = "";

  @Column(name = "reading_day")
  private int readingDay;

  @Column(name = "payment")
  private String payment = "";

  @Column(name = "search_key")
  private String searchKey = "";

  /** Becomes the contract's next revision. */
  void revise(Contract contract) {
    if (revision != contract.revision()) {
      throw new Conflict(null);
    }
    ContractVersion latest = contract.latest();
    revision++;

    customerId = contract.customerId();
    supplyPoint = contract.supplyPoint().number();
    start = contract.start();
    end = contract.end();
    endedByNotice = contract.endedByNotice();
    customerName = latest.customerName();
    plan = latest.plan().toString();
    area = contract.area().code();
    readingDay = (int) latest.values().integer(ContractFields.READING_DAY);
    payment = latest.payment().code();
    searchKey = SearchKey.of(contract);
  }
}
