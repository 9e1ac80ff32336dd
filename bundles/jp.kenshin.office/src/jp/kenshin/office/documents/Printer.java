package jp.kenshin.office.documents;

import java.util.SortedSet;
import jp.kenshin.kernel.text.Language;

/** Turns documents into PDFs. Safe to call from several threads at once. */
public interface Printer {
  /**
   * How to print.
   *
   * @param font the path of a TrueType font or collection; empty to look among the system's
   * @param boldFont the same for headings; empty to use the family's own, or else {@code font}
   */
  record Options(Language language, String font, String boldFont) {}

  /**
   * A finished PDF.
   *
   * @param missingCharacters those that the font lacks, each printed as 〓
   */
  record Printed(byte[] pdf, SortedSet<String> missingCharacters) {}

  /** Refuses, naming the cure, if nothing could be printed with these options. */
  void check(Options options);

  /** The same document, options and font always give the same bytes. */
  Printed print(Document document, Options options);
}
