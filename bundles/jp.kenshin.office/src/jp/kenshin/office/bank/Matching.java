package jp.kenshin.office.bank;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.receivables.Accounts;

/** Decides whose a transfer is: by payer code, then by name and amount, and never by a guess. */
final class Matching {
  /**
   * Who pays what, and on what ground.
   *
   * @param shares empty if the transfer has to wait
   */
  record Verdict(Map<String, Yen> shares, Text ground) {
    static Verdict doubt(String ja, String en, List<Payers.Payer> payers) {
      String ids =
          payers.stream().limit(5).map(Payers.Payer::contractId).collect(Collectors.joining(", "));
      return new Verdict(Map.of(), Text.of(ja, en, payers.size() > 5 ? ids + ", …" : ids));
    }
  }

  private final Payers payers;
  private final Accounts accounts;

  Matching(Payers payers, Accounts accounts) {
    this.payers = payers;
    this.accounts = accounts;
  }

  Verdict of(Transfer transfer) {
    List<Payers.Payer> coded = payers.byCode(transfer);
    List<Payers.Payer> found = coded.isEmpty() ? payers.byName(transfer) : coded;
    List<Payers.Payer> ours =
        found.stream().filter(each -> payers.mayReceive(transfer, each)).toList();
    if (found.isEmpty()) {
      return Verdict.doubt(
          "依頼人コードも名義も一致する契約がありません", "no contract has this payer code or name", found);
    }
    if (ours.isEmpty()) {
      return Verdict.doubt(
          "{0} と一致しますが、別の事業者の口座への入金です",
          "it matches {0}, but came to another retailer's account", found);
    }
    if (!coded.isEmpty() && ours.size() == 1) {
      return new Verdict(
          Map.of(ours.get(0).contractId(), transfer.amount()), Text.of("依頼人コード", "payer code"));
    }
    Text ground =
        coded.isEmpty()
            ? Text.of("名義と金額", "name and amount")
            : Text.of("依頼人コードと金額", "payer code and amount");
    return byAmount(transfer.amount(), ours, ground);
  }

  /** Whether this is one open debt, or the oldest debts together. */
  static boolean fits(Yen amount, Account account) {
    Yen sum = Yen.ZERO;
    for (Debt debt : account.debts()) {
      sum = sum.plus(debt.open());
      if (amount.equals(sum) || amount.equals(debt.open())) {
        return true;
      }
    }
    return false;
  }

  private Verdict byAmount(Yen amount, List<Payers.Payer> candidates, Text ground) {
    Map<Payers.Payer, Account> read = new LinkedHashMap<>();
    candidates.forEach(payer -> read.put(payer, accounts.read(payer.contractId())));
    Set<Map<String, Yen>> readings = new HashSet<>();
    Map<String, Map<String, Yen>> byCustomer = new HashMap<>();
    read.forEach(
        (payer, account) -> {
          if (fits(amount, account)) {
            readings.add(Map.of(payer.contractId(), amount));
          }
          Yen invoiced =
              account.debts().stream()
                  .filter(d -> d.due() != null)
                  .map(Debt::open)
                  .reduce(Yen.ZERO, Yen::plus);
          if (invoiced.isPositive()) {
            byCustomer
                .computeIfAbsent(payer.customerId(), unused -> new TreeMap<>())
                .put(payer.contractId(), invoiced);
          }
        });
    // One customer may pay for all of their sites at once.
    byCustomer.values().stream()
        .filter(sites -> sites.values().stream().reduce(Yen.ZERO, Yen::plus).equals(amount))
        .forEach(readings::add);
    if (readings.size() == 1) {
      return new Verdict(readings.iterator().next(), ground);
    }
    return readings.isEmpty()
        ? Verdict.doubt(
            "依頼人は {0} と一致しますが、金額が未収額と合いません",
            "the payer matches {0}, but the amount is not what is owed", candidates)
        : Verdict.doubt(
            "依頼人も金額も、複数の契約に当てはまります（{0}）",
            "the payer and the amount fit more than one contract ({0})", candidates);
  }
}
