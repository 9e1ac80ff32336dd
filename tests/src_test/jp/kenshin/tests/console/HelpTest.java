package jp.kenshin.tests.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import jp.kenshin.console.StartOptions;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.console.internal.command.Help;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.tariffs.TariffInstaller;
import jp.kenshin.tests.support.Components;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
  @Test
  void everyCommandHasHelpInBothLanguagesAndExamplesThatParse(@TempDir Path folder) {
    try (TestOffice office = new TestOffice(folder)) {
      List<Command> commands =
          Components.all(
                  CommandSource.class,
                  office.office(),
                  office.catalogue(),
                  Proxy.newProxyInstance(
                      getClass().getClassLoader(),
                      new Class<?>[] {TariffInstaller.class},
                      (proxy, method, arguments) -> null))
              .stream()
              .flatMap(source -> source.commands().stream())
              .toList();
      assertThat(commands)
          .extracting(Command::words)
          .doesNotHaveDuplicates()
          .contains("bill", "deposit take", "tariff list");
      for (Command command : commands) {
        assertThat(command.label().in(Language.JA)).as(command.words()).containsPattern("[ぁ-ん]");
        assertThat(command.examples()).as(command.words()).isNotEmpty();
        assertThat(Help.of(command).in(Language.EN)).contains("kenshin " + command.words());
        for (String example : command.examples()) {
          List<String> words =
              StartOptions.parse(
                      Pattern.compile("(\"[^\"]*\"|'[^']*'|\\S)+")
                          .matcher(example)
                          .results()
                          .map(word -> word.group().replaceAll("[\"']", ""))
                          .toList())
                  .words();
          assertThat(String.join(" ", words)).startsWith(command.words());
          assertThatCode(
                  () ->
                      command.check(words.subList(command.words().split(" ").length, words.size())))
              .as(example)
              .doesNotThrowAnyException();
        }
      }
    }
  }
}
