package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Paperwork;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records that a document which is due before or after signing has been handed over. */
public final class RecordPaperwork extends Step {
  public static final String NAME = "contract paperwork";

  private static final String DOCUMENT = "document";
  private static final Field DAY = StepFields.on("交付日", "Day on which it was handed over");

  public RecordPaperwork() {
    super(
        Workflow.CONTRACT,
        NAME,
        Text.of("書面の交付を記録する", "Record a document as handed over"),
        "--document explanation",
        Trait.STANDS_ALONE);
  }

  /** The documents that are due and not yet recorded since the latest application. */
  public static List<Paperwork> missing(Dossier dossier, boolean beforeSigning) {
    int since = dossier.last(Drop.DECLINE, Drop.WITHDRAW).map(Taken::number).orElse(0);
    Field document = field(dossier.tariff());
    Set<String> given =
        dossier.standing(NAME).stream()
            .filter(taken -> taken.number() > since)
            .map(taken -> taken.values().text(document))
            .collect(Collectors.toSet());
    return dossier.terms().contracts().paperwork().stream()
        .filter(paper -> paper.isBeforeSigning() == beforeSigning && !given.contains(paper.name()))
        .toList();
  }

  /** An outcome that lists documents as still due. */
  static Outcome listing(Outcome outcome, List<Paperwork> due) {
    Outcome longer = outcome;
    for (Paperwork paper : due) {
      Text when =
          paper.isBeforeSigning()
              ? Text.of("契約前に必要な書面", "Due before signing")
              : Text.of("契約後に必要な書面", "Due after signing");
      longer =
          longer.with(
              DOCUMENT,
              when,
              Cell.text(paper.name()),
              Text.join(" ", List.of(paper.label(), paper.clause().label())));
    }
    return longer;
  }

  @Override
  public List<Field> options() {
    return List.of(DAY);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return List.of(field(tariff));
  }

  @Override
  public void admit(Dossier dossier) {
    ContractState.require(
        dossier,
        ContractState.APPLIED,
        ContractState.ACCEPTED,
        ContractState.SUPPLYING,
        ContractState.ENDING);
  }

  @Override
  public Values suggest(Dossier dossier) {
    String next =
        missing(dossier, ContractState.of(dossier) == ContractState.APPLIED).stream()
            .findFirst()
            .map(Paperwork::name)
            .orElse("");
    return Values.of(DOCUMENT, next, DAY.name(), dossier.today().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    String name = given.text(field(dossier.tariff()));
    Paperwork paper =
        dossier.terms().contracts().paperwork().stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElseThrow();
    if (!paper.isBeforeSigning() && ContractState.of(dossier) == ContractState.APPLIED) {
      throw Refusal.under(
          paper.clause(),
          Text.of(
              "この書面は契約の成立後に交付します（contract accept）", "this document comes after contract accept"));
    }
    LocalDate day = StepFields.pastDay(given, dossier.today());
    Optional<Taken> earlier =
        dossier.find(
            NAME,
            taken ->
                name.equals(taken.values().text(field(dossier.tariff())))
                    && day.equals(taken.values().date(DAY)));
    if (earlier.isPresent() && !missing(dossier, paper.isBeforeSigning()).contains(paper)) {
      return trail.nothing(earlier.get().repeated());
    }
    trail.note(DAY, day);
    return Outcome.of("「{0}」を記録しました", "Recorded the document: {0}", paper)
        .with("day", DAY.label(), Cell.date(day), paper.clause());
  }

  private static Field field(TariffSet tariff) {
    List<Choice> choices =
        tariff.workflows().contracts().paperwork().stream()
            .map(paper -> new Choice(paper.name(), paper.label(), List.of()))
            .toList();
    return Field.choice(DOCUMENT, "書面", "Document", choices).required();
  }
}
