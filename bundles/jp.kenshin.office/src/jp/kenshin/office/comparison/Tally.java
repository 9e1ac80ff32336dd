package jp.kenshin.office.comparison;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;

/** Adds up a simulation's effects as they stream past, keeping only the greatest. */
final class Tally {
  private final int kept;
  private final List<Effect> greatest = new ArrayList<>();
  private final Map<String, Yen> changeBySet = new TreeMap<>();
  private Yen before = Yen.ZERO;
  private Yen change = Yen.ZERO;
  private Yen released = Yen.ZERO;
  private long compared;
  private long higher;
  private long lower;
  private long newlyHeld;
  private long newlyRated;
  private long heldBothWays;

  Tally(int kept) {
    this.kept = kept;
  }

  void add(Effect effect) {
    Yen now = effect.before();
    Yen supposed = effect.after();
    if (now == null && supposed == null) {
      heldBothWays++;
    } else if (supposed == null) {
      newlyHeld++;
    } else if (now == null) {
      newlyRated++;
      released = released.plus(supposed);
    } else {
      compared++;
      before = before.plus(now);
      change = change.plus(effect.change());
      changeBySet.merge(effect.plan().set(), effect.change(), Yen::plus);
      higher += effect.change().isPositive() ? 1 : 0;
      lower += effect.change().isNegative() ? 1 : 0;
    }
    if (!Objects.equals(now, supposed)) {
      greatest.add(effect);
    }
    if (greatest.size() > 2L * kept) {
      trim();
    }
  }

  boolean isEmpty() {
    return compared + newlyHeld + newlyRated + heldBothWays == 0;
  }

  List<Effect> greatest() {
    trim();
    return List.copyOf(greatest);
  }

  Outcome outcome(YearMonth month) {
    Outcome outcome =
        Outcome.of(
                "{0} 分の試算: {1} 件の売上は {2} 円から {3} 円になります。何も変更していません",
                "{0}: the revenue of {1} bills would go from {2} to {3} yen. Nothing was changed.",
                month,
                Figures.grouped(compared),
                before,
                before.plus(change))
            .with("revenue_before", Text.of("現在の売上（税込）", "Revenue now, with tax"), Cell.yen(before))
            .with(
                "revenue_after",
                Text.of("試算の売上（税込）", "Revenue as supposed"),
                Cell.yen(before.plus(change)))
            .with("change", Text.of("増減", "Change"), Cell.yen(change))
            .with(
                "change_percent",
                Text.of("増減率 %", "Change %"),
                Cell.number(Effect.percent(change, before)));
    for (String set : changeBySet.keySet()) {
      outcome =
          outcome.with(
              "change_" + set,
              Text.of("増減のうち {0}", "Change in {0}", set),
              Cell.yen(changeBySet.get(set)));
    }
    outcome =
        outcome
            .with("higher", Text.of("上がる件数", "Bills that rise"), Cell.number(higher))
            .with("lower", Text.of("下がる件数", "Bills that fall"), Cell.number(lower))
            .with(
                "unchanged",
                Text.of("変わらない件数", "Bills that stay"),
                Cell.number(compared - higher - lower));
    if (newlyRated > 0) {
      outcome =
          outcome
              .with(
                  "newly_rated",
                  Text.of("保留が解ける件数", "Held bills that could be issued"),
                  Cell.number(newlyRated))
              .with(
                  "newly_rated_revenue",
                  Text.of("その売上（上記に含まず）", "Their revenue, not counted above"),
                  Cell.yen(released));
    }
    if (newlyHeld > 0) {
      outcome =
          outcome.warning(
              Text.of(
                  "{0} 件が新たに保留になります。売上には含めていません",
                  "Bills that would newly be held, and are not counted: {0}", newlyHeld));
    }
    if (heldBothWays > 0) {
      outcome =
          outcome.warning(
              Text.of(
                  "{0} 件はどちらでも保留です。理由は bill {1} --dry-run で確認できます",
                  "Bills that are held either way: {0}; bill {1} --dry-run gives the reasons",
                  heldBothWays,
                  month));
    }
    return outcome;
  }

  private void trim() {
    greatest.sort(Effect.GREATEST_FIRST);
    greatest.subList(Math.min(kept, greatest.size()), greatest.size()).clear();
  }
}
