package jp.kenshin.exchange.mail.internal;

import jakarta.mail.Session;
import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.angus.activation.MailcapRegistryProviderImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Jakarta Mail and Activation find their providers through the thread's context class loader, which
 * in OSGi sees neither bundle. This one sees both.
 */
final class MailClassLoader extends ClassLoader {
  private static final ClassLoader MAIL = Objects.requireNonNull(Session.class.getClassLoader());
  private static final ClassLoader ACTIVATION =
      Objects.requireNonNull(MailcapRegistryProviderImpl.class.getClassLoader());
  private static final MailClassLoader BOTH = new MailClassLoader();

  private MailClassLoader() {
    super(MAIL);
  }

  static <T> T call(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(BOTH);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Override
  @NonNullByDefault({})
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return ACTIVATION.loadClass(name);
  }

  @Override
  @NonNullByDefault({})
  protected Enumeration<URL> findResources(String name) throws IOException {
    return ACTIVATION.getResources(name);
  }
}
