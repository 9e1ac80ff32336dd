package jp.kenshin.office.intake;

import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;

/** Says how a correction differs from what it replaces. */
public final class Differences {
  private Differences() {}

  public static Text of(String subject, Values before, Values after) {
    SortedSet<String> names = new TreeSet<>(before.byName().keySet());
    names.addAll(after.byName().keySet());
    StringJoiner differences = new StringJoiner(", ", subject + ": ", "");
    for (String name : names) {
      String old = before.byName().getOrDefault(name, "-");
      String now = after.byName().getOrDefault(name, "-");
      if (!old.equals(now)) {
        // This text reaches terminals and logs, where an account number has no place.
        differences.add(name.equals("account_number") ? name : name + " " + old + " → " + now);
      }
    }
    return Text.plain(differences.toString());
  }
}
