package jp.kenshin.office.catalogue;

import java.util.Optional;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.Tables;

/** Keeps the rows that operators supply to tariff sets. */
public interface TariffTableStore {
  /** Rows come in the order of their keys. */
  Tables of(String set);

  Optional<Values> find(String set, String table, String key);

  void put(String set, String table, String key, Values row, long importId);
}
