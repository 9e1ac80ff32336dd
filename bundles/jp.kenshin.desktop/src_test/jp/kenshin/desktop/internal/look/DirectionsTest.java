package jp.kenshin.desktop.internal.look;

import static org.assertj.core.api.Assertions.assertThat;

import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import org.junit.jupiter.api.Test;

class DirectionsTest {
  @Test
  void eachCommandThatAMessageNamesGetsOneLine() {
    Text message =
        Text.of("import usage と import rates の後に bill 2025-07 を実行します（bill）", "Supply them.");
    assertThat(Directions.addedTo(message).in(Language.EN).lines())
        .containsExactly(
            "Supply them.",
            "In this window, \"import usage\" is at Import",
            "In this window, \"import rates\" is at Tariffs › Rates and gaps",
            "In this window, \"bill\" is at Monthly run › 2 Dry run, issue");
  }

  @Test
  void theActionThatWasRefusedIsNoCure() {
    Text message = Text.of("bill には担当者以上の権限が必要です。管理者が user role で変更できます", "No.");
    assertThat(Directions.addedTo(message).in(Language.JA).lines().skip(1))
        .containsExactly("user role は、画面では［承認・監査 › 利用者］にあります。");
  }

  @Test
  void ordinaryWordsValuesAndPathsAreNoCommands() {
    Text message =
        Text.of(
            "「pay」は /tmp/bill/x、C:\\import、ledger.csv: contract_id、db?user=kenshin にありません",
            "The bill cannot be paid; reverse the contract");
    assertThat(Directions.addedTo(message)).isEqualTo(message);
  }
}
