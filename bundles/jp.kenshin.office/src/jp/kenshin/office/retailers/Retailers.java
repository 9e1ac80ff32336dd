package jp.kenshin.office.retailers;

import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows the retailers. They are entered and corrected through {@link RetailerIntake}. */
@Component(service = Retailers.class)
public final class Retailers {
  private final Office office;

  @Activate
  public Retailers(@Reference Office office) {
    this.office = office;
  }

  public Listing<Retailer> list(Caller caller) {
    Columns<Retailer> columns = Columns.of(Retailer.class);
    for (Field field : Retailer.FIELDS) {
      Text label = field.label();
      columns =
          columns.text(
              field.name(), label.in(Language.JA), label.in(Language.EN), row -> row.detail(field));
    }
    return columns.list(office.read(caller, tx -> tx.store(RetailerStore.class).all()));
  }
}
