package jp.kenshin.console.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.console.Shell;
import jp.kenshin.console.StartOptions;
import jp.kenshin.console.Terminal;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.console.internal.command.Help;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The one implementation of every command, for the launcher, scripts, Gogo and the desktop. */
@Component(service = {Shell.class, CommandShell.class})
public final class CommandShell implements Shell {
  private static final Set<String> ASKS_FOR_HELP = Set.of("--help", "-h");

  private final Office office;
  private final Commands commands;
  private final Gogo gogo;

  @Activate
  public CommandShell(
      BundleContext context,
      @Reference Office office,
      @Reference CommandProcessor processor,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<CommandSource> sources) {
    this.office = office;
    List<Command> all = new ArrayList<>(new ShellCommands(this).commands());
    sources.stream()
        .sorted(Comparator.comparing(source -> source.getClass().getName()))
        .forEach(source -> all.addAll(source.commands()));
    commands = new Commands(List.copyOf(all));
    gogo = new Gogo(context, processor, this, commands.firstWords());
  }

  @Deactivate
  void deactivate() {
    gogo.close();
  }

  @Override
  public int execute(String line, Terminal terminal) {
    return guarded(
        terminal,
        () -> {
          List<String> words = Lines.split(line);
          if (words.isEmpty()) {
            return Call.DONE;
          }
          if (!gogo.wants(words)) {
            return execute(words, terminal);
          }
          if (!gogo.isHarmless(line)) {
            // Gogo can install a bundle and call any method, round every role and approval.
            office.authorize(terminal.caller(), Action.of("gogo", "").needing(Role.ADMINISTRATOR));
          }
          return gogo.execute(line, terminal);
        });
  }

  @Override
  public int execute(List<String> words, Terminal outer) {
    return guarded(
        outer,
        () -> {
          StartOptions options = StartOptions.parse(words);
          Terminal terminal = outer.under(options);
          return guarded(terminal, () -> dispatch(options, terminal));
        });
  }

  /** The help of the commands that words name, or of all. */
  Text help(List<String> words) {
    if (words.isEmpty()) {
      return Help.overview(commands.all());
    }
    List<Command> meant = words.size() == 1 ? commands.startingWith(words.get(0)) : List.of();
    if (meant.isEmpty()) {
      meant =
          commands
              .find(words)
              .map(found -> List.of(found.command()))
              .orElseThrow(() -> commands.unknown(words));
    }
    return Text.join("\n\n", meant.stream().map(Help::of).toList());
  }

  /** Whether these words would run a command that works on the data. */
  boolean needsOffice(List<String> words) {
    Optional<Commands.Found> found = commands.find(Commands.unscoped(words));
    if (found.isEmpty() || words.stream().anyMatch(ASKS_FOR_HELP::contains)) {
      return false;
    }
    try {
      found.get().command().check(found.get().arguments());
      return !ShellCommands.WITHOUT_DATA.contains(found.get().command().words());
    } catch (Refusal refusal) {
      return false;
    }
  }

  private int dispatch(StartOptions options, Terminal terminal) {
    List<String> words = Commands.unscoped(options.words());
    if (words.equals(List.of("--version"))) {
      return execute(List.of("version"), terminal);
    }
    if (words.removeAll(ASKS_FOR_HELP)) {
      terminal.out().println(help(words).in(terminal.language()));
      return Call.DONE;
    }
    if (words.isEmpty()) {
      terminal.say(help(words));
      return Call.WRONG_USAGE;
    }
    refuseAnotherStart(options, terminal);
    Commands.Found found = commands.find(words).orElseThrow(() -> commands.unknown(words));
    try {
      return found.command().run(found.arguments(), terminal);
    } catch (UsageError error) {
      throw new UsageError("{0}\n{1}", "{0}\n{1}", error.reason(), Help.usage(found.command()));
    }
  }

  /** A line cannot leave the office or the user that its process began with. */
  private void refuseAnotherStart(StartOptions options, Terminal terminal) {
    if (!office.isOpen()) {
      return;
    }
    Location here = office.location();
    if (!options.locationOr(here, terminal.directory()).equals(here)) {
      throw new UsageError(
          "--data と --db は起動時にだけ指定できます。使用中のデータフォルダーは {0} です",
          "--data and --db can only be given at the start; this process works in {0}",
          here.folder());
    }
    if (!options.user().isEmpty() && !options.user().equalsIgnoreCase(terminal.user().get())) {
      throw new UsageError(
          "--user は起動時にだけ指定できます。現在のユーザーは {0} です",
          "--user can only be given at the start; this process acts as {0}", terminal.user().get());
    }
  }

  /** Turns any fault into a message and a status. */
  static int guarded(Terminal terminal, IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (UsageError error) {
      terminal.say(error.reason());
      return Call.WRONG_USAGE;
    } catch (FieldRefusal refusal) {
      terminal.say(Text.of("{0}: {1}", "{0}: {1}", refusal.field(), refusal.reason()));
    } catch (Refusal refusal) {
      terminal.say(refusal.reason());
    } catch (OutOfMemoryError error) {
      terminal.say(
          Text.of(
              "メモリーが足りません。KENSHIN_JAVA_OPTS=-Xmx2g のようにして増やしてください",
              "Out of memory; allow more, as with KENSHIN_JAVA_OPTS=-Xmx2g"));
    } catch (RuntimeException | LinkageError fault) {
      Logger.getLogger(CommandShell.class.getName()).log(Level.SEVERE, "A command failed", fault);
      terminal.say(
          Text.of(
              "予期しないエラーで中止しました（{0}）。詳細はデータフォルダーの logs にあります",
              "Stopped by an unexpected error ({0}); the details are under logs in the data folder",
              String.valueOf(fault.getMessage()).lines().findFirst().orElse("")));
    } finally {
      terminal.progress().report(Text.EMPTY, 0, 0);
      terminal.out().flush();
    }
    return Call.FAILED;
  }
}
