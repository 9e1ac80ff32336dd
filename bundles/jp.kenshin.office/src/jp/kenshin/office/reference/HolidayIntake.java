package jp.kenshin.office.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in the Cabinet Office's list of national holidays, or any list of dates. */
@Component
public final class HolidayIntake implements Intake {
  /** No year since 2000 has had fewer holidays. */
  private static final int WHOLE_YEAR = 15;

  private static final Field DATE =
      Field.of("date", "日付", "Date", FieldType.DATE)
          .alsoCalled("国民の祝日・休日月日", "国民の祝日月日", "月日")
          .required();
  private static final Field NAME =
      Field.of("name", "名称", "Name", FieldType.TEXT).alsoCalled("国民の祝日・休日名称", "国民の祝日名称", "祝日名");

  @Override
  public String kind() {
    return "holidays";
  }

  @Override
  public Text label() {
    return Text.of("祝日", "Holidays");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(DATE, NAME);
  }

  @Override
  public RowSink begin(Batch batch) {
    Map<LocalDate, String> listed = new TreeMap<>();
    return new RowSink() {
      @Override
      public void accept(long row, Values values) {
        listed.put(values.date(DATE), values.textOr(NAME, ""));
      }

      @Override
      public void finish() {
        store(batch, listed);
      }
    };
  }

  private static void store(Batch batch, Map<LocalDate, String> listed) {
    ReferenceStore store = batch.tx().store(ReferenceStore.class);
    Set<LocalDate> known = store.holidays();
    listed.forEach(
        (day, name) -> {
          if (known.contains(day)) {
            batch.unchanged();
          } else {
            store.addHoliday(day, name, batch.id());
            batch.added();
          }
        });
    // A whole year shows that a holiday was moved, as in 2021, only by leaving it out.
    Map<Integer, Long> perYear =
        listed.keySet().stream()
            .collect(Collectors.groupingBy(LocalDate::getYear, Collectors.counting()));
    for (LocalDate day : new TreeSet<>(known)) {
      if (!listed.containsKey(day) && perYear.getOrDefault(day.getYear(), 0L) >= WHOLE_YEAR) {
        store.removeHoliday(day);
        batch.changed(Text.of("{0} は祝日ではなくなりました", "{0} is no longer a holiday", day));
      }
    }
    JapanCalendar calendar = References.calendar(batch.tx());
    new TreeSet<>(perYear.keySet()).forEach(year -> warnOfAbolished(batch, calendar, year));
  }

  /** A company's own days off, if there are enough of them, pass for a whole year's holidays. */
  private static void warnOfAbolished(Batch batch, JapanCalendar calendar, int year) {
    List<String> abolished;
    try {
      abolished =
          LocalDate.of(year, 1, 1)
              .datesUntil(LocalDate.of(year + 1, 1, 1))
              .filter(day -> JapanCalendar.standard().isHoliday(day) && !calendar.isHoliday(day))
              .map(LocalDate::toString)
              .toList();
    } catch (MissingInput beyondTheBuiltInYears) {
      return;
    }
    if (!abolished.isEmpty()) {
      batch.warn(
          0,
          Text.of(
              "{0} 年は取り込んだ日だけが祝日になり、次の国民の祝日は平日になります。意図と違えば、一覧に加えて取り込み直してください: {1}",
              "only the imported dates are holidays in {0}, so these national holidays become working days; unless that is meant, add them and import again: {1}",
              Integer.toString(year),
              String.join(", ", abolished)));
    }
  }
}
