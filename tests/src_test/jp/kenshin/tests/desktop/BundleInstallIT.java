package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class BundleInstallIT extends AtTheDesk {
  @Test
  void anInstalledBundleHasItsPlansAndFormsAtOnceAndStaysInstalled() throws Exception {
    try (Clerk clerk = window("2025-05-02", "en")) {
      clerk
          .click("Tariffs", "Install or upgrade…")
          .type("File", file("notes.jar", "no bundle"))
          .click("Preview")
          .see("notes.jar");
      clerk
          .type("File", System.getProperty("kenshin.example"))
          .click("Preview", "Install", "Close")
          .see("hinata");
      clerk.click("Plans and prices").select("hinata/standard").see("kVA");

      clerk
          .click("Customers", "New application…")
          .choose("Plan", "hinata/standard")
          .type("Contract capacity", 6);
      clerk
          .type("Contract", "H1")
          .type("Customer name", "見本 ひなた")
          .type("Start", "2025-06-01")
          .type("Reading day", 1);
      clerk
          .type("Supply point", "0300000000000000000001")
          .choose("Payment", "transfer")
          .click("Preview", "Confirm", "Close");

      Path script =
          file(
              "accept.kenshin",
              "contract paperwork H1 --document explanation\ncontract accept H1\ncontracts --csv\n");
      clerk
          .click("Console")
          .type("Command", "run \"" + script + "\"")
          .click("Run")
          .see("(status 0)", "H1,見本 ひなた");
      Product.Run second = Product.on(data()).run("invoices");
      assertThat(second.status()).isEqualTo(1);
      assertThat(second.err()).containsIgnoringCase("console");
      leave(clerk);
    }

    assertThat(
            Product.on(data())
                .run("run", file("look.kenshin", "tariff list --csv\ncontracts --csv\n").toString())
                .expect(0))
        .contains("hinata,1.0.0", "H1,見本 ひなた,0300000000000000000001,hinata/standard");
  }
}
