package jp.kenshin.office.steps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.office.core.Packing;

/**
 * One change that a step made, in the form in which the history keeps it.
 *
 * @param before empty where the step added something
 * @param after empty where it removed something
 */
public record Trace(Kind kind, String before, String after) {
  /** What was changed. */
  public enum Kind {
    ENTRY,
    END,
    VERSIONS,
    EVENT,
    READING,
    USAGE
  }

  public static String pack(List<Trace> traces) {
    return Packing.pack(
        traces.stream().flatMap(t -> Stream.of(t.kind.name(), t.before, t.after)).toList());
  }

  public static List<Trace> unpack(String packed) {
    List<Trace> traces = new ArrayList<>();
    for (Iterator<String> parts = Packing.unpack(packed).iterator(); parts.hasNext(); ) {
      traces.add(new Trace(Kind.valueOf(parts.next()), parts.next(), parts.next()));
    }
    return List.copyOf(traces);
  }
}
