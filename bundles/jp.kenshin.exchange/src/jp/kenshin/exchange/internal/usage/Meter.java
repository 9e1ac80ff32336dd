package jp.kenshin.exchange.internal.usage;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.table.Header;
import jp.kenshin.exchange.internal.table.Table;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Whose usage a row holds and in which unit, from the file or else from the options. */
final class Meter {
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)((?<![a-z])[mg]?wh|(単位|units?)\\W{0,3}[km]?w)(?![a-z])");

  private final Table table;
  private final Optional<SupplyPoint> statedPoint;
  private final Optional<EnergyUnit> statedUnit;
  private final Optional<EnergyUnit> unit;
  private String lastText = "";
  private @Nullable SupplyPoint lastPoint;

  /**
   * @param figures the columns of usage
   * @param usualUnit what such a layout means if nothing says otherwise
   */
  Meter(Table table, UsageOptions options, List<Field> figures, Optional<EnergyUnit> usualUnit) {
    this.table = table;
    statedPoint = options.point();
    Header header = table.header();
    Set<EnergyUnit> said = EnumSet.noneOf(EnergyUnit.class);
    figures.forEach(
        f -> header.title(header.column(f)).flatMap(UsageColumns::unitIn).ifPresent(said::add));
    options.unit().ifPresent(said::add);
    if (said.size() > 1) {
      throw Refusal.of(
          "見出しと --unit の単位（kWh と Wh）が一致しません。正しい単位にそろえてください",
          "the headers and --unit do not agree on kWh or Wh; make them all the right one");
    }
    boolean titleCastsDoubt = OTHER_UNIT.matcher(Words.narrow(table.titles())).find();
    statedUnit = said.stream().findFirst();
    unit = statedUnit.or(() -> usualUnit.filter(usual -> !titleCastsDoubt));
  }

  List<Text> unsaid() {
    List<Text> unsaid = new ArrayList<>();
    if (statedPoint.isEmpty() && !table.header().has(UsageColumns.POINT)) {
      unsaid.add(UsageOptions.SAY_POINT);
    }
    if (unit.isEmpty() && !table.header().has(UsageColumns.UNIT)) {
      unsaid.add(UsageOptions.SAY_UNIT);
    }
    return unsaid;
  }

  SupplyPoint point(Row row) {
    if (!table.header().has(UsageColumns.POINT)) {
      return statedPoint.orElseThrow();
    }
    String text = table.text(row, UsageColumns.POINT);
    SupplyPoint point = lastPoint;
    if (point == null || !text.equals(lastText)) {
      point = new SupplyPoint(table.required(row, UsageColumns.POINT));
      if (!statedPoint.orElse(point).equals(point)) {
        throw UsageColumns.POINT.refuse(
            Text.of("--supply-point の番号と違います", "it is not the one given with --supply-point"));
      }
      lastText = text;
      lastPoint = point;
    }
    return point;
  }

  EnergyUnit unit(Row row) {
    if (!table.header().has(UsageColumns.UNIT)) {
      return unit.orElseThrow();
    }
    EnergyUnit own = Coded.parse(EnergyUnit.class, table.required(row, UsageColumns.UNIT));
    if (statedUnit.orElse(own) != own) {
      throw UsageColumns.UNIT.refuse(
          Text.of("見出しまたは --unit の単位と違います", "it is not the unit that the header or --unit gives"));
    }
    return own;
  }
}
