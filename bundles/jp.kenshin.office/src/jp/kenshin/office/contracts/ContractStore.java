package jp.kenshin.office.contracts;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps contracts, with every revision that was ever saved. */
public interface ContractStore {
  Map<String, Contract> find(Collection<String> ids);

  List<Contract> at(Collection<SupplyPoint> points);

  /** How many contracts each supply point has or had; one without any is left out. */
  Map<SupplyPoint, Long> countAt(Collection<SupplyPoint> points);

  List<Contract> ofCustomer(String customerId);

  /** The next contracts in the order of their ids. The empty id comes before all. */
  List<Contract> after(String id, int limit);

  /** Those after one id, up to and including another, or to the end. */
  List<Contract> between(String after, @Nullable String last);

  /** The id of every {@code step}th contract, in order: where to cut the portfolio into chunks. */
  List<String> everyNthId(int step);

  long count();

  /** Those whose {@link SearchKey} holds the key; all of them for the empty key. */
  Rows<ContractSummary> search(String key);

  /**
   * Stores each as its next revision.
   *
   * @throws Conflict if one was saved by somebody else since it was read
   */
  void save(List<Contract> contracts, String user, long importId);

  /** Oldest first. */
  List<ContractRevision> revisions(String id);
}
