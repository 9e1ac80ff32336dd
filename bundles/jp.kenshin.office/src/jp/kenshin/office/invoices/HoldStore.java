package jp.kenshin.office.invoices;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps the bills that are held. */
public interface HoldStore {
  /** Forgets what was held of these contracts in a bill month, and keeps these holds instead. */
  void replace(YearMonth month, Collection<String> contractIds, List<Hold> holds);

  /** Of a bill month, or of all. */
  Rows<Hold> of(@Nullable YearMonth month);
}
