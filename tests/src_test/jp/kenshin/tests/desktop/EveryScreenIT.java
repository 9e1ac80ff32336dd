package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class EveryScreenIT extends AtTheDesk {
  @Test
  void everyScreenOpensInJapaneseAndTheLanguageIsRemembered() throws Exception {
    billJuly();
    try (Clerk clerk = window("2025-08-20", "ja")) {
      clerk.see("2025年7月分の状況", "¥130,000", "督促する");
      clerk.search("みほんしょうじ").see("¥60,000", "月々の請求");
      clerk.click("経過", "請求書", "元帳", "保証金", "30分値", "検針値・事象", "プラン比較", "書類");
      clerk.click("月次処理", "2 試算・発行", "3 保留・要確認", "4 請求書の送付", "5 口座振替", "6 入金消込", "7 訂正", "8 月次締め");
      clerk.click("取込・手入力", "入金・未収金", "入金消込", "振込の履歴", "督促", "返金", "元帳").see("70,000");
      clerk.click("料金メニュー", "プランと料金表", "単価と不足");
      clerk
          .click("帳票")
          .type("開始日", "2025-07-01")
          .see("130,000")
          .click("賦課金・補助", "消費税", "試算表", "仕訳帳", "残高一覧");
      clerk.click("承認・監査", "監査証跡").type("語句", "bill").see("2025-07").click("利用者");
      clerk.click("コンソール", "設定", "小売事業者").see("見本電力").click("勘定科目", "バックアップ", "言語・メール・印刷");
      clerk.choose("言語", "English").see("Account names", "Business date 2025-08-20");
      leave(clerk);
    }
    assertThat(Files.readString(data().resolve("desktop.properties")))
        .contains("language=EN", "reports");
  }

  @Test
  void aRecordThatChangedWhileItsFormWasOpenIsNotOverwritten() throws Exception {
    billJuly();
    try (Clerk clerk = window("2025-08-20", "en")) {
      clerk
          .click("Console")
          .type(
              "Command",
              "run \""
                  + file("other.kenshin", "enter contracts contract_id=F2 address=Theirs\n")
                  + "\"");
      clerk
          .search("F2")
          .click("Correct a mistake…")
          .type("Address", "Mine")
          .click("Preview")
          .see("Mine");
      clerk.enterBehind("Command");
      clerk.click("Save").see("changed the same records first").click("Cancel");
      leave(clerk);
    }
    try (TestOffice office = office()) {
      assertThat(
              office
                  .get(Contracts.class)
                  .get(TestOffice.on("2025-08-20"), "F2")
                  .latest()
                  .values()
                  .byName())
          .containsEntry("address", "Theirs");
    }
  }
}
