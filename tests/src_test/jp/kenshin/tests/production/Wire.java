package jp.kenshin.tests.production;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import jp.kenshin.office.core.Location;
import jp.kenshin.tests.support.Postgres;

/** A relay on the loopback interface in front of the tests' server, which can be cut. */
final class Wire implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
  private final Thread acceptor;
  private volatile String cutAt;
  private volatile boolean stayDown;
  private volatile boolean wasCut;

  Wire() throws IOException {
    acceptor = inBackground(this::accept);
  }

  /** The same office, reached through this wire. */
  Location to(Location direct) {
    return new Location(
        direct.folder(),
        direct
            .databaseUrl()
            .replace(":" + Postgres.server().port() + "/", ":" + entrance.getLocalPort() + "/"));
  }

  /** Breaks the next connection that carries these letters either way, before they arrive. */
  void cutAt(String letters, boolean forGood) {
    stayDown = forGood;
    wasCut = false;
    cutAt = letters;
  }

  boolean wasCut() {
    return wasCut;
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    // The port goes on taking connections until the thread that waits on it has woken.
    try {
      acceptor.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = entrance.accept();
      Socket server = new Socket(InetAddress.getLoopbackAddress(), Postgres.server().port());
      inBackground(() -> relay(client, server));
      inBackground(() -> relay(server, client));
    }
  }

  private void relay(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[1 << 16];
      for (int length = from.getInputStream().read(buffer);
          length > 0;
          length = from.getInputStream().read(buffer)) {
        String letters = cutAt;
        if (letters != null
            && new String(buffer, 0, length, StandardCharsets.ISO_8859_1).contains(letters)) {
          cutAt = null;
          wasCut = true;
          if (stayDown) {
            close();
          }
          return;
        }
        to.getOutputStream().write(buffer, 0, length);
      }
    }
  }

  private interface Task {
    void run() throws IOException;
  }

  private static Thread inBackground(Task task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException closed) {
                // Every task ends with its socket.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
