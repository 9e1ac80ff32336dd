package jp.kenshin.console.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.kenshin.console.UsageError;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void keepsBackslashesBracketsAndQuotedSpaces() {
    assertThat(Lines.split("\uFEFFimport usage C:\\検針\\(株)a#1.csv \"b c.csv\" '' # done"))
        .containsExactly("import", "usage", "C:\\検針\\(株)a#1.csv", "b c.csv", "");
  }

  @Test
  void refusesAnOpenQuote() {
    assertThatThrownBy(() -> Lines.split("pay 'C1 100")).isInstanceOf(UsageError.class);
  }
}
