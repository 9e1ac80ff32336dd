package jp.kenshin.desktop.internal.desk;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Language;

/** The layout and the language, kept in the data folder from one sitting to the next. */
public final class Memory {
  private static final Logger LOG = Logger.getLogger(Memory.class.getName());

  private static final String LANGUAGE = "language";

  private final Path file;
  private final Properties values = new Properties();

  /** Begins afresh if the file is missing or damaged: nothing in it is worth a message. */
  public Memory(Path dataFolder) {
    file = dataFolder.resolve("desktop.properties");
    try (InputStream in = Files.newInputStream(file)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException unreadable) {
      values.clear();
    }
  }

  public String get(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  public void put(String key, String value) {
    values.setProperty(key, value);
  }

  /** Empty unless exactly this many were kept. */
  public List<Integer> numbers(String key, int count) {
    List<String> words = List.of(get(key, "").split(" "));
    boolean fits =
        words.size() == count && words.stream().allMatch(word -> word.matches("-?\\d{1,5}"));
    return fits ? words.stream().map(Integer::valueOf).toList() : List.of();
  }

  public void putNumbers(String key, int... numbers) {
    put(key, IntStream.of(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
  }

  public void save() {
    try (OutputStream out = Files.newOutputStream(file)) {
      values.store(out, "The layout of the Kenshin desktop. Delete this file to reset it.");
    } catch (IOException e) {
      LOG.log(Level.WARNING, "The desktop's layout was not saved", e);
    }
  }

  public Optional<Language> language() {
    return Stream.of(Language.values())
        .filter(language -> language.name().equals(get(LANGUAGE, "")))
        .findFirst();
  }

  public void putLanguage(Language language) {
    put(LANGUAGE, language.name());
  }
}
