package jp.kenshin.kernel.field;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** The values of declared fields, each in the one form that its {@link FieldType} names. */
public record Values(SortedMap<String, String> byName) {
  public static final Values NONE = new Values(new TreeMap<>());

  /** Empty values mean not given, and are dropped. */
  public Values {
    TreeMap<String, String> given = new TreeMap<>(byName);
    given.values().removeIf(String::isEmpty);
    byName = Collections.unmodifiableSortedMap(given);
  }

  public static Values of(Map<String, String> byName) {
    return new Values(new TreeMap<>(byName));
  }

  /** From a name, its value, the next name, and so on. */
  public static Values of(String... namesAndValues) {
    TreeMap<String, String> byName = new TreeMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      byName.put(namesAndValues[at], namesAndValues[at + 1]);
    }
    return new Values(byName);
  }

  /** With one value set, or removed if it is empty. */
  public Values with(String name, String value) {
    TreeMap<String, String> changed = new TreeMap<>(byName);
    changed.put(name, value);
    return new Values(changed);
  }

  /** With the other's values laid over these. */
  public Values with(Values other) {
    TreeMap<String, String> changed = new TreeMap<>(byName);
    changed.putAll(other.byName);
    return new Values(changed);
  }

  public Values only(Collection<Field> fields) {
    TreeMap<String, String> kept = new TreeMap<>();
    for (Field field : fields) {
      if (has(field)) {
        kept.put(field.name(), textOr(field, ""));
      }
    }
    return new Values(kept);
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  public boolean has(Field field) {
    return has(field.name());
  }

  public Optional<String> find(Field field) {
    return Optional.ofNullable(byName.get(field.name()));
  }

  /** The value; if it is not given, a refusal that asks for it. So do the other plain getters. */
  public String text(Field field) {
    return find(field)
        .orElseThrow(
            () ->
                field.refuse(
                    Text.of("{0}（{1}）を入力してください", "{1} is needed; supply it", field, field.name())));
  }

  public String textOr(Field field, String otherwise) {
    return byName.getOrDefault(field.name(), otherwise);
  }

  public BigDecimal decimal(Field field) {
    return new BigDecimal(text(field));
  }

  public Optional<BigDecimal> findDecimal(Field field) {
    return find(field).map(BigDecimal::new);
  }

  public @Nullable BigDecimal decimalOrNull(Field field) {
    return has(field) ? decimal(field) : null;
  }

  public @Nullable LocalDate dateOrNull(Field field) {
    return has(field) ? date(field) : null;
  }

  public long integer(Field field) {
    return Long.parseLong(text(field));
  }

  public LocalDate date(Field field) {
    return LocalDate.parse(text(field));
  }

  public Optional<LocalDate> findDate(Field field) {
    return find(field).map(LocalDate::parse);
  }

  public YearMonth month(Field field) {
    return YearMonth.parse(text(field));
  }

  /** A time as minutes from midnight. */
  public int minutes(Field field) {
    String time = text(field);
    return Integer.parseInt(time, 0, 2, 10) * 60 + Integer.parseInt(time, 3, 5, 10);
  }

  /** False also where the field is not given. */
  public boolean isYes(Field field) {
    return "yes".equals(textOr(field, "no"));
  }
}
