package jp.kenshin.kernel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void argumentsSpeakTheReadersLanguage() {
    Text text = Text.of("{1}の{0}", "{0} in {1}", Voltage.HV, Area.KANSAI);
    assertThat(text.in(Language.JA)).isEqualTo("関西の高圧");
    assertThat(text.in(Language.EN)).isEqualTo("high voltage in Kansai");
  }

  @Test
  void aUsersBracesStayText() {
    assertThat(Text.of("{0} {1}", "{0} {1}", "{1}", "x")).hasToString("{1} x");
    assertThat(Text.plain("{0}")).hasToString("{0}");
    assertThat(Text.of("{0} {7} {", "{0} {7} {", 1)).hasToString("1 {7} {");
  }

  @Test
  void numbersHaveNoExponentAndGroupsOfThree() {
    assertThat(Text.of("{0}", "{0}", new BigDecimal("1E+3"))).hasToString("1000");
    assertThat(
            List.of(
                Figures.grouped(-999),
                Figures.grouped(-1000),
                Figures.grouped(new BigDecimal("1234567.8901"))))
        .containsExactly("-999", "-1,000", "1,234,567.8901");
  }

  @Test
  void anUnknownCodeIsRefusedWithTheKnownOnes() {
    assertThat(Coded.parse(Voltage.class, "ehv")).isEqualTo(Voltage.EHV);
    assertThatThrownBy(() -> Coded.parse(Voltage.class, "mv"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("lv, hv, ehv");
  }
}
