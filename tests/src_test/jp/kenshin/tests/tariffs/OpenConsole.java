package jp.kenshin.tests.tariffs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import jp.kenshin.tests.support.Product;

/** One running {@code kenshin console}, which a test types into a line at a time. */
final class OpenConsole implements AutoCloseable {
  /** Not a command, so the console's answer names it; that ends the answer before it. */
  private static final String MARK = "end-of-answer";

  private final Process process;
  private final BufferedReader answers;
  private final PrintWriter keyboard;

  OpenConsole(Product product) throws IOException {
    process = product.process("--today", "2025-09-05", "console").redirectErrorStream(true).start();
    answers = process.inputReader(StandardCharsets.UTF_8);
    keyboard = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
  }

  /** What the command writes to standard output and error. */
  String type(String command) throws IOException {
    keyboard.println(command);
    keyboard.println(MARK);
    StringBuilder answer = new StringBuilder();
    for (String line = answers.readLine();
        line != null && !line.contains(MARK);
        line = answers.readLine()) {
      answer.append(line).append('\n');
    }
    return answer.toString();
  }

  String type(String command, Path file) throws IOException {
    return type(command + " \"" + file + "\"");
  }

  @Override
  public void close() throws InterruptedException {
    keyboard.close();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("The console did not end with its input");
    }
  }
}
