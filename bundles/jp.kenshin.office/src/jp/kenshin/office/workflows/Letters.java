package jp.kenshin.office.workflows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.Letterhead;
import jp.kenshin.office.documents.Printout;
import jp.kenshin.office.lifecycle.Apply;
import jp.kenshin.office.lifecycle.ContractLetter;
import jp.kenshin.office.settlement.Quote;
import jp.kenshin.office.settlement.Statement;
import jp.kenshin.office.settlement.StatementLetter;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.suspensions.NoticeLetter;
import jp.kenshin.office.suspensions.PendingNotice;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints the workflows' documents. */
@Component(service = Letters.class)
public final class Letters {
  private final Office office;
  private final Documents documents;

  @Activate
  public Letters(@Reference Office office, @Reference Documents documents) {
    this.office = office;
    this.documents = documents;
  }

  /** The letters whose step has been taken. */
  public List<Letter> available(Caller caller, String contractId) {
    return office.read(
        caller,
        tx -> {
          Dossier dossier = new Dossier(tx, caller, contractId);
          return Stream.of(Letter.values())
              .filter(letter -> dossier.last(letter.step()).isPresent())
              .toList();
        });
  }

  /**
   * Prints the letter of the latest such step. Printing it again gives the same content.
   *
   * @param folder null for the data folder's {@code documents}
   */
  public Printout print(Caller caller, String contractId, Letter letter, @Nullable Path folder) {
    Taken taken = office.read(caller, tx -> step(Dossier.known(tx, caller, contractId), letter));
    String number = contractId + "-" + letter.code() + "-" + taken.number();
    return documents.print(
        caller,
        contractId,
        number,
        tx -> compose(new Dossier(tx, caller, contractId), letter, taken, number),
        folder);
  }

  /** Prints a quote for the inputs of the step {@value Quote#NAME}, and keeps no copy. */
  public Printout printQuote(
      Caller caller, String contractId, Values given, @Nullable Path folder) {
    Document quote =
        office.write(
            caller.previewing(),
            Documents.printing(contractId),
            tx -> {
              Dossier dossier = Dossier.locked(tx, caller, contractId);
              Workflows.admit(AllSteps.named(Quote.NAME), dossier, given);
              Statement statement =
                  Quote.statement(dossier, given, new Trail(dossier), new ArrayList<>());
              return StatementLetter.quote(dossier, statement);
            });
    return documents.printDraft(caller, tx -> quote, folder);
  }

  private static Taken step(Dossier dossier, Letter letter) {

    Taken taken =
        dossier
            .last(letter.step())
            .orElseThrow(
                () ->
                    Refusal.of(
                        "「{0}」は {1} {2} の後に作成できます",
                        "\"{0}\" can be printed after {1} {2}",
                        letter,
                        letter.step(),
                        dossier.id()));
    if (letter == Letter.NOTICE
        && PendingNotice.all(dossier).stream().noneMatch(notice -> notice.taken().equals(taken))) {
      throw Refusal.of(
          "この予告は実施、取下げ、または支払いにより効力がありません。作成済みの書類は documents にあります",
          "That notice was carried out, withdrawn or cancelled by a payment; documents lists any copy that was printed");
    }
    return taken;
  }

  private static Document compose(Dossier dossier, Letter letter, Taken taken, String number) {
    Contract contract = letter == Letter.EXPLANATION ? Apply.draft(dossier) : dossier.contract();
    Document head =
        new Letterhead(dossier.tx()).letter(contract, number, taken.day(), letter.label());
    return switch (letter) {
      case EXPLANATION -> new ContractLetter(dossier, contract).beforeSigning(head);
      case CONFIRMATION -> new ContractLetter(dossier, contract).afterSigning(head);
      case NOTICE -> NoticeLetter.of(head, dossier, taken);
      case STATEMENT -> StatementLetter.of(head, dossier, Statement.of(dossier, taken));
    };
  }
}
