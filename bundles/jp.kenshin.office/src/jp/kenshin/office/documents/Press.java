package jp.kenshin.office.documents;

import java.nio.file.Path;
import java.util.List;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** A printer with the office's settings, for one run. Safe to share between threads. */
public final class Press {
  private static final Field LANGUAGE =
      Field.choice(
          "language",
          "書類の言語",
          "Language of documents",
          List.of(Choice.of("ja", "日本語", "Japanese"), Choice.of("en", "英語", "English")));
  private static final Field FONT = Field.of("font", "フォント", "Font file", FieldType.TEXT);
  private static final Field BOLD_FONT =
      Field.of("bold_font", "太字のフォント", "Bold font file", FieldType.TEXT);

  public static final SettingGroup SETTINGS =
      new SettingGroup("pdf", List.of(LANGUAGE, FONT, BOLD_FONT));

  private final Printer printer;
  private final Printer.Options options;
  private final Setbacks setbacks = new Setbacks();

  /** Refuses settings with which nothing could be printed. */
  public Press(Printer printer, Values settings) {
    this.printer = printer;
    Language language = settings.textOr(LANGUAGE, "ja").equals("en") ? Language.EN : Language.JA;
    options =
        new Printer.Options(language, settings.textOr(FONT, ""), settings.textOr(BOLD_FONT, ""));
    printer.check(options);
  }

  public Language language() {
    return options.language();
  }

  /** The run's warnings, among them every character that the font lacked. */
  public Setbacks setbacks() {
    return setbacks;
  }

  public byte[] print(Filed filed) {
    Printer.Printed printed = printer.print(filed.document(), options);
    for (String character : printed.missingCharacters()) {
      setbacks.warn(
          filed.number(),
          Text.of(
              "フォントに「{0}」（U+{1}）がなく、印字できませんでした。この字のあるフォントを document settings --font で指定してください",
              "the font lacks \"{0}\" (U+{1}), which could not be printed;"
                  + " name a font that has it with document settings --font",
              character,
              "%04X".formatted(character.codePointAt(0))));
    }
    return printed.pdf();
  }

  Path save(Filed filed, OutFolder folder) {
    byte[] pdf = print(filed);
    return folder.write(filed.fileName(), out -> out.write(pdf));
  }
}
