package jp.kenshin.desktop.internal.errands;

import java.nio.file.Path;
import java.util.List;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.documents.Printout;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.steps.StepFields;
import org.eclipse.jdt.annotation.Nullable;

/** Fields and small helpers that several errands share. */
public final class Asked {
  public static final Field YEN = StepFields.YEN.required();
  public static final Field CHARGE_FEE =
      Field.of("charge_fee", "約款の手数料を請求する", "Charge the terms' fee", FieldType.YES_NO).required();
  public static final Field FROM = Field.of("from", "開始日", "From", FieldType.DATE).required();
  public static final Field TO = Field.of("to", "終了日", "To", FieldType.DATE).required();
  public static final Text SAVE = Text.of("保存する", "Save");
  public static final Text POST = Text.of("記帳する", "Post");
  public static final Text PRINT = Text.of("PDF を作る", "Make the PDF");

  /** Prints into a folder, or into the usual one for null. */
  public interface Printing {
    Printout into(Caller caller, @Nullable Path folder);
  }

  private Asked() {}

  public static Field choice(String name, Text label, List<? extends Coded> constants) {
    return Field.choice(
            name,
            label.in(Language.JA),
            label.in(Language.EN),
            constants.stream().map(Choice::of).toList())
        .required();
  }

  public static @Nullable Yen yenOrNull(Values given) {
    return given.has(YEN) ? StepFields.yen(given, YEN) : null;
  }

  /** Refuses to save over a record that somebody changed while its form was open. */
  public static void unchanged(Object opened, Object now) {
    if (!opened.equals(now)) {
      throw new Conflict(null);
    }
  }

  /** The days from {@link #FROM} to {@link #TO}. */
  public static Days days(Values given) {
    if (given.date(TO).isBefore(given.date(FROM))) {
      throw TO.refuse(Text.of("開始日以降の日付にしてください", "it must not be before the first day"));
    }
    return new Days(given.date(FROM), given.date(TO));
  }

  public static <T> void stillAmong(T opened, Listing<T> now) {
    if (!now.toList().contains(opened)) {
      throw new Conflict(null);
    }
  }

  /** A field whose own label was written for a command's help. */
  public static Field relabelled(Field field, Text label) {
    return new Field(
        field.name(),
        label,
        field.type(),
        field.isRequired(),
        field.aliases(),
        field.choices(),
        field.min(),
        field.max(),
        field.width());
  }

  /** Prints one document, into a folder that the clerk may name. */
  public static Errand printing(Text title, Printing print) {
    return Errand.of(
            title, PRINT, (caller, given) -> Answer.of(print.into(caller, Prompts.folder(given))))
        .about(
            Text.of(
                "空欄なら、データフォルダーの documents に保存します。",
                "Left empty, it goes to the data folder's documents."))
        .asking(Prompts.FOLDER)
        .paced(Errand.Pace.AT_ONCE);
  }
}
