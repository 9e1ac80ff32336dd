package jp.kenshin.console;

import java.util.List;

/** Runs commands in the office that is open. It reports every fault on the terminal. */
public interface Shell {
  /** Runs one line, a Kenshin command or any other Gogo command, and returns its exit status. */
  int execute(String line, Terminal terminal);

  /** Runs one Kenshin command that is already split into words. */
  int execute(List<String> words, Terminal terminal);
}
