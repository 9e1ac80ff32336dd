package jp.kenshin.office.retailers;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;

/** Keeps the retailers. */
public interface RetailerStore {
  Optional<Retailer> find(String set);

  /** By tariff set. */
  List<Retailer> all();

  void put(Retailer retailer, long importId);

  /** The set's retailer, or a refusal that says how to supply it. */
  default Retailer require(String set) {
    return find(set)
        .orElseThrow(
            () ->
                Refusal.of(
                    "{0} の事業者情報がありません。import retailers FILE で取り込んでください（ひな形は template retailers）",
                    "There are no retailer's details for {0}; supply them with import retailers FILE"
                        + " (template retailers writes an empty sheet)",
                    set));
  }
}
