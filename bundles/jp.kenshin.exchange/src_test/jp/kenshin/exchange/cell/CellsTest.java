package jp.kenshin.exchange.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Coded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  private static Field field(String name, FieldType type) {
    return type == FieldType.DIGITS
        ? Field.digits(name, name, name, 4)
        : Field.of(name, name, name, type);
  }

  private static Field choiceOf(Coded... constants) {
    return Field.choice("c", "c", "c", Stream.of(constants).map(c -> Choice.of(c)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      DATE | 2025-05-01 | 2025-05-01
      DATE | 2025/5/1 | 2025-05-01
      DATE | 20250501 | 2025-05-01
      DATE | 2025年5月1日 | 2025-05-01
      DATE | ２０２５／０５／０１（木） | 2025-05-01
      DATE | 令和7年5月1日 | 2025-05-01
      DATE | 令和元年5月1日 | 2019-05-01
      DATE | ㋿7年5月1日 | 2025-05-01
      DATE | R7.5.1 | 2025-05-01
      DATE | H31.4.30 | 2019-04-30
      DATE | 2025/5/1 0:00 | 2025-05-01
      DATE | 1-May-25 | 2025-05-01
      DATE | May 1, 2025 | 2025-05-01
      MONTH | 2025/05 | 2025-05
      MONTH | May-25 | 2025-05
      MONTH | 202505 | 2025-05
      MONTH | 2025年5月分 | 2025-05
      MONTH | R7.5 | 2025-05
      MONTH | 2025/5/1 | 2025-05
      TIME | 0:30 | 00:30
      TIME | 24:00:00 | 24:00
      TIME | ９時半 | 09:30
      TIME | 12:30 AM | 00:30
      DECIMAL | １，２３４．５０ | 1234.5
      DECIMAL | ¥1,200 | 1200
      DECIMAL | \\1,200 | 1200
      DECIMAL | 1,200円 | 1200
      DECIMAL | ▲1.23 | -1.23
      DECIMAL | −1.23 | -1.23
      DECIMAL | -￥5 | -5
      DECIMAL | (5.10) | -5.1
      DECIMAL | 3.98円/kWh | 3.98
      DECIMAL | -0.00 | 0
      DECIMAL | 1.23- | -1.23
      DECIMAL | 1.09071E+03 | 1090.71
      INTEGER | 1,000.0 | 1000
      DIGITS | 5 | 0005
      DIGITS | ="0005" | 0005
      SUPPLY_POINT | 03-0011-1222-3333-4444-5555 | 0300111222333344445555
      SUPPLY_POINT | ０３ 0011 1222 3333 4444ー５５５５ | 0300111222333344445555
      CODE | Ｃ０００１ | C0001
      PLAN | ｓｅｔ ／ plan | set/plan
      YES_NO | あり | yes
      YES_NO | × | no
      YES_NO | TRUE | yes
      TEXT | ㈱髙橋　商店～ | ㈱髙橋　商店～
      TEXT | '=SUM(A1) | =SUM(A1)
      """)
  void readsWhatOfficesWrite(FieldType type, String typed, String canonical) {
    assertThat(Cells.canonical(field("value", type), typed)).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DATE | 05/01/2025 | ambiguous
      DATE | 25/5/1 | ambiguous
      DATE | 2025-02-29 | no such day
      DATE | 20250229 | no such day
      DATE | 45778 | serial number
      DATE | 2025-05-01 13:00 | must be a date
      MONTH | 2025.1 | January or October
      MONTH | 2025-05-17 | must be a month
      MONTH | 25-May | must be a month
      TIME | 24:30 | must be a time
      DECIMAL | 1,5 | point for decimals
      DECIMAL | 0,123 | point for decimals
      DECIMAL | 1.234,5 | point for decimals
      DECIMAL | 1.2E+05 | scientific
      DECIMAL | ▲-5 | must be a number
      DECIMAL | 5千円 | unit
      DECIMAL | ¥1,200- | minus
      DECIMAL | 1,200.ー | minus
      DECIMAL | - | must be a number
      INTEGER | 1.5 | whole number
      INTEGER | 99999999999999999999 | too many digits
      DIGITS | 12345 | up to 4 digits
      SUPPLY_POINT | 8E+20 | rounded it to 8E+20
      SUPPLY_POINT | 3.00111E+20 | format the column as Text
      SUPPLY_POINT | 300111222333344000000 | 21 digits
      SUPPLY_POINT | 9900111222333344445555 | area
      CODE | 1.23457E+11 | rounded
      YES_NO | -1 | yes or no
      TEXT | #REF! | error mark
      """)
  void refusesWhatIsAmbiguousOrDamaged(FieldType type, String typed, String cause) {
    assertThatThrownBy(() -> Cells.canonical(field("value", type), typed))
        .isInstanceOf(FieldRefusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void takesOnlyTheFieldsOwnUnit() {
    assertThat(Cells.canonical(field("ampere", FieldType.INTEGER), "３０Ａ")).isEqualTo("30");
    assertThat(Cells.canonical(field("power_factor", FieldType.INTEGER), "85%")).isEqualTo("85");
    assertThat(Cells.canonical(field("kwh", FieldType.DECIMAL), "12 kWh")).isEqualTo("12");
    assertThat(Cells.isValue(field("kwh", FieldType.DECIMAL), "12 Wh")).isFalse();
    assertThat(Cells.isValue(field("kwh", FieldType.DECIMAL), "¥12")).isFalse();
  }

  @Test
  void readsJapaneseWordsForChoices() {
    assertThat(Cells.canonical(choiceOf(Area.values()), "東京電力エリア")).isEqualTo("tokyo");
    assertThat(Cells.canonical(choiceOf(Area.values()), "KANSAI")).isEqualTo("kansai");
    assertThat(Cells.canonical(choiceOf(Voltage.values()), "特高")).isEqualTo("ehv");
    assertThat(Cells.canonical(choiceOf(PaymentMethod.values()), "ｸﾚｼﾞｯﾄｶｰﾄﾞ")).isEqualTo("card");
    assertThat(Cells.canonical(choiceOf(PaymentMethod.values()), "銀行振込")).isEqualTo("transfer");
    assertThatThrownBy(() -> Cells.canonical(choiceOf(Voltage.values()), "中圧"))
        .hasMessageContaining("lv, hv, ehv");
  }

  @Test
  void aChoiceThatIsAFigureMayHaveIdleZeros() {
    Field kind =
        Field.choice(
            "c",
            "c",
            "c",
            List.of(Choice.of("1", "普通", "ordinary"), Choice.of("10", "他", "other")));
    assertThat(Cells.canonical(kind, "1.0")).isEqualTo("1");
    assertThat(Cells.canonical(kind, "010")).isEqualTo("10");
    assertThat(Cells.isValue(kind, "1.5")).isFalse();
  }

  @Test
  void joinsSplitKanaButKeepsVariantKanji() {
    assertThat(Cells.canonical(field("name", FieldType.TEXT), "\uFA19田 カ\u3099ス　"))
        .isEqualTo("\uFA19田 ガス");
  }
}
