package jp.kenshin.console.internal.workflows;

import static jp.kenshin.console.internal.command.SharedFields.OUT;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.settlement.Quote;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.workflows.AllSteps;
import jp.kenshin.office.workflows.Letter;
import jp.kenshin.office.workflows.Letters;
import jp.kenshin.office.workflows.Workflows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints the workflows' documents. */
@Component
public final class LetterCommands implements CommandSource {
  private static final Field LETTER =
      StepFields.choice("letter", "書類", "Which letter", Stream.of(Letter.values())).required();

  private final Workflows workflows;
  private final Letters letters;

  @Activate
  public LetterCommands(@Reference Workflows workflows, @Reference Letters letters) {
    this.workflows = workflows;
    this.letters = letters;
  }

  @Override
  public List<Command> commands() {
    Step quote = AllSteps.named(Quote.NAME);
    List<Field> quoteFields = workflows.fields(quote);
    return List.of(
        Command.of(
                Command.Group.WORKFLOWS,
                "letter",
                "契約書面・供給停止予告書・精算書を PDF にする",
                "Print a contract's papers, suspension notice or closing statement")
            .contract()
            .argument("LETTER", LETTER)
            .option(OUT)
            .example("letter C0001 notice")
            .example("letter C0001 statement --out letters")
            .runs(
                call ->
                    call.show(
                        letters
                            .print(
                                call.caller(),
                                call.contract(),
                                Coded.parse(Letter.class, call.values().text(LETTER)),
                                call.pathOrNull(OUT))
                            .outcome())),
        StepCommands.taking(
                "quote print",
                Text.of("解約時の精算の試算を PDF にする", "Print a quote for leaving on a day"),
                quote,
                quoteFields)
            .option(OUT)
            .example("quote print C0001 --on 2025-11-01")
            .runs(
                call ->
                    call.show(
                        letters
                            .printQuote(
                                call.caller(),
                                call.contract(),
                                call.values().only(quoteFields),
                                call.pathOrNull(OUT))
                            .outcome())));
  }
}
