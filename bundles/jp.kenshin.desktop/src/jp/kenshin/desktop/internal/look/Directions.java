package jp.kenshin.desktop.internal.look;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/**
 * Tells a clerk where the window has the commands that a message names. They are looked for in the
 * message's Japanese, where "bill" or "reverse" cannot be an ordinary word.
 */
public final class Directions {
  /** Neither a part of a path, a file's name or a column's, nor a parameter of a URL. */
  private static final String WORD = "(?<![\\w/\\\\.?&=-])((?:--)?[a-z][a-z-]*+)(?![\\w/\\\\.:=])";

  private static final Pattern COMMAND = Pattern.compile(WORD + "(?: " + WORD + ")?");

  /** A quoted value, or the action that a refusal begins with: neither is the cure. */
  private static final Pattern NO_CURE = Pattern.compile("「[^」]*」|^[a-z -]+ には");

  private static final Map<String, Text> WAYS = read();

  private Directions() {}

  /** The message, and a line for each command in it that the window has. */
  public static Text addedTo(Labelled message) {
    Set<Text> lines = new LinkedHashSet<>(List.of(message.label()));
    Matcher words =
        COMMAND.matcher(NO_CURE.matcher(message.label().in(Language.JA)).replaceAll("、"));
    while (words.find()) {
      String command = words.group();
      Optional.ofNullable(WAYS.getOrDefault(command, WAYS.get(words.group(1))))
          .map(
              way ->
                  Text.of(
                      "{0} は、画面では［{1}］にあります。", "In this window, \"{0}\" is at {1}", command, way))
          .ifPresent(lines::add);
    }
    return Text.join("\n", List.copyOf(lines));
  }

  private static Map<String, Text> read() {
    try (InputStream in = Directions.class.getResourceAsStream("directions.txt")) {
      Map<String, Text> ways = new HashMap<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] cells = line.split(" \\| ");
          for (String command : cells[0].split(", ")) {
            ways.put(command, Text.of(cells[1], cells[2]));
          }
        }
      }
      return ways;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
