package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workflows' commands, as a script outside the product would use them. */
class WorkflowsIT {
  @Test
  void aContractGoesFromADepositToItsClosingStatement(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("contracts.csv"),
        """
        contract_id,customer_name,supply_point,plan,start,reading_day,payment,kw,basic_price,energy_price
        F1,見本工業,0300000000000000000001,fbit/hv,2020-04-01,1,transfer,600,1500,20
        """);
    Files.writeString(
        folder.resolve("readings.csv"),
        """
        supply_point,from,to,kwh,max_kw,power_factor
        0300000000000000000001,2025-05-01,2025-05-31,10000,500,85
        0300000000000000000001,2025-06-01,2025-06-30,10000,500,85
        """);
    Files.writeString(
        folder.resolve("rates.csv"),
        "rate,from,to,value\nfuel_adjustment,2025-06,2025-07,0\nsurcharge,2025-06,2025-07,0\n");
    Files.writeString(
        folder.resolve("run.kenshin"),
        """
        import contracts contracts.csv
        import readings readings.csv
        import rates rates.csv
        deposit take F1 3000000 --expected-monthly 1100000 --today 2025-01-01
        contract end F1 --on 2025-07-01 --reason move --today 2025-04-01
        bill 2025-06 --today 2025-06-03
        suspension start F1 --ground danger --today 2025-06-10
        suspension end F1 --today 2025-06-16
        pay F1 1100000 --today 2025-06-25
        bill 2025-07 --today 2025-07-03
        settle F1 --dry-run --today 2025-07-20
        settle F1 --today 2025-07-20
        settle F1 --today 2025-07-21
        verify
        ledger F1 --csv
        deposit return F1 --today 2025-07-21
        """);
    Product.Run run =
        Product.on(folder.resolve("data")).run("run", folder.resolve("run.kenshin").toString());
    // Six days at half the basic charge take off 90,000; 3,000,000 × 0.05% × 200 ÷ 365 = 821.
    assertThat(
            run.expect(1)
                .lines()
                .filter(line -> line.matches("2025-..-..,F1,.*"))
                .map(line -> line.split(",")[2] + " " + line.split(",")[3]))
        .containsExactly(
            "deposit -3000000",
            "invoice 1100000",
            "payment -1100000",
            "invoice 1010000",
            "deposit-interest -821",
            "deposit-offset 1010000",
            "deposit-applied -1010000",
            "deposit-return 1990821");
    assertThat(run.err()).contains("No deposit is held for F1");
  }
}
