package jp.kenshin.console.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jp.kenshin.console.Terminal;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.CommonFields;

/**
 * One command: its words, help and parameters, and what it does. Parameters are {@link Field}s, so
 * they take what a file's cell would, and a required field is a required parameter.
 */
public final class Command implements Labelled {
  /** Where a command stands in the overview. */
  public enum Group implements Labelled {
    START("はじめに", "Getting started"),
    DATA("データの取込と一覧", "Data in, and listings"),
    BILLING("請求", "Billing"),
    DOCUMENTS("帳票とメール", "Documents and mail"),
    MONEY("入金と債権", "Money in"),
    BOOKS("会計", "Books"),
    WORKFLOWS("契約・保証金・供給停止・精算", "Contracts, deposits, suspension and settlement"),
    TARIFFS("料金セット", "Tariff sets"),
    ADMINISTRATION("管理", "Administration");

    private final Text label;

    Group(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  static final Field CSV = Field.of("csv", "CSV（UTF-8）で出力する", "Write UTF-8 CSV", FieldType.YES_NO);
  static final Field SAVE =
      Field.of(
          "save",
          "Excel 向けの .xlsx または .csv に保存する",
          "Save as an .xlsx or .csv file for Excel",
          FieldType.TEXT);
  static final Field DRY_RUN =
      Field.of(
          "dry_run", "結果を表示するだけで、何も変更しない", "Show the result and change nothing", FieldType.YES_NO);

  private final Group group;
  private final String words;
  private final Text summary;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();
  private Text details = Text.EMPTY;
  private Consumer<Call> action = call -> {};

  private Command(Group group, String words, Text summary) {
    this.group = group;
    this.words = words;
    this.summary = summary;
  }

  /** A command of one word or two, with its one-line summary. */
  public static Command of(Group group, String words, String ja, String en) {
    return of(group, words, Text.of(ja, en));
  }

  public static Command of(Group group, String words, Text summary) {
    return new Command(group, words, summary);
  }

  public Command argument(String placeholder, Field field) {
    return with(Parameter.Form.ARGUMENT, placeholder, field);
  }

  /** The argument CONTRACT, for {@link Call#contract}. */
  public Command contract() {
    return argument("CONTRACT", CommonFields.CONTRACT);
  }

  /** The argument MONTH, for {@link Call#month}. */
  public Command month() {
    return argument("MONTH", CommonFields.MONTH);
  }

  /** All remaining arguments, such as files, for {@link Call#rest}. */
  public Command rest(String placeholder, Field field) {
    return with(Parameter.Form.REST, placeholder, field);
  }

  /** Any number of arguments such as {@code ampere=40}, for {@link Call#assignments}. */
  public Command assignments() {
    return rest(
        "FIELD=VALUE", Field.of("assignments", "項目と値", "Fields and their values", FieldType.TEXT));
  }

  /** An option named after its field: {@code expected_monthly} is {@code --expected-monthly}. */
  public Command option(Field field) {
    return with(Parameter.Form.OPTION, optionOf(field), field);
  }

  /** An option without a value, which sets its field to yes. */
  public Command flag(Field field) {
    return with(Parameter.Form.FLAG, optionOf(field), field);
  }

  /** Adds {@code --dry-run}, which makes the caller a previewing one. */
  public Command previewable() {
    return flag(DRY_RUN);
  }

  /** Adds {@code --csv} and {@code --save}, for a command that shows a listing or an outcome. */
  public Command listing() {
    return flag(CSV).option(SAVE);
  }

  /** A line to try, without {@code kenshin}. Every command has at least one. */
  public Command example(String line) {
    examples.add(line);
    return this;
  }

  /** More help, shown below the summary. */
  public Command details(String ja, String en) {
    details = Text.of(ja, en);
    return this;
  }

  public Command runs(Consumer<Call> work) {
    action = work;
    return this;
  }

  public String words() {
    return words;
  }

  public List<String> examples() {
    return examples;
  }

  @Override
  public Text label() {
    return summary;
  }

  /** Runs with the words that follow the command's own, and returns the exit status. */
  public int run(List<String> arguments, Terminal terminal) {
    Call call = new Call(Arguments.parse(this, arguments), terminal);
    action.accept(call);
    return call.status();
  }

  /** Refuses words that {@link #run} could not take. */
  public void check(List<String> arguments) {
    Arguments.parse(this, arguments);
  }

  Group group() {
    return group;
  }

  Text details() {
    return details;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  private Command with(Parameter.Form form, String shown, Field field) {
    parameters.add(new Parameter(form, shown, field));
    return this;
  }

  private static String optionOf(Field field) {
    return "--" + field.name().replace('_', '-');
  }
}
