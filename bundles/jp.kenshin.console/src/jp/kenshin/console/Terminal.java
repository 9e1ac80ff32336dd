package jp.kenshin.console;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Supplier;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a shell's lines come from and go to, and what holds for all of them.
 *
 * @param today the business date; null for today in Japan
 * @param directory what relative paths start from
 * @param user gives the signed-in user's name, when a command first needs it
 */
public record Terminal(
    PrintWriter out,
    PrintWriter err,
    Language language,
    @Nullable LocalDate today,
    Path directory,
    Progress progress,
    Supplier<String> user) {

  public Terminal in(Path other) {
    return new Terminal(out, err, language, today, other, progress, user);
  }

  public Terminal writingTo(PrintWriter results, PrintWriter messages) {
    return new Terminal(results, messages, language, today, directory, progress, user);
  }

  /** With the language and business date that one line's options name. */
  public Terminal under(StartOptions options) {
    LocalDate named = options.today();
    return new Terminal(
        out,
        err,
        options.languageOr(language),
        named == null ? today : named,
        directory,
        progress,
        user);
  }

  /** Who is asking, and on which business date. This signs the user in. */
  public Caller caller() {
    LocalDate named = today;
    return new Caller(user.get(), named == null ? Caller.todayInJapan() : named, false, progress);
  }

  /** Writes a message, after any results so far, so that the two stay in order on one screen. */
  public void say(Text message) {
    out.flush();
    progress.report(Text.EMPTY, 0, 0);
    err.println(message.in(language));
    err.flush();
  }
}
