package jp.kenshin.console.internal.command;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;

/**
 * An argument or option of a command.
 *
 * @param shown an argument's placeholder, or an option's name with its hyphens
 */
record Parameter(Form form, String shown, Field field) {
  /** How a parameter is typed. */
  enum Form {
    ARGUMENT,
    /** All remaining arguments, as they were typed. */
    REST,
    OPTION,
    FLAG
  }

  private static final Set<String> PATHS = Set.of("out", "save");

  boolean isNamed() {
    return form == Form.OPTION || form == Form.FLAG;
  }

  String usage() {
    String usage =
        switch (form) {
          case ARGUMENT, FLAG -> shown;
          case REST -> shown + "…";
          case OPTION -> shown + " " + placeholder();
        };
    return field.isRequired() ? usage : "[" + usage + "]";
  }

  private String placeholder() {
    return switch (field.type()) {
      case DATE, MONTH, TIME, PLAN -> field.type().name();
      case INTEGER, DECIMAL -> "N";
      case YES_NO -> "yes|no";
      case CHOICE ->
          field.choices().size() > 4
              ? "NAME"
              : field.choices().stream().map(Choice::code).collect(Collectors.joining("|"));
      default -> PATHS.contains(field.name()) ? "PATH" : field.name().toUpperCase(Locale.ROOT);
    };
  }
}
