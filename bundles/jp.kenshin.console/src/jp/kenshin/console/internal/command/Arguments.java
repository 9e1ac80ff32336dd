package jp.kenshin.console.internal.command;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import jp.kenshin.console.StartOptions;
import jp.kenshin.console.UsageError;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;

/** What was typed for a command's parameters. */
record Arguments(Values values, List<String> rest) {
  static Arguments parse(Command command, List<String> words) {
    Map<String, String> values = new HashMap<>();
    Deque<String> plain = new ArrayDeque<>();
    for (Iterator<String> left = words.iterator(); left.hasNext(); ) {
      String word = left.next();
      if (word.equals("--")) {
        left.forEachRemaining(plain::add);
      } else if (word.startsWith("--")) {
        takeOption(command, word, left, values);
      } else {
        plain.add(word);
      }
    }
    List<String> rest = new ArrayList<>();
    for (Parameter parameter : command.parameters()) {
      if (parameter.form() == Parameter.Form.ARGUMENT && !plain.isEmpty()) {
        takeArgument(parameter, plain.removeFirst(), values);
      } else if (parameter.form() == Parameter.Form.REST) {
        rest.addAll(plain);
        plain.clear();
      }
      boolean given =
          parameter.form() == Parameter.Form.REST
              ? !rest.isEmpty()
              : values.containsKey(parameter.field().name());
      if (parameter.field().isRequired() && !given) {
        throw new UsageError(
            "{0}（{1}）を指定してください", "{0} is missing: {1}", parameter.shown(), parameter.field());
      }
    }
    if (!plain.isEmpty()) {
      throw new UsageError("「{0}」は余分な引数です", "\"{0}\" is one argument too many", plain.getFirst());
    }
    return new Arguments(Values.of(values), List.copyOf(rest));
  }

  /** A value in its field's one form. One that is well formed but out of range is a refusal. */
  static String canonical(String shown, Field field, String typed) {
    String value;
    try {
      // A path or a reason is kept to the letter.
      value = field.type() == FieldType.TEXT ? typed : Cells.canonical(field, typed);
    } catch (Refusal refusal) {
      throw new UsageError("{0}「{1}」: {2}", "{0} \"{1}\": {2}", shown, typed, refusal.reason());
    }
    try {
      field.optional().check(Values.of(field.name(), value));
    } catch (Refusal refusal) {
      throw Refusal.of("{0}「{1}」: {2}", "{0} \"{1}\": {2}", shown, typed, refusal.reason());
    }
    return value;
  }

  private static void takeOption(
      Command command, String word, Iterator<String> left, Map<String, String> values) {
    String[] parts = word.split("=", 2);
    Parameter option =
        command.parameters().stream()
            .filter(parameter -> parameter.isNamed() && parameter.shown().equals(parts[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageError(
                        "{0} にオプション {1} はありません",
                        "{0} has no option {1}", command.words(), parts[0]));
    if (parts.length == 2) {
      put(values, option, parts[1]);
    } else if (option.form() == Parameter.Form.FLAG) {
      put(values, option, "yes");
    } else {
      put(values, option, StartOptions.valueAfter(word, left));
    }
  }

  /** An unset variable in a script must not turn "this amount" into "all of it". */
  private static void takeArgument(Parameter argument, String typed, Map<String, String> values) {
    if (typed.isBlank() && argument.field().type() == FieldType.INTEGER) {
      throw new UsageError("{0} が空です", "{0} is empty", argument.shown());
    }
    put(values, argument, typed);
  }

  private static void put(Map<String, String> values, Parameter parameter, String typed) {
    String value = canonical(parameter.shown(), parameter.field(), typed);
    if (!value.isEmpty()) {
      values.put(parameter.field().name(), value);
    }
  }
}
