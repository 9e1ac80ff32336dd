package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.bankaccount.BankAccount;
import jp.kenshin.office.bankaccount.BankKana;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.retailers.Retailer;
import jp.kenshin.office.retailers.RetailerStore;

/** Finds contracts by what a transfer says of its payer. Making one reads every contract once. */
final class Payers {
  /** As much of a contract as matching needs, so that a whole portfolio fits in memory. */
  record Payer(String contractId, String customerId, String set) {}

  /** A payer who has no field for the code types it before their name. */
  private static final Pattern CODE_IN_NAME = Pattern.compile("([0-9]{1,10}) ?([^0-9].*)");

  private final Map<String, List<Payer>> byCode = new HashMap<>();
  private final Map<String, List<Payer>> byName = new HashMap<>();
  private final Map<String, Set<String>> setsByAccount = new HashMap<>();
  private final IncomingStore incoming;
  private final ContractBook contracts;

  Payers(Transaction tx, Caller caller) {
    incoming = tx.store(IncomingStore.class);
    contracts = new ContractBook(tx, caller);
    contracts.forEachChunk(chunk -> chunk.forEach(contract -> index(contract, caller.today())));
    for (Retailer retailer : tx.store(RetailerStore.class).all()) {
      setsByAccount
          .computeIfAbsent(BankAccount.digits(retailer.values()), unused -> new HashSet<>())
          .add(retailer.set());
    }
  }

  /** The contracts with the payer code. One typed before the name counts only if it is whole. */
  List<Payer> byCode(Transfer transfer) {
    Matcher typed = CODE_IN_NAME.matcher(transfer.payerName());
    String code =
        transfer.payerCode().isEmpty() && typed.matches() ? typed.group(1) : transfer.payerCode();
    return byCode.getOrDefault(code, List.of());
  }

  /**
   * The contracts in the payer's name, and those for which a clerk has accepted that name before.
   */
  List<Payer> byName(Transfer transfer) {
    Set<Payer> found = new LinkedHashSet<>(named(transfer.payerName()));
    Matcher typed = CODE_IN_NAME.matcher(transfer.payerName());
    if (typed.matches()) {
      found.addAll(named(typed.group(2)));
    }
    if (!transfer.payerName().isEmpty()) {
      for (Incoming earlier : incoming.matchedByHand(transfer.payerName())) {
        earlier.shares().forEach(share -> found.add(payer(contracts.require(share.contractId()))));
      }
    }
    return List.copyOf(found);
  }

  /** False if the money went to the account of a retailer that is not this contract's. */
  boolean mayReceive(Transfer transfer, Payer payer) {
    Set<String> sets = setsByAccount.get(transfer.account());
    return sets == null || sets.contains(payer.set());
  }

  private List<Payer> named(String name) {
    return byName.getOrDefault(BankKana.key(name), List.of());
  }

  private void index(Contract contract, LocalDate today) {
    Payer payer = payer(contract);
    Values values = contract.on(today).values();
    values.find(ContractFields.PAYER_CODE).ifPresent(code -> add(byCode, code, payer));
    Stream.of(ContractFields.ACCOUNT_NAME, ContractFields.KANA, ContractFields.NAME)
        .flatMap(field -> values.find(field).stream())
        .map(BankKana::key)
        .filter(key -> !key.isEmpty() && key.chars().allMatch(BankKana::isAllowed))
        .distinct()
        .forEach(key -> add(byName, key, payer));
  }

  private static Payer payer(Contract contract) {
    return new Payer(contract.id(), contract.customerId(), contract.set().intern());
  }

  private static void add(Map<String, List<Payer>> index, String key, Payer payer) {
    index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(payer);
  }
}
