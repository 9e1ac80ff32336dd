package jp.kenshin.office.documents;

import java.nio.file.Path;
import jp.kenshin.office.listing.Outcome;

/** One document's file, and what is to be said of it. In a dry run the file is not written. */
public record Printout(Path file, Outcome outcome) {}
