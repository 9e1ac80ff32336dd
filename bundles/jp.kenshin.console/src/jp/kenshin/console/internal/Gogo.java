package jp.kenshin.console.internal;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.console.Shell;
import jp.kenshin.console.Terminal;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Call;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Offers every command to Gogo in the scope {@code kenshin}, and runs Gogo's own commands. */
final class Gogo {
  private static final String TERMINAL = "kenshin.terminal";
  private static final String STATUS = "kenshin.status";

  private static final Set<String> OPEN_TO_ALL = Set.of("lb", "grep");

  // What Gogo takes to the letter, without evaluating anything.
  private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[\\p{L}\\p{N} _.,:/-]*\"");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N} \\t|_.,:/+^@-]*");

  private final BundleContext context;
  private final CommandProcessor processor;
  private final Shell shell;
  private final Set<String> ours;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  Gogo(BundleContext context, CommandProcessor processor, Shell shell, Set<String> words) {
    this.context = context;
    this.processor = processor;
    this.shell = shell;
    this.ours = words;
    for (String word : words) {
      Function function = (session, arguments) -> call(session, word, arguments);
      Map<String, String> names =
          Map.of(
              CommandProcessor.COMMAND_SCOPE,
              Commands.SCOPE,
              CommandProcessor.COMMAND_FUNCTION,
              word);
      registrations.add(
          context.registerService(Function.class, function, FrameworkUtil.asDictionary(names)));
    }
  }

  private @Nullable Boolean call(CommandSession session, String word, List<?> arguments) {
    if (!(session.get(TERMINAL) instanceof Terminal terminal)) {
      throw new IllegalStateException("Use kenshin console, or the desktop's Console view");
    }
    // While a command runs, Gogo leads System.out into the next stage of its pipeline.
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
    List<String> words = new ArrayList<>(List.of(word));
    arguments.forEach(argument -> words.add(String.valueOf(argument)));
    int status = shell.execute(words, terminal.writingTo(out, terminal.err()));
    if (status != Call.DONE) {
      session.put(STATUS, status);
    }
    // Gogo would print a result into the pipe, as a last line of the listing.
    return Process.Utils.current().isTty(1) ? Boolean.valueOf(status == Call.DONE) : null;
  }

  /**
   * Whether a line needs Gogo: a pipeline, an expression, or a command that is not ours. Our own
   * commands go round its parser, which would eat a backslash and run (株) as a command.
   */
  boolean wants(List<String> words) {
    String word = words.get(0);
    boolean isOurs = word.startsWith("-") || isOurs(word);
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

  /** Whether a line only lists bundles, or pipes our commands, which check roles, into grep. */
  boolean isHarmless(String line) {
    String bare = QUOTED.matcher(line).replaceAll("_");
    return PLAIN.matcher(bare).matches()
        && Stream.of(bare.split("\\|"))
            .map(stage -> stage.strip().split("\\s")[0])
            .allMatch(word -> isOurs(word) || OPEN_TO_ALL.contains(word));
  }

  int execute(String line, Terminal terminal) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (CommandSession session = open(output)) {
      session.put(TERMINAL, terminal);
      // Gogo has a source, a history and a help of its own.
      session.put("SCOPE", Commands.SCOPE + ":*");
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
    registrations.forEach(ServiceRegistration::unregister);
  }

  private boolean isOurs(String word) {
    return ours.contains(word) || word.startsWith(Commands.SCOPE + ":");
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
