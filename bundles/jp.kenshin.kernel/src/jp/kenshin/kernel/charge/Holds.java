package jp.kenshin.kernel.charge;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/** The reasons for which rating holds a bill, each with what to supply. */
public final class Holds {
  private Holds() {}

  /** Names the days that a series lacks, as ISO dates; as a range if it lacks all. */
  public static Text missingDays(HalfHours series, Days days) {
    List<LocalDate> missing = series.missingDays(days);
    return missing.size() > 1 && !series.hasAny(days)
        ? days.label()
        : Text.plain(missing.stream().map(LocalDate::toString).collect(Collectors.joining(", ")));
  }

  public static MissingInput halfHours(HalfHours usage, Days days) {
    return new MissingInput(
        MissingInput.Input.USAGE,
        Text.of(
            "30 分値がありません: {0}。import usage で取り込んでください",
            "Half-hours are missing for {0}; supply them with import usage",
            missingDays(usage, days)));
  }

  /** A column of the period's reading is empty. */
  public static MissingInput reading(Text what, String column, Days days) {
    return new MissingInput(
        MissingInput.Input.READING,
        Text.of(
            "{2} の検針値に{0}（{1}）がありません。import readings で取り込んでください",
            "The reading for {2} has no {0} ({1}); supply it with import readings",
            what,
            column,
            days));
  }

  /** One hold that gives each distinct reason, so that a clerk can cure them in one go. */
  static MissingInput together(List<MissingInput> holds) {
    List<Text> reasons = holds.stream().map(MissingInput::reason).distinct().toList();
    return reasons.size() == 1
        ? holds.get(0)
        : new MissingInput(holds.get(0).input(), Text.join(" / ", reasons));
  }
}
