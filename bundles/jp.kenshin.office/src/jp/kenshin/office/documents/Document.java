package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.text.Text;

/**
 * Anything printed for a customer: an invoice, a receipt, a notice or a statement.
 *
 * @param number names the document in the archive and its file
 * @param mark a short word set on a tint beside the title, such as 適格請求書, or empty
 * @param greeting the sentences above the key figures, or empty
 * @param keyFigures up to four, of which the first is set largest
 */
public record Document(
    String number,
    LocalDate issued,
    Text title,
    Text mark,
    Party issuer,
    Party recipient,
    Text greeting,
    List<Figure> keyFigures,
    List<Section> sections) {

  public Document {
    keyFigures = List.copyOf(keyFigures);
    sections = List.copyOf(sections);
  }

  /** A document with a heading and no body yet. */
  public static Document of(
      String number, LocalDate issued, Text title, Party issuer, Party recipient) {
    return new Document(
        number, issued, title, Text.EMPTY, issuer, recipient, Text.EMPTY, List.of(), List.of());
  }

  public Document marked(Text other) {
    return new Document(
        number, issued, title, other, issuer, recipient, greeting, keyFigures, sections);
  }

  public Document saying(Text other) {
    return new Document(
        number, issued, title, mark, issuer, recipient, other, keyFigures, sections);
  }

  public Document headlining(Figure... figures) {
    return new Document(
        number, issued, title, mark, issuer, recipient, greeting, List.of(figures), sections);
  }

  /** With one more section at the end. A section with nothing in it is not printed. */
  public Document with(Section section) {
    List<Section> longer = new ArrayList<>(sections);
    longer.add(section);
    return new Document(
        number, issued, title, mark, issuer, recipient, greeting, keyFigures, longer);
  }
}
