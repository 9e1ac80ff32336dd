package jp.kenshin.office.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Finds passwords where other users of the machine cannot see them, and keeps them out of text. */
public final class Secrets {
  private static final String MASK = "***";
  private static final int SHORTEST_MASKED = 4;
  private static final Pattern ASSIGNED =
      Pattern.compile("(?i)((?:password|passwd|pwd)\\s*=)[^&;\\s]*");
  private static final Pattern BEFORE_HOST = Pattern.compile("(//[^/:@\\s]*:)\\S*(?=@)");
  private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

  private Secrets() {}

  /** The value of an environment variable, or else the file that {@code VARIABLE_FILE} names. */
  public static Optional<String> find(String variable) {
    String value = System.getenv(variable);
    if (value != null && !value.isEmpty()) {
      return Optional.of(remember(value));
    }
    String file = System.getenv(variable + "_FILE");
    return file == null || file.isEmpty() ? Optional.empty() : Optional.of(read(Path.of(file)));
  }

  /** A file's first line. */
  public static String read(Path file) {
    try {
      return remember(Files.readString(file).replace("\uFEFF", "").lines().findFirst().orElse(""));
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "パスワードのファイル {0} を読めません。パスと権限を確かめ、UTF-8 で保存してください",
              "The password file {0} cannot be read; check its path and permissions, and save it as UTF-8",
              file),
          e);
    }
  }

  /** The text without the passwords that this process was given, or anything written like one. */
  public static String masked(String text) {
    String masked = text;
    for (String secret : SEEN) {
      masked = masked.replace(secret, MASK);
    }
    masked = ASSIGNED.matcher(masked).replaceAll("$1" + MASK);
    return BEFORE_HOST.matcher(masked).replaceAll("$1" + MASK);
  }

  private static String remember(String secret) {
    if (secret.length() >= SHORTEST_MASKED) {
      SEEN.add(secret);
    }
    return secret;
  }
}
