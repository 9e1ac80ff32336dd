package jp.kenshin.tests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.RowError;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.Metering;
import org.junit.jupiter.api.Test;

class SpotFormsTest extends OneOffice {
  private int sen(Area area, String date, int code) {
    LocalDate day = LocalDate.parse(date);
    return office.get(Metering.class).spot(CLERK, area, new Days(day, day)).at(day, code - 1);
  }

  @Test
  void takesOnlyAreaPricesByDateAndTimeCode() {
    String file =
        """
        年月日,時刻コード,回避可能原価東京(円/kWh),システムプライス(円/kWh),エリアプライス北海道(円/kWh),,エリアプライス東京(円/kWh)
        2031/4/1,48,99.99,88.88,7,,-0.01
        2031/4/1,1,99.99,88.88,,,252.0
        """;
    ImportReport report = load("spot", saved.bytes("a.csv", file.getBytes(Saved.CP932)));
    assertThat(sen(Area.TOKYO, "2031-04-01", 1)).isEqualTo(25_200);
    assertThat(sen(Area.TOKYO, "2031-04-01", 48)).isEqualTo(-1);
    assertThat(sen(Area.HOKKAIDO, "2031-04-01", 48)).isEqualTo(700);
    assertThat(sen(Area.HOKKAIDO, "2031-04-01", 1)).isEqualTo(HalfHours.MISSING);
    assertThat(report.warnings()).singleElement().asString().contains("Hokkaido", "blank");
  }

  @Test
  void refusesBareAreaNamesThatRecurAndBadCells() {
    assertThat(
            refusal(() -> load("spot", saved.text("a.csv", "受渡日,時刻コード,東京,東京\n2031/4/2,1,5,6\n"))))
        .hasMessageContaining("both mean tokyo");
    assertThat(
            refusal(
                    () ->
                        load(
                            "spot",
                            saved.text(
                                "a.csv",
                                "date,time_code,tokyo\n2031/4/2,49,5\n2031/4/2,1,5.001\n")))
                .errors())
        .extracting(RowError::value)
        .containsExactly("49", "5.001");
  }

  @Test
  void readsTheExchangesOwnFiles() {
    ImportReport report = load("spot", sharedData("jepx/as-saved"));
    assertThat(report.warnings()).singleElement().asString().contains("960 prices for Hokkaido");
    assertThat(sen(Area.HOKKAIDO, "2018-09-10", 1)).isEqualTo(HalfHours.MISSING);
    assertThat(sen(Area.KYUSHU, "2023-01-01", 1)).isEqualTo(1800);
    // The avoided cost of the same half-hour is 15.47.
    assertThat(sen(Area.HOKKAIDO, "2025-04-01", 1)).isEqualTo(1541);
  }
}
