package jp.kenshin.testkit.rating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.testkit.rating.Cases.Case;
import org.junit.jupiter.api.Test;

/**
 * What the office relies on from every tariff set. A set's tests extend this class and return the
 * set; it is then tried on all of its plans, with the fields of its examples.
 */
public abstract class TariffSetContract {
  private static final Set<String> OFFICE_COLUMNS =
      Set.of(
          "contract_id",
          "customer_id",
          "customer_name",
          "supply_point",
          "plan",
          "start",
          "end",
          "reading_day",
          "payment",
          "effective");

  /** A new instance of the set under test. */
  protected abstract TariffSet tariff();

  @Test
  public void declaresWhatItsPlansRead() {
    TariffSet set = tariff();
    assertTrue(
        set.id().matches("[a-z][a-z0-9-]*"), "an id is lower-case letters, digits and hyphens");
    Map<String, FieldType> types = new HashMap<>();
    for (Field field : set.contractFields()) {
      assertFalse(types.containsKey(field.name()), field.name() + " is declared twice");
      assertFalse(OFFICE_COLUMNS.contains(field.name()), field.name() + " is the office's column");
      types.put(field.name(), field.type());
    }
    Set<String> seen = new HashSet<>();
    for (Plan plan : set.plans(set.exampleTables())) {
      assertTrue(seen.add(plan.id() + plan.area()), plan.id() + " is offered twice in one area");
      assertTrue(
          set.rates().containsAll(plan.rates()), plan.id() + " needs a rate that rates() lacks");
      for (Field field : plan.fields()) {
        assertEquals(field.type(), types.get(field.name()), field.name() + " in contractFields()");
      }
    }
  }

  @Test
  public void examplesCouldBeImported() {
    TariffSet set = tariff();
    assertFalse(set.examples().isEmpty(), "the demo and these tests need an example");
    for (TableType table : set.tables()) {
      for (Values row : set.exampleTables().rows(table)) {
        table.fields().forEach(field -> field.check(row));
        table.check().accept(row);
      }
    }
    for (Example example : set.examples()) {
      Plan plan =
          set.plans(set.exampleTables()).stream()
              .filter(each -> Cases.isOn(example, each))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no plan for the example " + example));
      plan.fields().forEach(field -> field.check(example.fields()));
      assertEquals(example.fields(), example.fields().only(plan.fields()), "undeclared fields");
      assertEquals(List.of(), plan.check(example.fields()), example.plan());
    }
  }

  @Test
  public void theSameRequestGivesTheSameBill() {
    List<RatingRequest> requests = cases().stream().map(each -> each.scenario().request()).toList();
    TariffSet set = tariff();
    List<String> bills = requests.stream().map(set::rate).map(TariffSetContract::written).toList();
    assertEquals(
        bills, requests.parallelStream().map(set::rate).map(TariffSetContract::written).toList());
    TariffSet another = tariff();
    for (int at = requests.size() - 1; at >= 0; at--) {
      assertEquals(bills.get(at), written(another.rate(requests.get(at))), "in another order");
    }
  }

  @Test
  public void thePrintedArithmeticAddsUpToTheTotal() {
    forEachBill(
        (name, bill) -> {
          BigDecimal sum = BigDecimal.ZERO;
          for (Line line : bill.lines()) {
            BigDecimal worked = Calculator.work(line.formula().toString(), line.rounding());
            assertEquals(line.amount(), Amount.of(worked), name + ": " + line.formula());
            sum = sum.add(worked);
          }
          assertEquals(bill.total().value(), sum.longValue(), name);
        });
  }

  @Test
  public void everyLineCitesAClauseAndReadsInBothLanguages() {
    forEachBill(
        (name, bill) -> {
          for (Line line : bill.lines()) {
            for (Language language : Language.values()) {
              assertFalse(
                  line.clause().label().in(language).isBlank(),
                  name + ": " + line.label() + " cites no clause");
              assertFalse(line.label().in(language).isBlank(), name + ": a line has no label");
            }
          }
          assertFalse(written(bill).matches("(?s).*\\{\\d}.*"), name + ": an argument is missing");
        });
  }

  @Test
  public void noKilowattHourIsChargedTwice() {
    forEachBill(
        (name, bill) -> {
          long charged =
              bill.lines().stream()
                  .filter(line -> line.kind() == LineKind.ENERGY && line.quantity() instanceof Kwh)
                  .mapToLong(line -> line.quantity().decimal().longValueExact())
                  .sum();
          assertTrue(charged <= bill.kwh().value(), name + ": " + charged + " of " + bill.kwh());
        });
  }

  @Test
  public void theRequiredFieldsAndDeclaredRatesSuffice() {
    for (Case each : cases()) {
      List<Field> required = each.plan().fields().stream().filter(Field::isRequired).toList();
      Bill bill = each.withFields(each.example().fields().only(required)).scenario().bill();
      assertTrue(bill.total().isPositive(), each.toString());
    }
  }

  @Test
  public void aMissingHalfHourHoldsTheBillAndIsNamed() {
    for (Case each : cases()) {
      Series gap = Series.flat(100).except(each.day(9), 20, 21, HalfHours.MISSING);
      assertHeld(each.scenario().halfHours(gap), each.day(9), each);
    }
  }

  @Test
  public void aMissingRateHoldsTheBillAndIsNamed() {
    for (Case each : cases()) {
      Stream.concat(each.plan().rates().stream(), Stream.of(RateType.SURCHARGE))
          .forEach(type -> assertHeld(each.scenario().rates(type.name(), ""), type.name(), each));
    }
  }

  @Test
  public void aChangeThatChangesNothingCostsNothing() {
    for (Case each : cases()) {
      Bill split = each.scenario().change(each.day(12), each.plan().id()).bill();
      assertEquals(written(each.scenario().bill()), written(split), each.toString());
    }
  }

  @Test
  public void noInvoiceFallsDueBeforeItIsIssued() {
    PaymentTerms terms = tariff().payment();
    for (LocalDate closing : Days.of(YearMonth.of(2027, 12)).each()) {
      for (PaymentMethod method : PaymentMethod.values()) {
        for (LocalDate issued : List.of(closing, closing.plusDays(20), closing.plusDays(100))) {
          LocalDate due =
              terms.dueDate(
                  new Issue(closing, issued, method, JapanCalendar.standard(), List.of()));
          assertFalse(due.isBefore(issued), "issued " + issued + ", due " + due);
        }
      }
    }
  }

  private List<Case> cases() {
    return Cases.of(tariff());
  }

  /** Each case as a whole month, a first bill, a last bill, and a month without use. */
  private void forEachBill(BiConsumer<String, Bill> check) {
    for (Case each : cases()) {
      check.accept(each.toString(), each.scenario().rates("subsidy", "2.5").bill());
      check.accept(each + ", first bill", each.scenario().starting(each.day(11)).bill());
      check.accept(each + ", last bill", each.scenario().ending(each.day(17)).bill());
      check.accept(each + ", no use", each.scenario().halfHours(Series.flat(0)).bill());
    }
  }

  private static void assertHeld(Scenario scenario, String cure, Case name) {
    MissingInput hold = assertThrows(MissingInput.class, scenario::bill, name + " without " + cure);
    for (Language language : Language.values()) {
      assertTrue(hold.reason().in(language).contains(cure), hold.reason() + " should name " + cure);
    }
  }

  private static String written(Bill bill) {
    List<Text> texts = new ArrayList<>(bill.notes());
    texts.addAll(bill.flags());
    bill.lines()
        .forEach(
            line ->
                texts.addAll(
                    List.of(line.label(), line.formula().explain(line.rounding()), line.note())));
    Text all = Text.join("\n", texts);
    return all.in(Language.JA) + all.in(Language.EN);
  }
}
