package jp.kenshin.console.internal.comparison;

import java.util.List;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.comparison.Comparison;
import jp.kenshin.office.comparison.Quotation;
import jp.kenshin.office.comparison.Simulation;
import jp.kenshin.office.comparison.Supposition;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.tariffs.Tariffs;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code compare} and {@code simulate}. */
@Component
public final class ComparisonCommands implements CommandSource {
  private static final Field ALL =
      Field.of(
          "all",
          "対象外のプランも理由とともに表示する",
          "List ineligible plans too, with the reason",
          FieldType.YES_NO);
  private static final Field BY_MONTH =
      Field.of("by_month", "月ごとの金額を表示する", "Show each month's amount", FieldType.YES_NO);

  /** Each is named after the kind of import that it stands for. */
  private static final List<Field> FILES =
      List.of(
          Field.of("rates", "取り込んだと仮定する単価のファイル", "A rates file, as if imported", FieldType.TEXT),
          Field.of("spot", "取り込んだと仮定する JEPX のファイル", "A JEPX file, as if imported", FieldType.TEXT),
          Field.of(
              "menus", "取り込んだと仮定する料金メニューのファイル", "A menus file, as if imported", FieldType.TEXT));

  private static final Field SPOT_PERCENT =
      Field.of(
              "spot_percent",
              "スポット価格をこの %（200 で 2 倍）にする",
              "Spot prices at this percentage: 200 doubles them",
              FieldType.DECIMAL)
          .between("0", "10000");
  private static final Field BUNDLE =
      Field.of(
          "bundle",
          "導入せずに試す料金セットの jar",
          "A tariff jar, to try without installing it",
          FieldType.TEXT);
  private static final Field TOP =
      Field.of(
              "top",
              "影響の大きいお客さまを何件表示するか（既定は 10）",
              "How many of the most affected to list; 10 by default",
              FieldType.INTEGER)
          .between("1", "1000000");

  private final Comparison comparison;
  private final Simulation simulation;
  private final Importer files;
  private final Tariffs tariffs;

  @Activate
  public ComparisonCommands(
      @Reference Comparison comparison,
      @Reference Simulation simulation,
      @Reference Importer files,
      @Reference Tariffs tariffs) {
    this.comparison = comparison;
    this.simulation = simulation;
    this.files = files;
    this.tariffs = tariffs;
  }

  @Override
  public List<Command> commands() {
    Command simulate =
        Command.of(
                Command.Group.TARIFFS,
                "simulate",
                "別の単価・市場価格・料金セットで 1 か月分を試算する",
                "Rate a month under other rates, spot prices or a tariff bundle")
            .details(
                "売上の増減と、影響の大きいお客さまを表示します。何も変更しません。「単価名=値」は、その月の全エリア・全電圧に適用します。",
                "Shows the change in revenue and the customers most affected, and changes nothing. FIELD=VALUE sets a rate for that month, in every area and voltage.")
            .month()
            .assignments();
    FILES.forEach(simulate::option);
    return List.of(
        Command.of(
                Command.Group.TARIFFS,
                "compare",
                "直近 12 か月の使用実績で各プランの料金を比べる",
                "Price a contract's last twelve months on every eligible plan")
            .details(
                "安い順に表示します。何も変更しません。契約にない項目（ほかのプランの単価や容量）は「項目=値」で指定します。",
                "Cheapest first; nothing is changed. FIELD=VALUE gives what the contract lacks, such as another plan's agreed prices or a size.")
            .contract()
            .assignments()
            .flag(ALL)
            .flag(BY_MONTH)
            .listing()
            .example("compare C0001")
            .example("compare C0001 kva=6 --all")
            .runs(this::compare),
        simulate
            .option(SPOT_PERCENT)
            .option(BUNDLE)
            .option(TOP)
            .listing()
            .example("simulate 2025-05 surcharge=4.18 --spot-percent 200")
            .example("simulate 2025-05 --rates revised.csv")
            .example("simulate 2025-05 --bundle tariff-1.1.0.jar --top 50")
            .runs(this::simulate));
  }

  private void compare(Call call) {
    Quotation quotation =
        comparison.compare(
            call.caller(),
            call.contract(),
            call.assignments(comparison.fields()),
            call.values().isYes(ALL));
    call.conclude(quotation.summary());
    call.show(call.values().isYes(BY_MONTH) ? quotation.byMonth() : quotation.listing());
    quotation.warnings().forEach(call::warn);
  }

  private void simulate(Call call) {
    Simulation.Result result =
        call.values().has(BUNDLE)
            ? tariffs.withTrial(
                call.caller(),
                call.path(BUNDLE),
                set -> simulate(call, Supposition.NOTHING.withBundle(set)))
            : simulate(call, Supposition.NOTHING);
    Outcome outcome = result.outcome();
    // CSV and a saved file hold one table, so the totals are not a second one.

    call.conclude(outcome.summary());
    outcome
        .facts()
        .forEach(
            fact -> call.conclude(Text.of("  {0}: {1}", "  {0}: {1}", fact.label(), fact.value())));
    call.conclude(Text.EMPTY);
    call.show(result.mostAffected());
    outcome.warnings().forEach(call::warn);
  }

  private Simulation.Result simulate(Call call, Supposition bundle) {
    Values options = call.values();
    Supposition supposition = bundle.withRates(call.assignments(simulation.rateFields(bundle)));
    if (options.has(SPOT_PERCENT)) {
      supposition = supposition.withSpotAt(new Percent(options.decimal(SPOT_PERCENT)));
    }
    List<Field> given = FILES.stream().filter(options::has).toList();
    Caller caller = call.caller();
    if (!given.isEmpty()) {
      supposition =
          supposition.importing(
              session ->
                  given.forEach(
                      file ->
                          files
                              .readInto(session, caller, file.name(), call.path(file))
                              .forEach(call::warn)));
    }
    if (supposition.equals(Supposition.NOTHING)) {
      throw new UsageError(
          "何を変えるかを指定してください: 単価名=値、--rates、--spot、--spot-percent、--menus、--bundle",
          "Say what to suppose: RATE=VALUE, --rates, --spot, --spot-percent, --menus or --bundle");
    }
    return simulation.simulate(
        caller, call.month(), supposition, Integer.parseInt(options.textOr(TOP, "10")));
  }
}
