package jp.kenshin.office.control;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What to look for in the audit trail. An empty string or a null matches everything.
 *
 * @param words each must occur in the user, action, subject, detail or approver, in any case
 * @param action the start of the action's name
 * @param from the first real day, in Japan
 * @param to the last real day
 */
public record AuditQuery(
    String words,
    String user,
    String action,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable LocalDate businessDate) {
  public static final Field WORDS =
      Field.of(
          "words", "検索語（契約番号など）", "Words to look for, such as a contract's id", FieldType.TEXT);
  public static final Field BY = Field.of("by", "操作したユーザー", "The user who acted", FieldType.TEXT);
  public static final Field ACTION =
      Field.of("action", "操作（前方一致）", "The action, or its start", FieldType.TEXT);
  public static final Field FROM =
      Field.of("from", "実際の日付（から）", "From this real day", FieldType.DATE);
  public static final Field TO = Field.of("to", "実際の日付（まで）", "To this real day", FieldType.DATE);
  public static final Field BUSINESS_DATE =
      Field.of("business_date", "業務日付", "On this business date", FieldType.DATE);
  public static final List<Field> FIELDS = List.of(WORDS, BY, ACTION, FROM, TO, BUSINESS_DATE);

  /** From values of {@link #FIELDS}. */
  public static AuditQuery of(Values values) {
    return new AuditQuery(
        values.textOr(WORDS, ""),
        values.textOr(BY, ""),
        values.textOr(ACTION, ""),
        values.dateOrNull(FROM),
        values.dateOrNull(TO),
        values.dateOrNull(BUSINESS_DATE));
  }

  public static AuditQuery matching(String words) {
    return new AuditQuery(words, "", "", null, null, null);
  }
}
