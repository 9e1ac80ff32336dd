package jp.kenshin.office.mail;

import java.util.Collection;
import java.util.Map;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps the record of e-mail. */
public interface DeliveryStore {
  /** The latest attempt for each of these documents that has one, by number. */
  Map<String, Delivery> latest(Collection<String> documents);

  /**
   * Records an attempt before it is made.
   *
   * @throws Conflict if another process has begun the same attempt
   */
  void begin(Delivery delivery);

  /** Records how an attempt ended. */
  void end(Delivery delivery);

  /** One contract's attempts, or all, newest first. */
  Rows<Delivery> list(@Nullable String contractId);

  /** The latest attempts that failed or whose end is not known. */
  Rows<Delivery> unsettled();
}
