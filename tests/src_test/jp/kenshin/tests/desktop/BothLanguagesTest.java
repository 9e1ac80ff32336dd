package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.tests.support.Components;
import org.junit.jupiter.api.Test;

/** Reads every message of the product from its sources. */
class BothLanguagesTest {
  private static final String LITERAL = "\"(?:\\\\.|[^\"\\\\\\n])*+\"";
  private static final String STRING =
      "\"{3}(?s:.*?)\"{3}|" + LITERAL + "(?:\\s*\\+\\s*" + LITERAL + ")*+";
  private static final Pattern MESSAGE =
      Pattern.compile(
          "\\b(?:Text|Refusal|Outcome)\\s*\\.of\\(\\s*(" + STRING + ")\\s*,\\s*(" + STRING + ")");
  private static final Pattern JAPANESE =
      Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}\\p{IsHan}]");
  private static final Pattern ENGLISH = Pattern.compile("[A-Za-z]{2}");
  private static final Pattern SENTENCE = Pattern.compile("[a-z]{3,} [a-z]{2,} [a-z]{3,}");
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");

  /** Words that go to a control without passing through a Text. */
  private static final Pattern ONE_LANGUAGE =
      Pattern.compile(
          "(?:Text\\.plain|\\.setText|\\.setMessage|\\.setToolTipText)\\(\\s*(" + LITERAL + ")");

  private static final Set<String> SAME_IN_BOTH =
      Set.of(
          "\"Kenshin\"",
          "\"CSV\"",
          "\"Excel\"",
          "\"Ctrl+\"",
          "\"kenshin>\"",
          "\"invoices \"",
          "\"言語 / Language\"");

  @Test
  void noMessageLacksEitherLanguage() throws IOException {
    List<String> faults = new ArrayList<>();
    long messages = 0;
    for (Path source : sources("")) {
      String text = Files.readString(source);
      messages += MESSAGE.matcher(text).results().count();
      faultsIn(text).forEach(fault -> faults.add(source.getFileName() + ": " + fault));
    }
    assertThat(messages).isGreaterThan(1000);
    assertThat(faults).isEmpty();
  }

  @Test
  void theDesktopShowsNoWordsThatAreNotAMessage() throws IOException {
    List<String> found = new ArrayList<>();
    for (Path source : sources("jp.kenshin.desktop")) {
      ONE_LANGUAGE
          .matcher(Files.readString(source))
          .results()
          .map(match -> match.group(1))
          .filter(words -> has(JAPANESE, words) || has(ENGLISH, words))
          .forEach(found::add);
    }
    assertThat(found).isNotEmpty().isSubsetOf(SAME_IN_BOTH);
  }

  @Test
  void aMissingSwappedOrCopiedLanguageIsFound() {
    assertThat(
            faultsIn(
                "Text.of(\"{0} 件\", \"{0} rows\", n); Text.of(\"{0}: {1}\", \"{0}: {1}\", a, b)"))
        .isEmpty();
    assertThat(faultsIn("Text.of(\"保存する\", \"\")")).hasSize(1);
    assertThat(faultsIn("Refusal.of(\"Save\", \"保存する\")")).hasSize(1);
    assertThat(faultsIn("Outcome.of(\"保存しました\", \"保存しました\")")).hasSize(1);
    assertThat(faultsIn("Text.of(\"nothing was saved\", \"nothing was saved\")")).hasSize(1);
    assertThat(faultsIn("Text.of(\"保存しました\", \"Saved {0}\", file)")).hasSize(1);
  }

  private static List<String> faultsIn(String source) {
    return MESSAGE
        .matcher(source)
        .results()
        .filter(match -> !isWhole(match.group(1), match.group(2)))
        .map(match -> match.group(1) + ", " + match.group(2))
        .toList();
  }

  private static boolean isWhole(String ja, String en) {
    boolean lacksEnglish =
        has(JAPANESE, ja) && !has(ENGLISH, en) && !has(ARGUMENT, en)
            || has(JAPANESE, en) && !has(JAPANESE, ja);
    boolean lacksJapanese = has(SENTENCE, en) && !has(JAPANESE, ja);
    return !lacksEnglish && !lacksJapanese && has(ARGUMENT, ja) == has(ARGUMENT, en);
  }

  private static boolean has(Pattern pattern, String text) {
    return pattern.matcher(text).find();
  }

  private static List<Path> sources(String bundle) throws IOException {
    try (Stream<Path> files = Files.walk(Components.root().resolve("bundles").resolve(bundle))) {
      return files
          .filter(file -> file.toString().replace('\\', '/').matches(".*/src/jp/.*\\.java"))
          .toList();
    }
  }
}
