package jp.kenshin.tests.billing;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.demo.Demo;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.reference.Catalogue;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoTest {
  @ParameterizedTest
  @ValueSource(strings = {"2020-02-29", "2041-01-01"})
  void billsEverySetOnAnyBusinessDateAndOnlyOnce(String today, @TempDir Path folder) {
    try (TestOffice office = new TestOffice(folder)) {
      Demo.Result result = office.get(Demo.class).load(on(today));
      assertThat(result.run().held()).isZero();
      assertThat(result.run().issued()).isEqualTo(result.contracts());
      Invoices invoices = office.get(Invoices.class);
      List<Invoice> month = invoices.current(on(today), result.run().month()).toList();
      assertThat(month)
          .extracting(invoice -> invoice.ratedOn().plan().set())
          .contains("smilepower", "fbit", "haluene", "solarmate");
      assertThat(invoices.explain(on(today), month.get(0).number()).explanation().notes())
          .contains(DemoMark.NOTICE);
      assertThat(DemoMark.isOn(folder)).isTrue();

      assertThat(office.get(Demo.class).load(on(today)).run().issued()).isZero();
      assertThat(invoices.current(on(today), null).rows().count())
          .isEqualTo(13 * result.contracts());
    }
  }

  @Test
  void refusesAFolderWithRealContracts(@TempDir Path folder) {
    try (TestOffice office = new TestOffice(folder)) {
      office.load("contracts", Shop.CONTRACTS + Shop.home("C1", Shop.ONE, "2020-01-01", "", 1));
      assertThatThrownBy(() -> office.get(Demo.class).load(on("2025-06-20")))
          .hasMessageContaining("real contracts");
      assertThat(DemoMark.isOn(folder)).isFalse();
      assertThat(office.get(Catalogue.class).rates(on("2025-06-20")).toList())
          .allMatch(rate -> rate.importId() == 0);
    }
  }
}
