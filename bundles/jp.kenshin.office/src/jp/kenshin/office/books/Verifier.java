package jp.kenshin.office.books;

import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Proves that the ledger balances, agrees with the invoices, and that neither was altered. */
@Component(service = Verifier.class)
public final class Verifier {
  private final Office office;

  @Activate
  public Verifier(@Reference Office office) {
    this.office = office;
  }

  /** It needs no tariff bundle, and can run while others post. */
  public Verification verify(Caller caller) {
    return office.read(caller, tx -> new BooksCheck(tx, caller).run());
  }
}
