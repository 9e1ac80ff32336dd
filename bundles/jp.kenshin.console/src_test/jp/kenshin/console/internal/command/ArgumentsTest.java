package jp.kenshin.console.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.kenshin.console.StartOptions;
import jp.kenshin.console.UsageError;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import org.junit.jupiter.api.Test;

/** What a script types when one of its variables is not set. */
class ArgumentsTest {
  private static final Command WRITE_OFF =
      Command.of(Command.Group.MONEY, "write-off", "貸倒", "Write off")
          .argument("YEN", Field.of("amount", "金額", "Amount", FieldType.INTEGER))
          .option(Field.of("reason", "理由", "Reason", FieldType.TEXT))
          .previewable();

  @Test
  void anOptionNeverTakesTheNextOptionForItsValue() {
    assertThatThrownBy(() -> parse("100", "--reason", "--dry-run"))
        .isInstanceOf(UsageError.class)
        .hasMessage("--reason needs a value");
    assertThatThrownBy(() -> StartOptions.parse(List.of("bill", "--data", "--dry-run")))
        .isInstanceOf(UsageError.class)
        .hasMessage("--data needs a value");
    assertThat(parse("-5", "--reason=--odd"))
        .isEqualTo(Values.of("amount", "-5", "reason", "--odd"));
  }

  @Test
  void anEmptyAmountIsNotAnOmittedOne() {
    assertThatThrownBy(() -> parse("")).isInstanceOf(UsageError.class).hasMessage("YEN is empty");
    assertThat(parse()).isEqualTo(Values.NONE);
  }

  private static Values parse(String... words) {
    return Arguments.parse(WRITE_OFF, List.of(words)).values();
  }
}
