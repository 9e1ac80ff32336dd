package jp.kenshin.office.bank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.receivables.Accounts;

/**
 * A contract that a waiting transfer might be for.
 *
 * @param evidence what the two have in common
 */
public record Candidate(String contractId, String customerName, Yen balance, List<Text> evidence) {
  private static final int MOST = 20;

  static final Columns<Candidate> COLUMNS =
      Columns.of(Candidate.class)
          .contract(Candidate::contractId)
          .text("customer_name", "契約者名", "Customer", Candidate::customerName)
          .yen("balance", "残高", "Balance", Candidate::balance)
          .words("evidence", "一致する点", "In common", each -> Text.join(", ", each.evidence()));

  static List<Candidate> all(Transaction tx, Caller caller, Incoming notice) {
    Payers payers = new Payers(tx, caller);
    Accounts accounts = new Accounts(tx, caller);
    Map<String, List<Text>> found = new LinkedHashMap<>();
    BiConsumer<String, Text> note =
        (id, what) -> found.computeIfAbsent(id, unused -> new ArrayList<>()).add(what);
    payers
        .byCode(notice.transfer())
        .forEach(p -> note.accept(p.contractId(), Text.of("依頼人コード", "payer code")));
    payers
        .byName(notice.transfer())
        .forEach(p -> note.accept(p.contractId(), Text.of("名義", "name")));
    Yen left = notice.left();
    accounts
        .holding(LedgerStore.Holding.DEBT)
        .forEach(
            head -> {
              if (head.balance().equals(left) || head.dues().byDate().containsValue(left)) {
                note.accept(head.contractId(), Text.of("金額", "amount"));
              }
            });
    ContractBook contracts = new ContractBook(tx, caller);
    return found.entrySet().stream()
        .sorted(Comparator.comparing(each -> -each.getValue().size()))
        .limit(MOST)
        .map(
            each ->
                new Candidate(
                    each.getKey(),
                    contracts.require(each.getKey()).latest().customerName(),
                    accounts.read(each.getKey()).balance(),
                    each.getValue()))
        .toList();
  }
}
