package jp.kenshin.exchange.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvRowsTest {
  @Test
  void namesStayTextAndNegativeNumbersStayNumbers() {
    StringBuilder out = new StringBuilder();
    CsvRows.plain(out).text("=1+1").text("@a,\"b\"").value("-5").code("0012").endRow();
    assertThat(out).hasToString("'=1+1,\"'@a,\"\"b\"\"\",-5,0012\n");
  }

  @Test
  void excelGetsAMarkAndKeepsTheZerosOfIdentifiers() {
    StringBuilder out = new StringBuilder();
    CsvRows.forExcel(out).code("0012").code("C1").endRow();
    assertThat(out).hasToString("\uFEFF\"=\"\"0012\"\"\",C1\r\n");
  }
}
