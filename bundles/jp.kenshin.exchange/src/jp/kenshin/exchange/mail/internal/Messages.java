package jp.kenshin.exchange.mail.internal;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import jp.kenshin.office.mail.Mailer;

/** Builds MIME messages from letters. */
final class Messages {
  private static final String UTF_8 = "UTF-8";

  private Messages() {}

  static MimeMessage of(Session session, Mailer.Letter letter)
      throws MessagingException, IOException {
    MimeBodyPart text = new MimeBodyPart();
    text.setText(letter.body(), UTF_8);
    MimeBodyPart attachment = new MimeBodyPart();
    attachment.setDataHandler(
        new DataHandler(new ByteArrayDataSource(letter.pdf(), "application/pdf")));
    attachment.setFileName(letter.fileName());

    MimeMessage message = new MimeMessage(session);
    InternetAddress from = address(letter.from());
    from.setPersonal(oneLine(letter.fromName()), UTF_8);
    message.setFrom(from);
    message.setRecipient(Message.RecipientType.TO, address(letter.to()));
    message.setSubject(oneLine(letter.subject()), UTF_8);
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setContent(new MimeMultipart(text, attachment));
    // The Message-ID is made from this, and would otherwise give away the host's user and name.
    session.getProperties().setProperty("mail.from", from.getAddress());
    message.saveChanges();
    return message;
  }

  /** Exactly one plain address: a bill must not reach a list that was typed into the field. */
  private static InternetAddress address(String text) throws AddressException {
    if (!text.matches("[!-~&&[^,;:<>@]]+@[A-Za-z0-9.-]+")) {
      throw new AddressException("Not one e-mail address", text);
    }
    return new InternetAddress(text, true);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }
}
