package jp.kenshin.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.postgresql.Driver;

/**
 * A real PostgreSQL from Debian's package, on a free port of the loopback interface. It starts when
 * first needed and goes with the tests' JVM.
 */
public final class Postgres {
  /** The one user who needs a password; everybody else is trusted. */
  public static final String GUARDED_USER = "guarded";

  private static final Path VERSIONS = Path.of("/usr/lib/postgresql");
  private static final AtomicInteger MADE = new AtomicInteger();
  private static Postgres running;

  private final Path binaries;
  private final Path folder;
  private final int port;

  private Postgres() throws IOException {
    binaries = newestBinaries();
    folder = Files.createTempDirectory(Path.of("/tmp"), "kenshin-postgres-");
    if (isRoot()) {
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    // A Japanese collation, as an office's server would have, sorts otherwise than H2 does.
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "kenshin",
        "-A",
        "trust",
        "-E",
        "UTF8",
        "--locale=C.UTF-8",
        "--locale-provider=icu",
        "--icu-locale=ja",
        "--no-sync");
    Files.writeString(
        folder.resolve("data/pg_hba.conf"),
        "host all "
            + GUARDED_USER
            + " 127.0.0.1/32 scram-sha-256\nhost all all 127.0.0.1/32 trust\n");
    run(
        "pg_ctl",
        "start",
        "-D",
        "data",
        "-w",
        "-t",
        "300",
        "-l",
        "server.log",
        "-o",
        "-p "
            + port
            + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c dynamic_shared_memory_type=mmap");
  }

  public static synchronized Postgres server() {
    if (running == null) {
      try {
        running = new Postgres();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return running;
  }

  public int port() {
    return port;
  }

  /** The URL of a new, empty database. */
  public String newDatabase() {
    String name = "office_" + MADE.incrementAndGet();
    execute("CREATE DATABASE " + name);
    return url(name);
  }

  public String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=kenshin";
  }

  /** As the server's administrator. */
  public void execute(String sql) {
    try (Connection connection = connect(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Connection connect(String url) throws SQLException {
    return new Driver().connect(url, new Properties());
  }

  private void stop() {
    try {
      if (Files.exists(folder.resolve("data/postmaster.pid"))) {
        run("pg_ctl", "stop", "-D", "data", "-m", "immediate");
      }
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** PostgreSQL does not run as root. */
  private void run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (isRoot()) {
      command.addAll(List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups"));
    }
    command.add(binaries.resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(program + " failed: " + output);
    }
  }

  private static Path newestBinaries() throws IOException {
    if (Files.isDirectory(VERSIONS)) {
      try (Stream<Path> versions = Files.list(VERSIONS)) {
        Optional<Path> found =
            versions
                .map(version -> version.resolve("bin"))
                .filter(bin -> Files.exists(bin.resolve("initdb")))
                .max(Comparator.naturalOrder());
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    throw new IOException(
        "These tests need PostgreSQL 15 or later: sudo apt-get install postgresql");
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
