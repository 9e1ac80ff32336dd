package jp.kenshin.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The built product, run through its launcher on one data folder, in English. */
public record Product(Path launcher, Path data) {
  public static final Path LAUNCHER =
      Path.of(System.getProperty("kenshin.launcher", "kenshin.launcher is not set"));

  /** How a process ended. */
  public record Run(int status, String out, String err) {
    /** Its standard output, if it ended with this status. */
    public String expect(int expected) {
      assertThat(status).as("the status after:%n%s%s", out, err).isEqualTo(expected);
      return out;
    }
  }

  public static Product on(Path data) {
    return new Product(LAUNCHER, data);
  }

  /** A process that has not started, for a test that changes its environment or kills it. */
  public ProcessBuilder process(String... words) {
    List<String> command =
        new ArrayList<>(List.of(launcher.toString(), "--data", data.toString(), "--lang", "en"));
    command.addAll(List.of(words));
    ProcessBuilder process = new ProcessBuilder(command);
    // A test's few contracts never repay the optimising compiler.
    process.environment().put("KENSHIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return process;
  }

  public Run run(String... words) {
    return run(process(words));
  }

  public static Run run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("kenshin", ".out");
      Path err = Files.createTempFile("kenshin", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
