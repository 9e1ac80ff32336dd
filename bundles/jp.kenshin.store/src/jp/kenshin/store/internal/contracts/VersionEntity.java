package jp.kenshin.store.internal.contracts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.core.Packing;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One dated version in one revision of a contract. Two who save the same revision collide on it.
 */
@Entity
@Table(name = "contract_version")
public class VersionEntity {
  @Id
  @Column(name = "contract_id")
  private String contractId = "";

  @Id
  @Column(name = "revision")
  private int revision;

  @Id
  @Column(name = "place")
  private int place;

  @Column(name = "effective")
  private LocalDate effective = LocalDate.EPOCH;

  @Column(name = "fields")
  private String fields = "";

  @Column(name = "end_day")
  private @Nullable LocalDate end;

  @Column(name = "saved_by")
  private String user = "";

  @Column(name = "saved_at")
  private long at;

  @Column(name = "import_id")
  private long importId;

  static VersionEntity of(Contract contract, int place, String user, long importId) {
    VersionEntity entity = new VersionEntity();
    entity.contractId = contract.id();
    entity.revision = contract.revision() + 1;
    entity.place = place;
    entity.effective = contract.versions().get(place).effective();
    entity.fields = Packing.pack(contract.versions().get(place).values());
    entity.end = contract.end();
    entity.user = user;
    entity.at = Instant.now().toEpochMilli();
    entity.importId = importId;
    return entity;
  }
}
