package jp.kenshin.office.mail;

/** Hands messages to a mail server. */
public interface Mailer {
  /** A message with one PDF attached. */
  record Letter(
      String from,
      String fromName,
      String to,
      String subject,
      String body,
      String fileName,
      byte[] pdf) {}

  /**
   * What became of a message.
   *
   * @param detail the server's words or the fault, or empty
   */
  record Receipt(Delivery.State state, String detail) {}

  /** An open connection, for one thread. */
  interface Connection extends AutoCloseable {
    /** Connects again if the server has hung up, so that no message is lost to a dead line. */
    void ensureOpen();

    Receipt send(Letter letter);

    @Override
    void close();
  }

  /** Connects and signs in, or refuses with the cause. */
  Connection connect(MailServer server);
}
