package jp.kenshin.office.billing;

import java.time.LocalDate;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.office.invoices.Hold;

/** What came of rating a period: a bill, or the reason that it is held. */
public sealed interface Rated {
  Billable billable();

  /** A period with its bill, and the request that gave it. */
  record Billed(Billable billable, RatingRequest request, Bill bill) implements Rated {}

  /** A period that cannot be rated yet. */
  record Held(Billable billable, MissingInput cause) implements Rated {
    public Hold asOf(LocalDate today) {
      return new Hold(
          billable.contract().id(),
          billable.period().billMonth(),
          billable.days(),
          cause.input(),
          cause.reason(),
          today);
    }
  }

  /** The bill, or the hold as a refusal. */
  default Billed require() {
    if (this instanceof Held held) {
      throw held.cause();
    }
    return (Billed) this;
  }
}
