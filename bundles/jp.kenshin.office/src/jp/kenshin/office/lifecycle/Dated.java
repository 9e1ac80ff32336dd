package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.intake.Differences;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;

/** What all changes from a date have in common. */
final class Dated {
  private Dated() {}

  /** Refuses a day outside the contract, and a past one unless both sides agree. */
  static void requireDay(Dossier dossier, LocalDate day, boolean mayBePast) {
    Contract contract = dossier.contract();
    if (!contract.suppliesOn(day)) {
      throw StepFields.ON.refuse(
          Text.of(
              "変更日 {0} が契約期間（{1}～{2}）の外です",
              "{0} is outside the contract ({1} to {2})",
              day,
              contract.start(),
              Objects.toString(contract.end(), "…")));
    }
    if (day.isBefore(dossier.today()) && !mayBePast) {
      throw StepFields.ON.refuse(
          Text.of(
              "過去にさかのぼるには合意（agreed）が必要です。最も早い日は {0} です",
              "a day in the past needs agreement (agreed); the earliest day is {0}",
              dossier.today()));
    }
  }

  static Outcome unchanged(LocalDate day) {
    return Outcome.of(
        "{0} の契約内容はすでにそのとおりです。何も変更していません",
        "The contract is like that on {0} already; nothing was changed", day);
  }

  static Outcome outcome(
      Dossier dossier, LocalDate day, Values before, Values after, List<Text> warnings) {
    Text what = Differences.of(day.toString(), before, after);
    Outcome outcome =
        new Outcome(
                Text.of("契約を変更しました: {0}", "Changed the contract from {0}", what),
                List.of(),
                warnings)
            .with("effective", Text.of("変更日", "Takes effect on"), Cell.date(day));
    return dossier.mindingBills(outcome, day);
  }
}
