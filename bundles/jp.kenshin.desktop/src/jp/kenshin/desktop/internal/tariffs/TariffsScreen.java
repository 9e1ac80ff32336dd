package jp.kenshin.desktop.internal.tariffs;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.reference.Catalogue;
import jp.kenshin.office.tariffs.TariffStatus;
import jp.kenshin.office.tariffs.Tariffs;
import org.eclipse.swt.widgets.Composite;

/** Installs and removes tariff bundles, and shows what they declare. */
public final class TariffsScreen extends Screen {
  @Inject private Wizards wizards;
  @Inject private Tariffs tariffs;
  @Inject private Catalogue catalogue;
  @Inject private RatesTab rates;
  @Inject private Office office;

  @Override
  protected void build(Page page) {
    page.title(
        Place.TARIFFS,
        Text.of(
            "バンドルを入れると、そのプランと入力項目が再起動なしで使えます。",
            "A bundle's plans and form fields are there as soon as it is installed, without a restart."));
    Ui.primary(page.actions(), Text.of("バンドルを導入・更新…", "Install or upgrade…"), () -> install(""));
    tabs(page.body())
        .add("sets", Text.of("料金セット", "Tariff sets"), this::sets)
        .add("plans", Text.of("プランと料金表", "Plans and prices"), this::plans)
        .add("rates", Text.of("単価と不足", "Rates and gaps"), rates::build);
  }

  private void sets(Composite parent) {
    new ListingTable<TariffStatus>(parent, desk)
        .titled(Text.of("導入済みの料金セット", "Installed sets"))
        .action(
            Text.of("削除…", "Remove…"),
            status ->
                status.state() == TariffStatus.State.ACTIVE
                    || status.state() == TariffStatus.State.FAILED,
            this::remove)
        .action(
            Text.of("導入…", "Install it…"),
            status -> status.state() == TariffStatus.State.PENDING,
            status ->
                install(
                    office.location().folder().resolve("tariffs").resolve(status.set()).toString()))
        .tinted(status -> status.state() == TariffStatus.State.ACTIVE ? Palette.INK : Palette.WARN)
        .whenEmpty(
            Icon.TAG,
            Text.of(
                "料金セットがありません。バンドル（jar）をここにドロップしてください。",
                "No tariff set is installed. Drop a bundle's jar here."))
        .of(caller -> tariffs.list(caller, false));
    FilePrompts.onDrop(
        parent,
        files ->
            files.stream()
                .findFirst()
                .ifPresent(file -> parent.getDisplay().asyncExec(() -> install(file.toString()))));
  }

  private void plans(Composite parent) {
    Composite sides = Ui.fill(Ui.evenGrid(parent, 2));
    AtomicReference<Optional<Plans.Offer>> chosen = new AtomicReference<>(Optional.empty());
    ListingTable<Plans.Offer> plans =
        new ListingTable<Plans.Offer>(sides, desk)
            .titled(Text.of("プラン", "Plans"))
            .without("voltage", "required_fields", "rates", "open");
    ListingTable<Catalogue.PlanPrice> prices =
        new ListingTable<Catalogue.PlanPrice>(sides, desk)
            .titled(Text.of("業務日付の料金", "Prices on the business date"))
            .without("area")
            .whenEmpty(
                Icon.TAG,
                Text.of(
                    "左でプランを選んでください。契約ごとに単価を決めるプランには、料金表はありません。",
                    "Choose a plan at the left. One whose prices are agreed with each customer has no table."))
            .of(
                caller ->
                    chosen
                        .get()
                        .map(
                            offer ->
                                Lists.only(
                                    catalogue.prices(caller, offer.id()),
                                    price -> price.area() == offer.plan().area()))
                        .orElse(Lists.none()));
    plans
        .tinted(offer -> offer.plan().isOpen() ? Palette.INK : Palette.MUTED)
        .onSelect(
            offer -> {
              chosen.set(offer);
              prices.reload();
            })
        .of(catalogue::plans);
  }

  private void install(String file) {
    wizards.open(
        Errand.simple(
                Text.of("料金バンドルを導入・更新する", "Install or upgrade a tariff bundle"),
                Text.of("導入する", "Install"),
                (caller, given) -> tariffs.install(caller, Prompts.file(given)))
            .about(
                Text.of(
                    "バンドルはプログラムで、確認の段階から実行されます。信頼できるものだけを選んでください。",
                    "A bundle is a program, and the preview already runs it. Choose only one that you trust."))
            .asking(Prompts.FILE)
            .from(Prompts.FILE, file)
            .paced(Errand.Pace.PREVIEWED));
  }

  private void remove(TariffStatus status) {
    wizards.open(
        Errand.simple(
            Text.of("料金セット {0} を削除する", "Remove the tariff set {0}", status.set()),
            Text.of("削除する", "Remove"),
            (caller, given) -> tariffs.remove(caller, status.set())));
  }
}
