package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Addressee;
import jp.kenshin.office.retailers.Retailer;
import jp.kenshin.office.retailers.RetailerStore;

/** Begins documents, with the retailer as issuer and the customer as recipient. */
public final class Letterhead {
  private final RetailerStore store;
  private final Map<String, Retailer> retailers = new HashMap<>();

  public Letterhead(Transaction tx) {
    store = tx.store(RetailerStore.class);
  }

  /** To the customer as they are named on the day of issue. Refuses if there is no retailer. */
  public Document letter(Contract contract, String number, LocalDate issued, Text title) {
    return Document.of(
        number, issued, title, issuer(contract.set()), recipient(contract, contract.on(issued)));
  }

  /** Where and how the customer is to transfer money. */
  public List<Section> howToTransfer(Contract contract, LocalDate day) {
    return HowToPay.byTransfer(retailer(contract.set()), contract.on(day).values());
  }

  Retailer retailer(String set) {
    return retailers.computeIfAbsent(set, store::require);
  }

  Party issuer(String set) {
    Retailer retailer = retailer(set);
    List<Text> details = new ArrayList<>();
    Values values = retailer.values();
    values
        .find(Retailer.REGISTRATION)
        .ifPresent(number -> details.add(Text.of("登録番号 {0}", "Registration no. {0}", number)));
    values.find(Retailer.PHONE).ifPresent(tel -> details.add(Text.of("電話 {0}", "Tel. {0}", tel)));
    values.find(Retailer.EMAIL).ifPresent(address -> details.add(Text.plain(address)));
    return new Party(
        retailer.name(),
        retailer.detail(Retailer.POSTAL_CODE),
        retailer.detail(Retailer.ADDRESS),
        details);
  }

  static Party recipient(Contract contract, ContractVersion version) {
    Values values = version.values();
    return recipient(
        contract,
        new Addressee(
            version.customerName(),
            values.textOr(ContractFields.POSTAL_CODE, ""),
            values.textOr(ContractFields.ADDRESS, ""),
            version.payment()));
  }

  static Party recipient(Contract contract, Addressee to) {
    Text number = Text.of("ご契約番号 {0}", "Contract {0}", contract.id());
    return new Party(to.name(), to.postalCode(), to.address(), List.of(number));
  }
}
