package jp.kenshin.office.contracts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Differences;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A contract as somebody once saved it.
 *
 * @param importId the import that it came from, or 0
 */
public record ContractRevision(
    int revision,
    String user,
    Instant at,
    long importId,
    @Nullable LocalDate end,
    List<ContractVersion> versions) {

  Text differenceFrom(ContractRevision earlier) {
    List<Text> differences = new ArrayList<>();
    if (!Objects.equals(end, earlier.end)) {
      differences.add(
          Text.plain(
              "end " + Objects.toString(earlier.end, "-") + " → " + Objects.toString(end, "-")));
    }
    SortedSet<LocalDate> days = new TreeSet<>();
    Stream.concat(versions.stream(), earlier.versions.stream())
        .forEach(version -> days.add(version.effective()));
    for (LocalDate day : days) {
      Values before = ContractVersion.inForce(earlier.versions, day).values();
      Values after = ContractVersion.inForce(versions, day).values();
      if (!before.equals(after)) {
        differences.add(Differences.of(day.toString(), before, after));
      }
    }
    return differences.isEmpty() ? Text.of("訂正", "corrected") : Text.join("; ", differences);
  }
}
