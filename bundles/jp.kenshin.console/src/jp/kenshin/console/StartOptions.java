package jp.kenshin.console;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Location;
import org.eclipse.jdt.annotation.Nullable;

/** The options that may stand before or after any command, and the words that are left. */
public record StartOptions(Map<String, String> given, List<String> words) {
  private static final Set<String> NAMES = Set.of("--data", "--db", "--today", "--lang", "--user");
  private static final Field TODAY =
      Field.of("today", "業務日付", "Business date", FieldType.DATE).required();

  /** The words that the launcher was given. */
  public static List<String> launcherWords() {
    List<String> words = new ArrayList<>();
    for (String word = System.getProperty("kenshin.arg.0");
        word != null;
        word = System.getProperty("kenshin.arg." + words.size())) {
      words.add(word);
    }
    return words;
  }

  public static StartOptions parse(List<String> all) {
    Map<String, String> given = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (Iterator<String> rest = all.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String[] parts = word.split("=", 2);
      if (!NAMES.contains(parts[0]) || words.contains("--")) {
        words.add(word);
        continue;
      }
      String value = parts.length == 2 ? parts[1] : valueAfter(word, rest);
      if (value.isEmpty()) {
        throw needsValue(parts[0]);
      }
      given.put(parts[0], value);
    }
    return new StartOptions(Map.copyOf(given), List.copyOf(words));
  }

  /** The word after an option. Never another option: a lost {@code --dry-run} would do the deed. */
  public static String valueAfter(String option, Iterator<String> rest) {
    String value = rest.hasNext() ? rest.next() : "--";
    if (value.startsWith("--")) {
      throw needsValue(option);
    }
    return value;
  }

  /**
   * As the locale variables say, even where that locale is not installed; else as Java found it.
   */
  public static Language systemLanguage() {
    for (String variable : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
      String locale = System.getenv(variable);
      if (locale != null && !locale.isEmpty() && !locale.equals("C.UTF-8")) {
        return locale.startsWith("ja") ? Language.JA : Language.EN;
      }
    }
    return Language.of(Locale.getDefault());
  }

  public Language languageOr(Language otherwise) {
    String named = given.getOrDefault("--lang", otherwise.name());
    return Stream.of(Language.values())
        .filter(language -> language.name().equalsIgnoreCase(named))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageError(
                    "--lang は ja か en にしてください: {0}", "--lang must be ja or en, not {0}", named));
  }

  public @Nullable LocalDate today() {
    String named = given.get("--today");
    try {
      return named == null ? null : LocalDate.parse(Cells.canonical(TODAY, named));
    } catch (Refusal refusal) {
      throw new UsageError(
          "--today「{0}」: {1}", "--today \"{0}\": {1}", String.valueOf(named), refusal.reason());
    }
  }

  /** The folder and database that are named, or else those of another location. */
  public Location locationOr(Location otherwise, Path directory) {
    String folder = given.get("--data");
    String url = given.get("--db");
    return new Location(
        folder == null
            ? otherwise.folder()
            : directory.resolve(folder).toAbsolutePath().normalize(),
        url == null ? otherwise.databaseUrl() : url);
  }

  /** The user that {@code --user} names, or the empty string. */
  public String user() {
    return given.getOrDefault("--user", "");
  }

  private static UsageError needsValue(String option) {
    return new UsageError("{0} には値が必要です", "{0} needs a value", option);
  }
}
