package jp.kenshin.exchange.pdf.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.documents.Printer;

/** The files of a Japanese font's regular and bold faces. They may be the same file. */
record FontFiles(Path regular, Path bold) {
  /** Families with TrueType outlines, which PDFBox can embed, best first. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("BIZUDPGothic-Regular.ttf", "BIZUDPGothic-Bold.ttf"),
          List.of("BIZ-UDGothicR.ttc", "BIZ-UDGothicB.ttc"),
          List.of("BIZ_UDGothic.ttc"),
          List.of("meiryo.ttc", "meiryob.ttc"),
          List.of("YuGothM.ttc", "YuGothB.ttc"),
          List.of("ipaexg.ttf"),
          List.of("ipagp.ttf"),
          List.of("msgothic.ttc"));

  private static final int FOLDER_DEPTH = 4;

  static FontFiles find(Printer.Options options) {
    return find(options, systemFolders());
  }

  static FontFiles find(Printer.Options options, List<Path> folders) {
    FontFiles found = options.font().isEmpty() ? search(folders) : family(named(options.font()));
    return options.boldFont().isEmpty()
        ? found
        : new FontFiles(found.regular(), named(options.boldFont()));
  }

  private static Path named(String setting) {
    try {
      Path file = Path.of(setting);
      if (Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw noSuchFont(setting);
    }
    throw noSuchFont(setting);
  }

  private static Refusal noSuchFont(String setting) {
    return Refusal.of(
        "設定されたフォント {0} がありません。document settings で直してください",
        "The font {0} is not there; correct it with document settings", setting);
  }

  private static FontFiles family(Path regular) {
    for (List<String> family : FAMILIES) {
      Path bold = regular.resolveSibling(family.get(family.size() - 1));
      if (regular.endsWith(family.get(0)) && Files.isRegularFile(bold)) {
        return new FontFiles(regular, bold);
      }
    }
    return new FontFiles(regular, regular);
  }

  private static FontFiles search(List<Path> folders) {
    List<Path> files = new ArrayList<>();
    folders.forEach(folder -> collect(folder, FOLDER_DEPTH, files));
    files.sort(Comparator.naturalOrder());
    for (List<String> family : FAMILIES) {
      for (Path file : files) {
        if (file.endsWith(family.get(0))) {
          return family(file);
        }
      }
    }
    throw Refusal.of(
        "PDF に使える日本語フォントがありません。次のコマンドで入れるか、document settings --font で TrueType フォントを指定してください:\n  {0}",
        "No Japanese font for PDFs was found. Name a TrueType font with document settings --font,"
            + " or install one:\n  {0}",
        "sudo apt-get install fonts-morisawa-bizud-gothic");
  }

  /** A folder that cannot be read holds no font for us, and is passed over. */
  private static void collect(Path folder, int depth, List<Path> files) {
    String[] names = folder.toFile().list();
    if (names == null) {
      return;
    }
    for (String name : names) {
      if (name.chars().anyMatch(c -> c > '~')) {
        continue;
      }
      Path entry = folder.resolve(name);
      if (Files.isRegularFile(entry)) {
        files.add(entry);
      } else if (depth > 1) {
        collect(entry, depth - 1, files);
      }
    }
  }

  private static List<Path> systemFolders() {
    String home = System.getProperty("user.home", "");
    return Stream.of(
            "/usr/share/fonts",
            "/usr/local/share/fonts",
            home + "/.local/share/fonts",
            home + "/.fonts",
            "/Library/Fonts",
            home + "/Library/Fonts",
            System.getenv().getOrDefault("WINDIR", "C:/Windows") + "/Fonts",
            home + "/AppData/Local/Microsoft/Windows/Fonts")
        .map(Path::of)
        .toList();
  }
}
