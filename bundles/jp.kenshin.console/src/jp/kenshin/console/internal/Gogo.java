package jp.kenshin.console.internal;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import jp.kenshin.console.Shell;
import jp.kenshin.console.Terminal;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Call;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;

/** Offers every command to Gogo in the scope {@code kenshin}, and runs Gogo's own commands. */
public final class Gogo {
  private static final String TERMINAL = "kenshin.terminal";
  private static final String STATUS = "kenshin.status";

  private final BundleContext context;
private final CommandProcessor processor;
  private final Shell shell;
  private final Set<String> ours;
  private final ServiceRegistration<?> registration;

  Gogo(BundleContext context, CommandProcessor processor, Shell shell, Set<String> words) {
    this.context = context;
this.processor = processor;
    this.shell = shell;
    this.ours = words;
    java.util.Hashtable<String, java.io.Serializable> properties = new java.util.Hashtable<>();
    properties.put(CommandProcessor.COMMAND_SCOPE, Commands.SCOPE);
    properties.put(CommandProcessor.COMMAND_FUNCTION, words.toArray(String[]::new));
    registration = context.registerService(Gogo.class, this, properties);
  }

  /** Gogo calls this for a function that has no method of its own, with its name as first word. */
  public void main(CommandSession session, String[] words) {
    if (!(session.get(TERMINAL) instanceof Terminal terminal)) {
      throw new IllegalStateException("Use kenshin console, or the desktop's Console view");
    }
    // While a command runs, Gogo leads System.out into the next stage of its pipeline.
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
    session.put(STATUS, shell.execute(List.of(words), terminal.writingTo(out, terminal.err())));
  }

  /**
   * Whether a line needs Gogo: a pipeline, an expression, or a command that is not ours. Our own
   * commands go round its parser, which would eat a backslash and run (株) as a command.
   */
  boolean wants(List<String> words) {
    String word = words.get(0);
    boolean isOurs = word.startsWith("-") || ours.contains(word) || word.startsWith(Commands.SCOPE + ":");
    if (isOurs && !words.contains("|")) {
      return false;
    }
    startBuiltIns();
    if (isOurs || word.startsWith("(") || words.indexOf("=") == 1) {
      return true;
    }
    try (CommandSession session = open(OutputStream.nullOutputStream())) {
      return session.get(word.contains(":") ? word : "*:" + word) != null;
    }
  }

  int execute(String line, Terminal terminal) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (CommandSession session = open(output)) {
      session.put(TERMINAL, terminal);
      Object result = session.execute(line);
      terminal.out().print(output.toString(StandardCharsets.UTF_8));
      if (result != null && !(result instanceof Boolean)) {
        terminal.out().println(session.format(result, Converter.INSPECT));
      }
      return session.get(STATUS) instanceof Integer status ? status : Call.DONE;
    } catch (Exception e) {
      throw new UsageError("Gogo: {0}", "Gogo: {0}", String.valueOf(e.getMessage()));
    }
  }

  void close() {
    registration.unregister();
  }

  /** Gogo's grep, echo and the like, without the prompt that their bundle would open. */
  private void startBuiltIns() {
    System.setProperty("gosh.args", "--nointeractive");
    for (Bundle bundle : context.getBundles()) {
      if ("org.apache.felix.gogo.shell".equals(bundle.getSymbolicName())) {
        try {
          bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private CommandSession open(OutputStream output) {
    return processor.createSession(InputStream.nullInputStream(), output, output);
  }
}
