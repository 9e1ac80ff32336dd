package jp.kenshin.store.internal.contracts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import jp.kenshin.office.contracts.ContractEvent;
import jp.kenshin.office.core.Packing;
import org.eclipse.jdt.annotation.Nullable;

/** One event of a contract. */
@Entity
@Table(name = "contract_event")
public class EventEntity {
  @Id
  @Column(name = "contract_id")
  private String contractId = "";

  @Id
  @Column(name = "event_no")
  private int number;

  @Column(name = "event_type")
  private String type = "";

  @Column(name = "first_day")
  private LocalDate first = LocalDate.EPOCH;

  @Column(name = "last_day")
  private @Nullable LocalDate last;

  @Column(name = "fields")
  private String fields = "";

  @Column(name = "added_by")
  private String addedBy = "";

  @Column(name = "added_at")
  private long addedAt;

  @Column(name = "withdrawn_by")
  private @Nullable String withdrawnBy;

  static EventEntity of(ContractEvent known, String user) {
    EventEntity entity = new EventEntity();
    entity.contractId = known.contractId();
    entity.number = known.number();
    entity.type = known.event().type();
    entity.first = known.event().first();
    entity.last = known.event().last();
    entity.fields = Packing.pack(known.event().values());
    entity.addedBy = user;
    entity.addedAt = Instant.now().toEpochMilli();
    return entity;
  }

  void withdraw(String user) {
    withdrawnBy = user;
  }
}
