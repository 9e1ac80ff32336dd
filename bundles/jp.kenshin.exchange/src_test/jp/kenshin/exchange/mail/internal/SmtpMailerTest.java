package jp.kenshin.exchange.mail.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import jp.kenshin.office.mail.Delivery;
import jp.kenshin.office.mail.MailServer;
import jp.kenshin.office.mail.Mailer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpMailerTest {
  private static final String HANG_UP = "hang up";

  /** Whether a message may be tried again rests on telling a refusal from silence. */
  @ParameterizedTest
  @CsvSource({
    "., 250 queued, SENT",
    "MAIL, 553 not your address, FAILED",
    "RCPT, 550 no such user, FAILED",
    "RCPT, 451 try later, FAILED",
    "., 552 too large, FAILED",
    "., hang up, UNCERTAIN"
  })
  void tellsARefusalFromSilence(String step, String answer, Delivery.State expected)
      throws Exception {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      CompletableFuture<Void> server =
          CompletableFuture.runAsync(() -> serve(listener, step, answer));
      MailServer where =
          new MailServer("127.0.0.1", listener.getLocalPort(), MailServer.Security.NONE, "", "");
      try (Mailer.Connection connection = new SmtpMailer().connect(where)) {
        Mailer.Receipt receipt =
            connection.send(
                new Mailer.Letter(
                    "a@example.com", "見本", "b@example.com", "件名", "本文", "a.pdf", new byte[9]));

        assertThat(receipt.state()).isEqualTo(expected);
        assertThat(receipt.detail()).contains(answer.equals(HANG_UP) ? "EOF" : answer);
      }
      server.get();
    }
  }

  /** Agrees to everything but the one step. */
  private static void serve(ServerSocket listener, String step, String answer) {
    try (Socket socket = listener.accept();
        BufferedReader in =
            new BufferedReader(
                new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
        PrintWriter out =
            new PrintWriter(socket.getOutputStream(), true, StandardCharsets.US_ASCII)) {
      out.printf("220 ready\r\n");
      boolean inMessage = false;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!inMessage || line.equals(".")) {
          if (line.startsWith(step) && answer.equals(HANG_UP)) {
            return;
          }
          inMessage = line.equals("DATA");
          out.printf("%s\r\n", line.startsWith(step) ? answer : inMessage ? "354 go on" : "250 ok");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
