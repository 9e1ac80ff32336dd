package jp.kenshin.tests.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With second-person approval on, no bundle runs on one person's word. */
class ApprovedInstallIT {
  private static final String PASSWORD = "a made-up password";

  @TempDir Path temp;

  @Test
  void aDroppedJarWaitsUntilTwoPeopleInstallIt() throws IOException {
    as("", "user add ai administrator").expect(0);
    as("ai", "user add ben approver", "approval on").expect(0);
    Path jar = Files.copy(ExampleJar.BUILT, temp.resolve("data/tariffs/new.jar"));
    String install = "tariff install \"" + jar + "\"";

    Product.Run asked = as("ai", "tariff list --csv", install + " --dry-run", "lb -s", install);
    assertThat(asked.expect(1))
        .contains("new.jar,1.0.0,pending", "jp.kenshin.store")
        .doesNotContain("hinata,", "|com.example.hinata");
    assertThat(asked.err()).contains("approval grant");
    assertThat(as("ben", "approval grant 1", install).expect(1)).doesNotContain("Installed");

    assertThat(as("ai", install, "tariff list --csv", "audit --csv").expect(0))
        .contains("hinata,1.0.0,active", "sha256:")
        .doesNotContain("pending");
    assertThat(jar).doesNotExist();
  }

  private Product.Run as(String user, String... lines) throws IOException {
    Path script = Files.write(temp.resolve("script"), List.of(lines));
    ProcessBuilder process = Product.on(temp.resolve("data")).process("run", script.toString());
    process
        .environment()
        .putAll(
            Map.of(
                "KENSHIN_USER",
                user,
                "KENSHIN_PASSWORD",
                PASSWORD,
                "KENSHIN_NEW_PASSWORD",
                PASSWORD));
    return Product.run(process);
  }
}
