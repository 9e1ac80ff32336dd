package jp.kenshin.office.retailers;

import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.DemoStep;
import jp.kenshin.office.core.Transaction;
import org.osgi.service.component.annotations.Component;

/** Gives each installed set a made-up retailer, so that the demo can print and collect. */
@Component
public final class DemoRetailers implements DemoStep {
  /** Its check digit is 0, which no real number has. */
  private static final String REGISTRATION = "T0000000000000";

  @Override
  public void load(Transaction tx, Caller caller) {
    RetailerStore store = tx.store(RetailerStore.class);
    int count = 0;
    for (InstalledSet set : tx.sets().all()) {
      count++;
      if (store.find(set.id()).isEmpty()) {
        store.put(madeUp(set.id(), count), 0);
      }
    }
  }

  private static Retailer madeUp(String set, int number) {
    return new Retailer(
        Values.NONE
            .with(Retailer.SET.name(), set)
            .with(Retailer.NAME.name(), "見本電力第" + number + "株式会社")
            .with(Retailer.POSTAL_CODE.name(), "100-0000")
            .with(Retailer.ADDRESS.name(), "東京都千代田区見本町" + number + "丁目1番1号")
            .with(Retailer.PHONE.name(), "03-0000-0000")
            .with(Retailer.EMAIL.name(), set + "@example.com")
            .with(Retailer.REGISTRATION.name(), REGISTRATION)
            .with(Retailer.CONSIGNOR_CODE.name(), Long.toString(9_000_000_000L + number))
            .with(Retailer.CONSIGNOR_NAME.name(), "ミホンデンリョクダイ" + number + "(カ")
            .with(Retailer.BANK_NAME.name(), "見本銀行")
            .with(Retailer.BRANCH_NAME.name(), "本店営業部")
            .with(ContractFields.BANK_CODE.name(), "9999")
            .with(ContractFields.BRANCH_CODE.name(), "001")
            .with(ContractFields.ACCOUNT_TYPE.name(), "1")
            .with(ContractFields.ACCOUNT_NUMBER.name(), Integer.toString(1_000_000 + number)));
  }
}
