package jp.kenshin.office.bank;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.office.listing.Rows;

/** Keeps every transfer that a bank has reported. */
public interface IncomingStore {
  /** Whether a notice with this fingerprint was ever added. */
  boolean has(String fingerprint);

  void add(Incoming incoming, String fingerprint, long importId);

  void update(Incoming incoming);

  Optional<Incoming> find(long number);

  /** Those of this amount from this payer's name, oldest first. */
  List<Incoming> like(Transfer transfer);

  /** Those from this payer's name that a clerk matched. */
  List<Incoming> matchedByHand(String payerName);

  /** The queue, oldest first. */
  Rows<Incoming> waiting();

  /** Those that were received on these days, oldest first. */
  Rows<Incoming> received(Days days);
}
