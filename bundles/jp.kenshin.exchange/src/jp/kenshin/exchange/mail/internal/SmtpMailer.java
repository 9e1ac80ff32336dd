package jp.kenshin.exchange.mail.internal;

import java.util.Properties;
import jp.kenshin.office.mail.MailServer;
import jp.kenshin.office.mail.Mailer;
import org.osgi.service.component.annotations.Component;

/** Opens connections to the operator's SMTP server. */
@Component(service = Mailer.class)
public final class SmtpMailer implements Mailer {
  private static final String CONNECT_MILLIS = "20000";
  private static final String ANSWER_MILLIS = "120000";

  @Override
  public Connection connect(MailServer server) {
    Properties properties = new Properties();
    properties.setProperty("mail.smtp.connectiontimeout", CONNECT_MILLIS);
    properties.setProperty("mail.smtp.timeout", ANSWER_MILLIS);
    properties.setProperty("mail.smtp.writetimeout", ANSWER_MILLIS);
    properties.setProperty("mail.smtp.auth", String.valueOf(!server.user().isEmpty()));
    properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
    if (server.security() == MailServer.Security.TLS) {
      properties.setProperty("mail.smtp.ssl.enable", "true");
    } else if (server.security() == MailServer.Security.STARTTLS) {
      properties.setProperty("mail.smtp.starttls.enable", "true");
      properties.setProperty("mail.smtp.starttls.required", "true");
    }
    SmtpConnection connection = MailClassLoader.call(() -> new SmtpConnection(server, properties));
    connection.ensureOpen();
    return connection;
  }
}
