package jp.kenshin.exchange.mail.internal;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.mail.Delivery;
import jp.kenshin.office.mail.MailServer;
import jp.kenshin.office.mail.Mailer;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;

/** One connection to an SMTP server, which tells a certain failure from an unknown outcome. */
final class SmtpConnection implements Mailer.Connection {
  private static final Logger LOG = Logger.getLogger(SmtpConnection.class.getName());

  private final MailServer server;
  private final Session session;
  private final SMTPTransport transport;

  SmtpConnection(MailServer server, Properties properties) {
    this.server = server;
    session = Session.getInstance(properties);
    transport = new SMTPTransport(session, new URLName("smtp", null, -1, null, null, null));
  }

  @Override
  public void ensureOpen() {
    MailClassLoader.call(this::connect);
  }

  @Override
  public Mailer.Receipt send(Mailer.Letter letter) {
    return MailClassLoader.call(() -> submit(letter));
  }

  @Override
  public void close() {
    try {
      transport.close();
    } catch (MessagingException e) {
      LOG.log(Level.FINE, "The mail server hung up first", e);
    }
  }

  private SMTPTransport connect() {
    boolean signsIn = !server.user().isEmpty();
    try {
      if (!transport.isConnected()) {
        transport.connect(
            server.host(),
            server.port(),
            signsIn ? server.user() : null,
            signsIn ? server.password() : null);
      }
      return transport;
    } catch (AuthenticationFailedException e) {
      throw new Refusal(
          Text.of(
              "メールサーバー {0} がユーザー {1} の認証を拒否しました。mail settings の login とパスワードを確かめてください",
              "The mail server {0} refused the user {1}; check the login in mail settings, and the password",
              server,
              server.user()),
          e);
    } catch (MessagingException e) {
      throw new Refusal(
          Text.of(
              "メールサーバー {0} に接続できません（{1}）。mail settings の host、port、security を確かめてください",
              "The mail server {0} cannot be reached ({1});"
                  + " check the host, port and security in mail settings",
              server,
              cause(e)),
          e);
    }
  }

  private Mailer.Receipt submit(Mailer.Letter letter) {
    MimeMessage message;
    try {
      message = Messages.of(session, letter);
    } catch (MessagingException | IOException e) {
      return new Mailer.Receipt(Delivery.State.FAILED, cause(e));
    }
    try {
      transport.sendMessage(message, message.getAllRecipients());
      return new Mailer.Receipt(Delivery.State.SENT, transport.getLastServerResponse().strip());
    } catch (MessagingException e) {
      return new Mailer.Receipt(
          isRefusal(e) ? Delivery.State.FAILED : Delivery.State.UNCERTAIN, cause(e));
    }
  }

  /** Only a server's own no is certain. After silence it may well have taken the message. */
  private static boolean isRefusal(MessagingException fault) {
    return fault instanceof SMTPSendFailedException answered
        ? answered.getReturnCode() >= 400
        : fault instanceof SendFailedException;
  }

  private static String cause(Throwable fault) {
    Throwable deeper = fault.getCause();
    return deeper == null ? String.valueOf(fault.getMessage()).strip() : cause(deeper);
  }
}
