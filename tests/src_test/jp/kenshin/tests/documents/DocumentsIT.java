package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The PDF and mail libraries look up their parts at run time, which only Equinox can show to work.
 */
class DocumentsIT {
  @Test
  void theProductPrintsMailsAndCollectsAMonth(@TempDir Path folder) throws Exception {
    GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    server.start();
    try {
      server.setUser("billing@example.com", "billing", "open sesame");
      Files.writeString(folder.resolve("retailers.csv"), Retail.RETAILER);
      Files.writeString(
          folder.resolve("contracts.csv"),
          """
          contract_id,customer_name,supply_point,plan,start,reading_day,payment,kw,basic_price,energy_price,email,bank_code,branch_code,account_type,account_number,account_name,payer_code
          A,見本,0600000000000000000001,fbit/hv,2023-04-01,1,debit,500,100,10,a@example.com,1,2,普通,7654321,みほん,42
          """);
      Files.writeString(
          folder.resolve("readings.csv"),
          "supply_point,from,to,kwh,max_kw,power_factor\n0600000000000000000001,2025-06-01,2025-06-30,1000,400,85");
      Files.writeString(
          folder.resolve("rates.csv"),
          "rate,from,to,value\nsurcharge,2025-07,2025-07,0\nsubsidy,2025-07,2025-07,0\nfuel_adjustment,2025-07,2025-07,0");
      Files.write(
          folder.resolve("in.txt"), Bank.transfers(Bank.transfer("000001", 15_000, 42, "ﾐﾎﾝ")));
      Path script =
          Files.writeString(
              folder.resolve("month.kenshin"),
              """
              import retailers retailers.csv
              import contracts contracts.csv
              import readings readings.csv
              import rates rates.csv
              bill 2025-07
              pdf 2025-07 --out pdf
              mail settings --host 127.0.0.1 --port %d --security none --login billing --from bills@example.com
              mail 2025-07
              mail 2025-07
              import bank in.txt
              debit export 2025-07 --out bank
              """
                  .formatted(server.getSmtp().getPort()));
      ProcessBuilder process =
          Product.on(folder.resolve("data"))
              .process("--today", "2025-07-22", "run", script.toString());
      process.environment().put("KENSHIN_MAIL_PASSWORD", "open sesame");

      Product.run(process).expect(0);

      assertThat(server.getReceivedMessages()).hasSize(1);
      Multipart parts = (Multipart) server.getReceivedMessages()[0].getContent();
      Path pdf = folder.resolve("pdf/A-20250601-1.pdf");
      assertThat(pdf).hasBinaryContent(parts.getBodyPart(1).getInputStream().readAllBytes());
      assertThat(Retail.words(pdf)).contains("ご請求金額60,000円");
      assertThat(Bank.summary(folder.resolve("bank/debit-fbit-20250728-1.txt")))
          .isEqualTo("0728 45000");
    } finally {
      server.stop();
    }
  }
}
