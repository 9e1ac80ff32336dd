package jp.kenshin.tests.architecture;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A production source file, and what its text says about its place in the product. */
record Source(String bundle, String pkg, Path file, String text) {
  static final Path BUNDLES = Path.of(System.getProperty("kenshin.root"), "bundles");
  private static final Pattern TYPE =
      Pattern.compile("\\b(jp\\.kenshin(?:\\.[a-z][a-z0-9]*)+)\\.[A-Z]");
  private static final Pattern IMPORT =
      Pattern.compile("^import (?:static )?([a-z0-9.]+)\\.[A-Z]", Pattern.MULTILINE);

  static List<Source> all() {
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      List<Source> sources = new ArrayList<>();
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).sorted().toList()) {
        Path relative = BUNDLES.relativize(file);
        if (relative.getName(1).toString().equals("src")) {
          String pkg =
              relative
                  .subpath(2, relative.getNameCount() - 1)
                  .toString()
                  .replace(File.separatorChar, '.');
          sources.add(
              new Source(relative.getName(0).toString(), pkg, relative, Files.readString(file)));
        }
      }
      return sources;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The other packages that the file imports, or names in full. */
  Set<String> uses() {
    String code = text.replaceAll("(?s)/\\*.*?\\*/", "");
    return Stream.concat(TYPE.matcher(code).results(), IMPORT.matcher(code).results())
        .map(match -> match.group(1))
        .filter(used -> !used.equals(pkg))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
