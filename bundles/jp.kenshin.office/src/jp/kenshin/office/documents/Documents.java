package jp.kenshin.office.documents;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Function;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints any document, and keeps the archive from which it is printed again. */
@Component(service = Documents.class)
public final class Documents {
  private static final Columns<DocumentStore.Summary> COLUMNS =
      Columns.of(DocumentStore.Summary.class)
          .text("document_no", "書類番号", "Document", DocumentStore.Summary::number)
          .number("edition", "版", "Edition", summary -> (long) summary.edition())
          .contract(DocumentStore.Summary::contractId)
          .date("issued", "発行日", "Issued", DocumentStore.Summary::issued)
          .words("title", "書類", "Title", DocumentStore.Summary::title);

  private final Office office;
  private final Printer printer;

  @Activate
  public Documents(@Reference Office office, @Reference Printer printer) {
    this.office = office;
    this.printer = printer;
  }

  /** Filing a copy changes nothing that was issued, so whoever may read may print. */
  public static Action printing(String subject) {
    return Action.of("pdf", subject).needing(Role.VIEWER);
  }

  /**
   * Prints the document with this number. The composer is called only the first time.
   *
   * @param folder null for the data folder's {@code documents}; so it is throughout this package
   */
  public Printout print(
      Caller caller,
      String contractId,
      String number,
      Function<Transaction, Document> composer,
      @Nullable Path folder) {
    return print(
        caller,
        printing(number),
        tx -> tx.store(DocumentStore.class).file(contractId, number, () -> composer.apply(tx)),
        folder);
  }

  /** Prints what is not yet final, such as a quote, and keeps no copy. */
  public Printout printDraft(
      Caller caller, Function<Transaction, Document> composer, @Nullable Path folder) {
    return save(
        press(caller), new Filed("", 0, office.read(caller, composer)), out(caller, folder));
  }

  /** Prints a filed document again: its latest edition, or the one named. */
  public Printout reprint(
      Caller caller, String number, OptionalInt edition, @Nullable Path folder) {
    return print(
        caller,
        printing(number),
        tx ->
            edition.isEmpty()
                ? find(tx, caller, number)
                : tx.store(DocumentStore.class)
                    .find(number, edition.getAsInt())
                    .orElseThrow(() -> unknown(number + " (" + edition.getAsInt() + ")")),
        folder);
  }

  /** A filed document's latest edition. An invoice is filed now if it has not been printed yet. */
  public static Filed find(Transaction tx, Caller caller, String number) {
    return tx.store(DocumentStore.class)
        .latest(number)
        .or(() -> InvoiceNumber.tryParse(number).map(new InvoiceArchive(tx, caller)::one))
        .orElseThrow(() -> unknown(number));
  }

  /** One contract's filed documents, or all. */
  public Listing<DocumentStore.Summary> list(Caller caller, @Nullable String contractId) {
    if (contractId != null) {
      office.visit(caller, tx -> new ContractBook(tx, caller).require(contractId));
    }
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(DocumentStore.class).list(contractId)));
  }

  /** The values of {@link Press#SETTINGS}. */
  public Values settings(Caller caller) {
    return office.read(caller, Press.SETTINGS::read);
  }

  /** Replaces the settings, unless they name a font that cannot be used. */
  public Outcome saveSettings(Caller caller, Values settings) {
    return office.write(
        caller,
        Press.SETTINGS.change(),
        tx -> {
          Outcome saved = Press.SETTINGS.write(tx, settings);
          return new Press(printer, settings).setbacks().of(saved).outcome();
        });
  }

  public Press press(Caller caller) {
    return new Press(printer, settings(caller));
  }

  /** Checks the font and the folder first, so that no fee is charged for what cannot be printed. */
  Printout print(
      Caller caller, Action action, Function<Transaction, Filed> filer, @Nullable Path folder) {
    Press press = press(caller);
    OutFolder out = out(caller, folder);
    return save(press, office.write(caller, action, filer), out);
  }

  Path folder(@Nullable Path named) {
    return named == null ? office.location().folder().resolve("documents") : named;
  }

  OutFolder out(Caller caller, @Nullable Path named) {
    return new OutFolder(folder(named), caller);
  }

  private static Printout save(Press press, Filed filed, OutFolder folder) {
    Path file = press.save(filed, folder);
    Outcome outcome =
        Outcome.of("{0}を作成しました", "Made: {0}", filed.document().title())
            .with("document_no", Text.of("書類番号", "Document"), Cell.text(filed.number()))
            .with("file", Text.of("ファイル", "File"), Cell.text(file.toString()));
    return new Printout(file, press.setbacks().of(outcome).outcome());
  }

  private static Refusal unknown(String number) {
    return Refusal.of(
        "書類 {0} はありません（一覧は documents）",
        "There is no document {0}; the command documents lists them", number);
  }
}
