package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.tests.documents.Bank;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class MonthlyRunIT extends AtTheDesk {
  @Test
  void aClerkTakesAnEmptyOfficeThroughAMonth() throws Exception {
    try (TestOffice office = office()) {
      setUp(office);
    }
    try (Clerk clerk = window("2025-07-03", "en")) {
      importFiles(clerk);
      issue(clerk);
      collect(clerk);
      correctAndClose(clerk);
      leave(clerk);
    }

    assertThat(filesIn(folder.resolve("pdf"))).hasSize(2);
    try (TestOffice office = office()) {
      Caller caller = TestOffice.on("2025-08-01");
      // F1: 50,000 + 10 × 1,000. F2, corrected: 50,000 + 10 × 2,100.
      assertThat(office.get(Invoices.class).current(caller, JULY).toList())
          .extracting(invoice -> invoice.number() + " " + invoice.total().value())
          .containsExactly("F1-20250601-1 60000", "F2-20250601-2 71000");
      assertThat(account(office, "F1").balance()).isEqualTo(Yen.ZERO);
      assertThat(account(office, "F2").balance()).isEqualTo(Yen.of(71_000));
      assertThat(office.get(Closings.class).list(caller).toList())
          .extracting(closing -> closing.month())
          .contains(JULY);
      assertThat(office.get(Verifier.class).verify(caller).faults()).isEmpty();
    }
  }

  private void importFiles(Clerk clerk) throws IOException {
    clerk
        .click("Import your files")
        .type("Files", file("contracts.csv", CONTRACTS))
        .click("Preview", "Import now");
    clerk.click("Monthly run", "1 Import");
    clerk
        .type("Files", file("bad.csv", READINGS.replace("2000", "2ooo")))
        .click("Preview")
        .see("Nothing was imported", "2ooo");
    clerk
        .type("Files", file("readings.csv", READINGS))
        .click("Preview")
        .see("Nothing is stored yet")
        .click("Import now");
  }

  private void issue(Clerk clerk) {
    clerk.click("2 Dry run, issue").see("July 2025");
    clerk.click("Dry run and issue…", "Preview").see("2 held").click("Issue the invoices", "Close");
    clerk.click("3 Review").select("fuel_adjustment").click("Supply it");
    clerk
        .select("fuel_adjustment Kansai")
        .click("Supply…")
        .type("Value", "0")
        .click("Preview", "Save", "Close");
    clerk.see("This month has every rate");
    clerk
        .click("Monthly run", "2 Dry run, issue", "Dry run and issue…", "Preview")
        .see("130,000")
        .click("Cancel");
    clerk.see("no invoices yet");
    clerk.click("Dry run and issue…", "Preview", "Issue the invoices", "Close").see("¥130,000");
  }

  private void collect(Clerk clerk) throws IOException {
    clerk
        .click("4 Documents", "Make the PDFs…")
        .type("Folder", folder.resolve("pdf"))
        .click("Make the PDF", "Close");
    clerk.click("5 Debit file", "Write the debit file…").type("Folder", folder.resolve("bank"));
    clerk.click("Preview", "Write the files", "Close");
    Path results =
        Files.write(
            folder.resolve("results.txt"),
            Bank.answer(filesIn(folder.resolve("bank")).get(0), "0"));
    clerk
        .click("Business date 2025-07-03")
        .type("Business date", "2025-08-01")
        .click("Use this date", "Close");
    clerk
        .click("6 Bank results", "Import a bank file…")
        .type("Files", results)
        .click("Preview", "Import now");
  }

  private void correctAndClose(Clerk clerk) {
    // Half-width katakana finds a name that was stored in full width.
    clerk.search("ﾀﾒｼﾔﾏ").click("Readings, events").open("2025-06-01").type("kWh", "２，１００");
    clerk.click("Preview", "Save", "Close");
    clerk
        .click("Monthly run", "7 Rebill", "Find the differences…", "Preview")
        .see("70,000 71,000 1,000");
    clerk.click("Correct the invoices", "Close");
    clerk
        .search("F2-20250601-2")
        .see("Difference from the revision before", "2,100 kWh × 10", "¥71,000");
    clerk.click("Monthly run", "8 Close", "Close a month…", "Preview", "Close the books", "Close");
  }
}
