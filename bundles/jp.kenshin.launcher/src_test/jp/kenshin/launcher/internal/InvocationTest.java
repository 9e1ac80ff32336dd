package jp.kenshin.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class InvocationTest {
  private static boolean desktop(String... words) {
    return new Invocation(List.of(words)).desktop();
  }

  @Test
  void optionsMayComeBeforeOrAfterTheDesktop() {
    assertThat(desktop("desktop", "--lang", "ja")).isTrue();
    assertThat(desktop("--data", "office", "--lang=ja", "desktop")).isTrue();
  }

  @Test
  void theWordAloneDoesNotOpenTheWindow() {
    assertThat(desktop("--data", "desktop", "invoices")).isFalse();
    assertThat(desktop("help", "desktop")).isFalse();
    assertThat(desktop("desktop", "--help")).isFalse();
    assertThat(desktop("--data")).isFalse();
    assertThat(desktop()).isFalse();
  }

  @Test
  void wordsArePublishedAsTyped() {
    Properties properties = new Properties();
    new Invocation(List.of("-clean", "", "a b#検針")).publish(properties);
    assertThat(properties)
        .isEqualTo(
            Map.of("kenshin.arg.0", "-clean", "kenshin.arg.1", "", "kenshin.arg.2", "a b#検針"));
  }
}
