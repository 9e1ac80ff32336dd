package jp.kenshin.console.internal.command;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.console.Terminal;
import jp.kenshin.console.UsageError;
import jp.kenshin.exchange.export.Exports;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.jdt.annotation.Nullable;

/** One run of a command: what was typed, and the ways to answer. */
public final class Call {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int WRONG_USAGE = 2;
  public static final int HELD = 3;

  private final Arguments arguments;
  private final Terminal terminal;
  private int status = DONE;
  private boolean hasListed;

  Call(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  public Caller caller() {
    return isDryRun() ? terminal.caller().previewing() : terminal.caller();
  }

  public Terminal terminal() {
    return terminal;
  }

  public boolean isDryRun() {
    return values().isYes(Command.DRY_RUN);
  }

  public boolean wantsCsv() {
    return values().isYes(Command.CSV);
  }

  /** Whether the result goes to a program or a file, where prose would be in the way. */
  public boolean wantsTableOnly() {
    return wantsCsv() || values().has(Command.SAVE);
  }

  /** Every argument and option, by its field. */
  public Values values() {
    return arguments.values();
  }

  public String contract() {
    return values().text(CommonFields.CONTRACT);
  }

  /** For a command whose CONTRACT is optional. */
  public @Nullable String contractOrNull() {
    return values().has(CommonFields.CONTRACT) ? contract() : null;
  }

  public YearMonth month() {
    return values().month(CommonFields.MONTH);
  }

  /** For a command whose MONTH is optional. */
  public @Nullable YearMonth monthOrNull() {
    return values().has(CommonFields.MONTH) ? month() : null;
  }

  public List<String> rest() {
    return arguments.rest();
  }

  /** A text field as a path. In a script, a relative one starts from the script's folder. */
  public Path path(Field field) {
    return path(values().text(field));
  }

  public @Nullable Path pathOrNull(Field field) {
    return values().has(field) ? path(field) : null;
  }

  public Path path(String typed) {
    return terminal.directory().resolve(typed).normalize();
  }

  /** The {@code FIELD=VALUE} arguments, as values of these fields. */
  public Values assignments(List<Field> fields) {
    Values assigned = Values.NONE;
    for (String word : rest()) {
      String[] parts = word.split("=", 2);
      Optional<Field> field =
          fields.stream()
              .filter(known -> known.name().equals(parts[0].replace('-', '_')))
              .findFirst();
      if (parts.length < 2 || field.isEmpty()) {
        throw new UsageError(
            "「{0}」は「項目=値」の形で指定してください。項目: {1}",
            "Write \"{0}\" as FIELD=VALUE, with one of the fields: {1}",
            word,
            fields.stream().map(Field::name).collect(Collectors.joining(", ")));
      }
      assigned =
          assigned.with(field.get().name(), Arguments.canonical(parts[0], field.get(), parts[1]));
    }
    return assigned;
  }

  /** A line of the result, on standard output. */
  public void print(Labelled line) {
    terminal.progress().report(Text.EMPTY, 0, 0);
    terminal.out().println(line.label().in(terminal.language()));
  }

  /** A message, on standard error. */
  public void say(Labelled message) {
    terminal.say(message.label());
  }

  /** The result in a sentence: on standard output, unless that is CSV. */
  public void conclude(Labelled sentence) {
    if (wantsCsv()) {
      say(sentence);
    } else {
      print(sentence);
    }
  }

  public void warn(Labelled warning) {
    say(Text.of("警告: {0}", "warning: {0}", warning));
  }

  public void show(Listing<?> listing) {
    hasListed = true;
    write(listing);
  }

  private void write(Listing<?> listing) {
    terminal.progress().report(Text.EMPTY, 0, 0);
    if (values().has(Command.SAVE)) {
      Path file = path(Command.SAVE);
      Exports.save(listing, file, terminal.language(), terminal.progress());
      say(Text.of("{0} に保存しました", "Saved {0}", file));
    } else if (wantsCsv()) {
      Printing.csv(listing, terminal);
    } else {
      Printing.table(listing, terminal);
    }
  }

  /** The summary and the facts; with {@code --csv}, the summary is a message. */
  public void show(Outcome outcome) {
    conclude(outcome.summary());
    if (wantsCsv() || !outcome.facts().isEmpty()) {
      write(outcome.listing());
    }
    outcome.warnings().forEach(this::warn);
  }

  public void show(BatchResult result) {
    show(result.outcome());
    held(result.held());
  }

  /** Ends with {@link #HELD} if any contract was. */
  public void held(long count) {
    status = count > 0 ? HELD : DONE;
  }

  /** Sets the exit status, which is otherwise {@link #DONE}. */
  public void endWith(int other) {
    status = other;
  }

  int status() {
    if (terminal.out().checkError()) {
      say(
          Text.of(
              "標準出力に書けなかったため、結果は途中までです。ディスクの空きを確かめてください",
              "Standard output could not be written, so the results are incomplete; the disk may be full"));
      // Not after a step such as a payment, which a script would then repeat.
      status = hasListed ? FAILED : status;
    }
    if (isDryRun() && status != FAILED) {
      say(Text.of("（試算のため、何も変更していません）", "(A dry run: nothing was changed.)"));
    }
    return status;
  }
}
