package jp.kenshin.office.documents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;

/** What a batch had to leave out, or wants looked at. Contracts with one cause share a warning. */
public final class Setbacks {
  private static final int CAUSES_SHOWN = 50;
  private static final int NAMES_SHOWN = 20;

  private final Map<Text, SortedSet<String>> byCause = new LinkedHashMap<>();
  private long held;

  /** Notes something that was left out. */
  public synchronized void hold(String subject, Text cause) {
    held++;
    warn(subject, cause);
  }

  /** Notes something that was done all the same. */
  public synchronized void warn(String subject, Text cause) {
    byCause.computeIfAbsent(cause, unused -> new TreeSet<>()).add(subject);
  }

  public synchronized long held() {
    return held;
  }

  public synchronized List<Text> warnings() {
    List<Text> warnings = new ArrayList<>();
    byCause.forEach(
        (cause, subjects) -> warnings.add(Text.of("{0}: {1}", "{0}: {1}", names(subjects), cause)));
    if (warnings.size() > CAUSES_SHOWN) {
      int more = warnings.size() - CAUSES_SHOWN;
      warnings.subList(CAUSES_SHOWN, warnings.size()).clear();
      warnings.add(Text.of("ほかに警告が {0} 件あります", "and {0} more warnings", more));
    }
    return warnings;
  }

  /** A batch that left everything out has failed. */
  public void refuseIfNothingBut(long done) {
    if (done == 0 && held() > 0) {
      throw new Refusal(Text.join("\n", warnings()));
    }
  }

  /** The outcome, with these warnings. */
  public BatchResult of(Outcome outcome) {
    Outcome warned = outcome;
    for (Text warning : warnings()) {
      warned = warned.warning(warning);
    }
    return new BatchResult(warned, held());
  }

  private static Text names(SortedSet<String> subjects) {
    String shown = subjects.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return subjects.size() <= NAMES_SHOWN
        ? Text.plain(shown)
        : Text.of("{0} ほか {1} 件", "{0} and {1} more", shown, subjects.size() - NAMES_SHOWN);
  }
}
