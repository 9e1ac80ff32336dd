package jp.kenshin.kernel.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.kenshin.kernel.supply.Voltage;
import org.junit.jupiter.api.Test;

class FieldTest {
  private static final Field RATE =
      Field.of("rate", "率", "rate", FieldType.DECIMAL).between("0", "100");

  @Test
  void limitsIncludeBothEnds() {
    RATE.check(Values.of("rate", "0"));
    RATE.check(Values.of("rate", "100"));
    assertThatThrownBy(() -> RATE.check(Values.of("rate", "100.01")))
        .isInstanceOfSatisfying(
            FieldRefusal.class, refusal -> assertThat(refusal.field()).isEqualTo("rate"))
        .hasMessageContaining("0 to 100");
  }

  @Test
  void emptyMeansNotGiven() {
    Values empty = Values.of("rate", "5").with("rate", "");
    assertThat(empty).isEqualTo(Values.NONE);
    RATE.check(empty);
    assertThatThrownBy(() -> RATE.required().check(empty))
        .isInstanceOf(FieldRefusal.class)
        .hasMessageContaining("rate");
  }

  @Test
  void aChoiceListsWhatItAllows() {
    Field voltage =
        Field.choice(
            "voltage", "電圧", "voltage", List.of(Choice.of(Voltage.HV), Choice.of(Voltage.EHV)));
    assertThatThrownBy(() -> voltage.check(Values.of("voltage", "lv")))
        .hasMessageContaining("hv, ehv");
  }

  @Test
  void valuesAreLaidOverAndNarrowed() {
    assertThat(
            Values.of("rate", "1", "other", "x").with(Values.of("rate", "2")).only(List.of(RATE)))
        .isEqualTo(Values.of("rate", "2"));
    assertThat(Values.of("at", "24:00").minutes(Field.of("at", "時刻", "at", FieldType.TIME)))
        .isEqualTo(1440);
  }
}
