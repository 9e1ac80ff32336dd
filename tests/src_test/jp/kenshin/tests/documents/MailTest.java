package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.InvoicePrinting;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.mail.Delivery;
import jp.kenshin.office.mail.Mailer;
import jp.kenshin.office.mail.Mailings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MailTest extends Retail {
  private static final Caller CLERK = on("2025-07-04");

  private final GreenMail server =
      new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
  private Mailings mailings;
  private Path password;

  @BeforeEach
  void start() throws IOException {
    server.start();
    server.setUser("billing@example.com", "billing", "open sesame");
    password = Files.writeString(folder.resolve("password"), "open sesame\n");
    mailings = office.get(Mailings.class);
    mailings.saveSettings(
        CLERK,
        Values.of(
            "host",
            "127.0.0.1",
            "port",
            "" + server.getSmtp().getPort(),
            "security",
            "none",
            "login",
            "billing",
            "password_file",
            password.toString(),
            "from",
            "bills@example.com"));
    contract("A", "transfer", "email", "a@example.com", "customer_name", "髙橋 花子");
    contract("B", "transfer", "email", "b@example.com");
    contract("C", "transfer");
    bill(JULY, 1_000);
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  @Test
  void sendsEachInvoiceOnceAndEachCorrection() throws Exception {
    mailings.month(CLERK.previewing(), JULY);
    assertThat(server.getReceivedMessages()).isEmpty();
    mailings.month(CLERK, JULY);
    mailings.month(CLERK, JULY);
    mailings.one(CLERK, "A-20250601-1", false);
    assertThat(server.getReceivedMessages()).hasSize(2);

    MimeMessage message = server.getReceivedMessagesForDomain("a@example.com")[0];
    Multipart parts = (Multipart) message.getContent();
    assertThat(message.getSubject()).isEqualTo("【見本電力株式会社】電気料金請求書（No. A-20250601-1）");
    assertThat((String) parts.getBodyPart(0).getContent())
        .contains("髙橋 花子　様", "60,000 円", "2025年7月25日");
    Path printed =
        office
            .get(InvoicePrinting.class)
            .one(CLERK, InvoiceNumber.parse("A-20250601-1"), null)
            .file();
    assertThat(printed).hasBinaryContent(parts.getBodyPart(1).getInputStream().readAllBytes());

    rebill("2025-07-04", "A", JULY, 1_100, Correction.REISSUE);
    mailings.month(CLERK, JULY);
    mailings.one(CLERK, "B-20250601-1", true);
    assertThat(server.getReceivedMessages()).hasSize(4);
    assertThat(mailings.log(CLERK, null).toList())
        .hasSize(4)
        .allMatch(each -> each.state() == Delivery.State.SENT);
    assertThatThrownBy(() -> mailings.one(CLERK, "C-20250601-1", false))
        .hasMessageContaining("no email");
  }

  @Test
  void aMessageThatMayHaveLeftBeforeACrashIsNotSentAgain() {
    Mailer dying =
        where -> {
          Mailer.Connection real = office.get(Mailer.class).connect(where);
          return new Mailer.Connection() {
            @Override
            public void ensureOpen() {}

            @Override
            public Mailer.Receipt send(Mailer.Letter letter) {
              real.send(letter);
              throw new IllegalStateException("killed");
            }

            @Override
            public void close() {
              real.close();
            }
          };
        };
    assertThatThrownBy(
            () ->
                new Mailings(office.office(), office.get(Documents.class), dying)
                    .month(CLERK, JULY))
        .hasMessage("killed");

    BatchResult result = mailings.month(CLERK, JULY);

    assertThat(server.getReceivedMessages()).hasSize(2);
    assertThat(result.held()).isOne();
    assertThat(mailings.unsettled(CLERK).toList())
        .map(Delivery::state)
        .containsExactly(Delivery.State.UNCERTAIN);
    mailings.confirm(CLERK, "A-20250601-1");
    assertThat(mailings.month(CLERK, JULY).held()).isZero();
    assertThat(server.getReceivedMessages()).hasSize(2);
  }

  @Test
  void aBadAddressStopsOnlyItselfAndIsTriedAgain() {
    contract("A", "transfer", "email", "a@example.com,other@example.com");
    assertThat(mailings.month(CLERK, JULY).held()).isOne();
    assertThat(server.getReceivedMessages()).hasSize(1);

    contract("A", "transfer", "email", "a@example.com");
    assertThat(mailings.month(CLERK, JULY).held()).isZero();
    assertThat(server.getReceivedMessages()).hasSize(2);
    assertThat(mailings.unsettled(CLERK).toList()).isEmpty();
  }

  @Test
  void aServerThatRefusesUsOrCannotEncryptGetsNothing() throws IOException {
    Files.writeString(password, "a wrong one");
    assertThatThrownBy(() -> mailings.month(CLERK, JULY))
        .hasMessageContaining("refused the user billing");
    mailings.saveSettings(CLERK, mailings.settings(CLERK).with("security", ""));
    assertThatThrownBy(() -> mailings.month(CLERK, JULY)).hasMessageContaining("STARTTLS");

    assertThat(server.getReceivedMessages()).isEmpty();
    assertThat(mailings.log(CLERK, null).toList()).isEmpty();
  }
}
