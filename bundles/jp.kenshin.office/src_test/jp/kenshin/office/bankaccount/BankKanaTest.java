package jp.kenshin.office.bankaccount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankKanaTest {
  @ParameterizedTest
  @CsvSource({
    "カ）ショップ　キャッピー, ｶ)ｼﾖﾂﾌﾟ ｷﾔﾂﾋﾟ-",
    "ｶ)ｼｮｯﾌﾟ ｷｬｯﾋﾟｰ, ｶ)ｼﾖﾂﾌﾟ ｷﾔﾂﾋﾟ-",
    "やまだ　　じゅん, ﾔﾏﾀﾞ ｼﾞﾕﾝ",
    "ヴィヴァ・ａｂｃ１２, ｳﾞｲｳﾞｱ.ABC12",
    "カ゛ッコウ, ｶﾞﾂｺｳ",
    "ヰヱヲヶ, ｲｴｦｹ",
    "株式会社 ミホン, ｶ)ﾐﾎﾝ",
    "ミホン有限会社, ﾐﾎﾝ(ﾕ",
    "ミホン㈱トウキョウ, ﾐﾎﾝ(ｶ)ﾄｳｷﾖｳ"
  })
  void writesNamesAsBanksDo(String typed, String expected) {
    assertThat(BankKana.of(typed)).isEqualTo(expected);
    assertThat(BankKana.of(expected)).isEqualTo(expected);
  }

  @Test
  void everyKanaHasAForm() {
    for (char kana = 'ぁ'; kana <= 'ヺ'; kana++) {
      if (kana <= 'ゖ' || kana >= 'ァ') {
        assertThat(BankKana.of(String.valueOf(kana))).matches("[ｦｱ-ﾝ][ﾞﾟ]?");
      }
    }
  }

  @Test
  void refusesKanjiAndLineBreaksRatherThanDropThem() {
    assertThatThrownBy(() -> BankKana.of("山田 タロウ"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("holds \"山田\"");
    assertThatThrownBy(() -> BankKana.of("ヤマダ\nタロウ")).hasMessageContaining("U+000A");
  }

  @Test
  void spellingsOfOneNameShareAKey() {
    assertThat(Stream.of("ｶ)ﾐﾎﾝｼﾖｳｼﾞ", "ミホン　ショウジ（カ", "株式会社みほんしょうじ", "カブシキガイシャ ミホンショウジ"))
        .map(BankKana::key)
        .containsOnly("ﾐﾎﾝｼﾖｳｼﾞ");
    assertThat(BankKana.key("ｶﾄｳ")).isNotEqualTo(BankKana.key("ｶﾞﾄｳ"));
  }
}
