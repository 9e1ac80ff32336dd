package jp.kenshin.tests.imports;

import static jp.kenshin.tests.imports.GridXml.day;
import static jp.kenshin.tests.imports.GridXml.message;
import static jp.kenshin.tests.imports.GridXml.period;
import static jp.kenshin.tests.imports.GridXml.point;
import static jp.kenshin.tests.imports.GridXml.tag;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import jp.kenshin.exchange.imports.BadFiles;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.RowError;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.metering.ReadingIntake;
import jp.kenshin.office.metering.ReadingStore;
import org.junit.jupiter.api.Test;

class GridImportTest extends OneOffice {
  private ImportReport deliver(int revision, String... points) {
    String name = GridXml.name(revision);
    return load(
        "grid",
        saved.bytes(
            name + ".zip",
            Saved.zip(Map.of(name + ".xml", message(points).getBytes(Saved.CP932)))));
  }

  private List<String> readings(String point) {
    return office
        .office()
        .read(CLERK, tx -> tx.store(ReadingStore.class).all(List.of(new SupplyPoint(point))))
        .stream()
        .map(
            r ->
                r.days().first()
                    + " "
                    + r.days().last()
                    + " "
                    + r.row().textOr(ReadingIntake.KWH, "-")
                    + " "
                    + r.row().textOr(ReadingIntake.POWER_FACTOR, "-"))
        .toList();
  }

  @Test
  void keepsAndReportsAPointWithoutAContract() {
    String point = newPoint();
    assertThat(deliver(0, period(point, "0.25", 24)).warnings())
        .singleElement()
        .asString()
        .contains("no contract", point);
    assertThat(usage(point, "2025-05-02")).containsOnly(250);
    assertThat(readings(point)).containsExactly("2025-05-01 2025-05-02 24 -");
    ImportReport again = deliver(0, period(point, "0.25", 24));
    assertThat(again.added() + again.changed()).isZero();
  }

  @Test
  void aContractThatArrivesLaterIsBilledFromTheFileAlone() {
    String point = "0600000000000000000001";
    deliver(0, point(point, 1, day(1, 48, "0.5", ""), day(2, 48, "0.25", ""), day(3, 0, "", "")));
    office.load(
        "contracts",
        "contract_id,customer_name,supply_point,plan,start,reading_day,payment\nG1,見本,"
            + point
            + ",smilepower/ouchi,2025-05-01,3,transfer");
    office.load(
        "rates",
        "rate,from,to,value\ncrude,2024-12,2025-02,75519\nlng,2024-12,2025-02,96530\ncoal,2024-12,2025-02,22788");
    office.get(Billing.class).bill(CLERK, YearMonth.of(2025, 5));
    Listing<Invoice> invoices = office.get(Invoices.class).current(CLERK, null);
    // 48 × 0.5 + 48 × 0.25 = 36 kWh.
    assertThat(invoices.cells(invoices.toList().get(0)))
        .extracting(Cell::plain)
        .containsSequence("G1", "2025-05", "2025-05-01", "2025-05-02", "36");
  }

  @Test
  void theLatestRevisionStandsInEveryOrder() {
    for (String order : List.of("012", "021", "102", "120", "201", "210")) {
      String point = newPoint();
      List<String> revisions =
          List.of(
              period(point, "1", 96),
              period(point, "2", 192),
              point(point, 1, tag("JP06426", 287), day(1, 48, "3", ""), day(2, 47, "3", "")));
      order
          .chars()
          .map(digit -> digit - '0')
          .forEach(revision -> deliver(revision, revisions.get(revision)));
      assertThat(usage(point, "2025-05-01")).as(order).containsOnly(3000);
      assertThat(usage(point, "2025-05-02")).as(order).endsWith(3000, 2000);
      assertThat(readings(point)).as(order).containsExactly("2025-05-01 2025-05-02 287 -");
    }
  }

  @Test
  void aRevisionWithoutATotalDropsTheEarlierTotalInEitherOrder() {
    for (int first = 0; first < 2; first++) {
      String point = newPoint();
      List<String> revisions =
          List.of(
              point(
                  point,
                  1,
                  tag("JP06426", 96),
                  tag("JP06406", 93),
                  day(1, 48, "1", ""),
                  day(2, 48, "1", "")),
              point(point, 1, day(1, 48, "2", ""), day(2, 48, "2", "")));
      deliver(first, revisions.get(first));
      deliver(1 - first, revisions.get(1 - first));
      assertThat(readings(point)).containsExactly("2025-05-01 2025-05-02 - 93");
    }
  }

  @Test
  void saysInEitherOrderThatAnEarlierRevisionFillsAGap() {
    for (int first = 0; first < 2; first++) {
      String point = newPoint();
      List<String> revisions =
          List.of(
              period(point, "1", 96), point(point, 1, day(1, 46, "2", ""), day(2, 48, "2", "")));
      deliver(first, revisions.get(first));
      assertThat(deliver(1 - first, revisions.get(1 - first)).warnings().toString())
          .contains("2 half-hours of " + point + " come from an earlier revision");
    }
  }

  @Test
  void theWholeNeverStandsInForOurShare() {
    String point = newPoint();
    String whole = period(point, "5", 480);
    String gappy = point(point, 2, day(1, 47, "5", "2"), day(2, 48, "5", "2"));
    assertThat(refusal(() -> deliver(0, whole, gappy))).hasMessageContaining("our share lacks 1 ");
    deliver(0, whole, point(point, 2, day(1, 48, "5", "2"), day(2, 48, "5", "2")));
    assertThat(readings(point)).containsExactly("2025-05-01 2025-05-02 - -");
  }

  @Test
  void ourShareOutranksTheWholeInALaterSplitOfItsRevision() {
    String point = newPoint();
    deliver(0, point(point, 2, tag("JP06427", 192), day(1, 47, "5", "2"), day(2, 48, "5", "2")));
    load("grid", saved.text("W51220202505030000001.xml", message(period(point, "5", 480))));
    assertThat(usage(point, "2025-05-01")).endsWith(2000, HalfHours.MISSING);
    assertThat(readings(point)).containsExactly("2025-05-01 2025-05-02 192 -");
  }

  @Test
  void refusesAHalfHourThatHasTwoValues() {
    String twice = point(newPoint(), 1, day(1, 1, "1", ""), day(1, 1, "2", ""));
    assertThat(refusal(() -> deliver(0, twice))).hasMessageContaining("time code 1 is also");
    String doubled = point(newPoint(), 1, day(1, 1, "1</JP06424><JP06424>2", ""));
    assertThat(refusal(() -> deliver(0, doubled)))
        .hasMessageContaining("JP06424 on line 2 repeats");
  }

  @Test
  void underPartialSupplyOnlyOurShareCounts() {
    for (int first = 0; first < 2; first++) {
      String point = newPoint();
      List<String> both =
          List.of(
              period(point, "5", 480),
              point(
                  point,
                  2,
                  tag("JP06426", 480),
                  tag("JP06427", 192),
                  day(1, 48, "5", "2"),
                  day(2, 48, "5", "2")));
      deliver(0, both.get(first), both.get(1 - first));
      assertThat(deliver(0, both.get(first), both.get(1 - first)).changed()).isZero();
      assertThat(usage(point, "2025-05-01")).containsOnly(2000);
      assertThat(readings(point)).containsExactly("2025-05-01 2025-05-02 192 -");
    }
  }

  @Test
  void doesNotChooseBetweenAWholeAndAShareThatDiffer() {
    String unsaid = point(newPoint(), 1, day(1, 48, "5", "2")).replace(tag("JP06404", 1), "");
    assertThat(refusal(() -> deliver(0, unsaid))).hasMessageContaining("no JP06404");
  }

  @Test
  void aPeriodThatTurnsPartialIsOneReading() {
    String point = newPoint();
    deliver(
        0,
        point(point, 2, tag("JP06427", 96), day(2, 48, "5", "2")),
        point(point, 1, tag("JP06426", 240), day(1, 48, "5", "")));
    assertThat(usage(point, "2025-05-01")).containsOnly(5000);
    assertThat(usage(point, "2025-05-02")).containsOnly(2000);
    assertThat(readings(point)).containsExactly("2025-05-01 2025-05-02 - -");
  }

  @Test
  void whatIsNotProvidedStaysMissing() {
    String point = newPoint();
    assertThat(deliver(0, point(point, 1, tag("JP06405", 1))).warnings())
        .singleElement()
        .asString()
        .contains("no usage is provided");
    assertThat(readings(point)).isEmpty();
    assertThat(usage(point, "2025-05-01")).containsOnly(HalfHours.MISSING);
  }

  @Test
  void keepsAClerksPeriodAndWhatTheFileDoesNotGive() {
    String same = newPoint();
    String other = newPoint();
    office.load(
        "readings",
        "supply_point,from,to,kwh,power_factor\n"
            + same
            + ",2025-05-01,2025-05-02,1,93\n"
            + other
            + ",2025-05-01,2025-05-31,700,93");
    assertThat(deliver(0, period(same, "1", 96), period(other, "1", 96)).warnings().toString())
        .contains("only the half-hours");
    assertThat(readings(same)).containsExactly("2025-05-01 2025-05-02 96 93");
    assertThat(readings(other)).containsExactly("2025-05-01 2025-05-31 700 93");
  }

  @Test
  void aMeterWithoutHalfHoursFollowsItsLastReading() {
    String point = newPoint();
    office.load("readings", "supply_point,from,to,kwh\n" + point + ",2025-03-03,2025-04-02,280");
    deliver(0, point(point, 1, tag("JP06426", 310)));
    assertThat(readings(point)).contains("2025-04-03 2025-05-02 310 -");
  }

  @Test
  void refusesBadValuesWholeAndNamesTheirElements() {
    String point = newPoint();
    BadFiles bad =
        refusal(
            () ->
                deliver(
                    0,
                    period(point, "1", 96),
                    point(newPoint(), 1, day(1, 1, "-1", ""), day(32, 1, "1", "")),
                    period("3E+20", "1", 96)));
    assertThat(bad.errors())
        .extracting(RowError::column)
        .containsExactly("JP06424", "JP06423", "JP06400");
    assertThat(usage(point, "2025-05-01")).containsOnly(HalfHours.MISSING);
  }

  @Test
  void needsTheNameThatTellsTheRevision() {
    Path renamed = saved.text("may.xml", message(period(newPoint(), "1", 96)));
    assertThat(refusal(() -> load("grid", renamed))).hasMessageContaining("name it came with");
  }
}
