package jp.kenshin.office.mail;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/**
 * The operator's SMTP server.
 *
 * @param user empty if the server asks for no sign-in
 */
public record MailServer(String host, int port, Security security, String user, String password) {
  /** How the connection is protected. */
  public enum Security implements Coded {
    STARTTLS(587, Text.plain("STARTTLS")),
    TLS(465, Text.plain("TLS")),
    NONE(25, Text.of("暗号化なし", "not encrypted"));

    private final int usualPort;
    private final Text label;

    Security(int usualPort, Text label) {
      this.usualPort = usualPort;
      this.label = label;
    }

    public int usualPort() {
      return usualPort;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** Without the password, since this may reach a log. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}
