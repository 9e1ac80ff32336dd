package jp.kenshin.console.internal.command;

import java.util.List;

/** A Declarative Service that offers commands. Each calls one office service and holds no rule. */
public interface CommandSource {
  List<Command> commands();
}
