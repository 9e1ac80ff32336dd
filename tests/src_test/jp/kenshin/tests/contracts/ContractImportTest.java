package jp.kenshin.tests.contracts;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractImportTest {
  private static final String HEADER =
      "contract_id,customer_name,supply_point,plan,start,end,reading_day,payment,ampere\n";
  private static final String FIRST =
      "C1,山田 太郎,0400000000000000000001,smilepower/dento-s,2024-04-01,,1,transfer,30\n";

  private TestOffice office;

  @BeforeEach
  void open(@TempDir Path folder) {
    office = new TestOffice(folder);
    office.load("contracts", HEADER + FIRST);
  }

  @AfterEach
  void close() {
    office.close();
  }

  private Contract stored() {
    return office.get(Contracts.class).get(on("2025-01-01"), "C1");
  }

  private String field(String day, String name) {
    return stored().on(LocalDate.parse(day)).values().byName().get(name);
  }

  @Test
  void theSameFileTwiceChangesNothing() {
    ImportResult again = office.load("contracts", HEADER + FIRST);
    assertThat(again.unchanged()).isEqualTo(1);
    assertThat(stored().revision()).isEqualTo(1);
    assertThat(office.get(Imports.class).log(on("2025-01-01")).toList()).hasSize(1);
  }

  @Test
  void aDatedChangeSurvivesTheOldFileAndACorrectedName() {
    office.load("contracts", "contract_id,ampere,effective\nC1,40,2024-07-10");
    office.load("contracts", HEADER + FIRST.replace("山田", "髙田"));
    assertThat(field("2024-07-09", "ampere")).isEqualTo("30");
    assertThat(field("2024-07-10", "ampere")).isEqualTo("40");
    assertThat(stored().versions()).extracting(ContractVersion::customerName).containsOnly("髙田 太郎");
    assertThat(
            office
                .get(Contracts.class)
                .changes(on("2025-01-01"), "C1")
                .toList()
                .get(1)
                .what()
                .toString())
        .isEqualTo("2024-07-10: ampere 30 → 40");
  }

  @Test
  void aCorrectionOfAFieldWithDatedChangesMustSayWhich() {
    office.load("contracts", "contract_id,ampere,effective\nC1,40,2024-07-10");
    assertThatThrownBy(() -> office.load("contracts", "contract_id,ampere\nC1,50"))
        .hasMessageContaining("effective");
  }

  @Test
  void anEarlierChangeCarriesIntoLaterVersions() {
    office.load("contracts", "contract_id,ampere,effective\nC1,40,2024-09-01");
    office.load("contracts", "contract_id,payment,effective\nC1,debit,2024-06-01");
    assertThat(field("2024-05-31", "payment")).isEqualTo("transfer");
    assertThat(field("2024-09-01", "payment")).isEqualTo("debit");
    assertThat(field("2024-08-31", "ampere")).isEqualTo("30");
  }

  @Test
  void aSupplyPointHasOneContractAtATimeWhateverTheRowOrder() {
    String next = "C2,鈴木,0400000000000000000001,smilepower/dento-s,2025-03-15,,1,transfer,30\n";
    assertThatThrownBy(() -> office.load("contracts", HEADER + next)).hasMessageContaining("C1");
    assertThat(office.get(Contracts.class).count(on("2025-01-01"))).isEqualTo(1);
    office.load("contracts", HEADER + next + FIRST.replace(",,1", ",2025-03-15,1"));
    assertThat(office.get(Contracts.class).count(on("2025-01-01"))).isEqualTo(2);
  }

  @Test
  void refusesAContradictionInOneFileAPlanOfAnotherAreaAndAMissingSize() {
    String other = FIRST.replace("C1", "C3").replace("01,smile", "03,smile");
    assertThatThrownBy(() -> office.load("contracts", HEADER + other + other.replace(",30", ",40")))
        .hasMessageContaining("earlier row");
    assertThatThrownBy(() -> office.load("contracts", HEADER + other.replace(",04", ",03")))
        .hasMessageContaining("Tokyo");
    assertThatThrownBy(() -> office.load("contracts", HEADER + other.replace(",30", ",")))
        .hasMessageContaining("ampere");
  }

  @Test
  void savingAStaleCopyIsAConflict() {
    Contract opened = stored();
    office.load("contracts", "contract_id,ampere\nC1,40");
    assertThatThrownBy(
            () ->
                office
                    .get(Contracts.class)
                    .correct(on("2025-01-01"), opened, Values.of("ampere", "50"), Set.of("ampere")))
        .isInstanceOf(Conflict.class);
    assertThat(field("2024-04-01", "ampere")).isEqualTo("40");
  }

  @Test
  void searchIgnoresWidthSpacesAndTheKindOfKana() {
    office.load("contracts", "contract_id,customer_kana\nC1,ヤマダ タロウ");
    for (String words :
        List.of("やまだたろう", "ﾔﾏﾀﾞ", "山田太郎", "ｃ１", "04-0000-0000-0000-0000-0001", "C1-20250401-1")) {
      assertThat(office.get(Contracts.class).search(on("2025-01-01"), words).rows().count())
          .as(words)
          .isEqualTo(1);
    }
    assertThat(office.get(Contracts.class).search(on("2025-01-01"), "%").rows().count()).isZero();
  }
}
