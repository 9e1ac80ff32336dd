package jp.kenshin.office.ledger;

/** An entry as it is stored: with a hash of itself and of all the contract's earlier entries. */
public record Link(Entry entry, String hash) {
  public static Link after(String previousHash, Entry entry) {
    Fingerprint print =
        new Fingerprint()
            .add(previousHash)
            .add(entry.contractId())
            .add(entry.seq())
            .add(entry.date().toEpochDay())
            .add(entry.valueDate().toEpochDay())
            .add(entry.kind().code())
            .add(entry.effect().name())
            .add(entry.kind().counter().name())
            .add(entry.amount().value())
            .add(entry.net().value())
            .add(entry.tax().value())
            .add(entry.taxRate().toString())
            .add(entry.reference())
            .add(entry.key())
            .add(entry.concerns())
            .add(entry.reverses())
            .add(String.valueOf(entry.due()))
            .add(entry.channel().name())
            .add(entry.memo().label())
            .add(entry.memo().detail())
            .add(entry.memo().clause())
            .add(entry.user());
    Sale sale = entry.sale();
    if (sale != null) {
      print
          .add(sale.billMonth().toString())
          .add(sale.plan())
          .add(sale.area().name())
          .add(sale.kwh().value())
          .add(sale.surcharge().value())
          .add(sale.subsidy().sen())
          .add(sale.digest());
    }
    return new Link(entry, print.hex());
  }
}
