package jp.kenshin.office.core;

import java.util.StringJoiner;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.catalogue.TariffTableStore;
import org.eclipse.jdt.annotation.Nullable;

/** One unit of work: the stores, and the tariff sets that stay in service until it ends. */
public final class Transaction implements Records {
  private final Records records;
  private final InstalledSets sets;
  private final StringJoiner auditNotes = new StringJoiner("; ");
  private @Nullable Plans plans;

  Transaction(Records records, InstalledSets sets) {
    this.records = records;
    this.sets = sets;
  }

  @Override
  public <T> T store(Class<T> port) {
    return records.store(port);
  }

  @Override
  public long nextNumber(String series) {
    return records.nextNumber(series);
  }

  public InstalledSets sets() {
    return sets;
  }

  /** The plans as they stood when first asked for. */
  public Plans plans() {
    Plans known = plans;
    if (known == null) {
      known = new Plans(sets, store(TariffTableStore.class));
      plans = known;
    }
    return known;
  }

  public Settings settings() {
    return store(Settings.class);
  }

  /** Adds to the audit trail's entry what only the work could tell; never an account number. */
  public void noteForAudit(String note) {
    auditNotes.add(note);
  }

  String auditNotes() {
    return auditNotes.toString();
  }
}
