package jp.kenshin.office.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Packing;

/** An entry as it is stored: with a hash of itself and of all the contract's earlier entries. */
public record Link(Entry entry, String hash) {
  /** Stored chains fix what goes into the hash, and in which order. */
  public static Link after(String previousHash, Entry entry) {
    List<String> parts = new ArrayList<>(32);
    add(parts, previousHash, entry.contractId(), entry.seq(), entry.date(), entry.valueDate());
    add(parts, entry.kind().code(), entry.effect().name(), entry.kind().counter().name());
    add(parts, entry.amount().value(), entry.net().value(), entry.tax().value(), entry.taxRate());
    add(parts, entry.reference(), entry.key(), entry.concerns(), entry.reverses());
    add(parts, Objects.toString(entry.due(), ""), entry.channel().name());
    add(parts, entry.memo().pack(), entry.user());
    Sale sale = entry.sale();
    if (sale != null) {
      add(parts, sale.billMonth(), sale.plan(), sale.area().name(), sale.kwh().value());
      add(parts, sale.surcharge().value(), sale.subsidy().sen(), sale.digest());
    }
    return new Link(entry, Digests.of(Packing.pack(parts)));
  }

  private static void add(List<String> parts, Object... values) {
    for (Object value : values) {
      parts.add(value.toString());
    }
  }
}
