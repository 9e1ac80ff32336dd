package jp.kenshin.exchange.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Progress;

/** Visits every file behind a path, in the order of their names, through folders and ZIP files. */
public final class Sources {
  private static final Pattern SYSTEM_FILE =
      Pattern.compile(
          "(?is)(.*[/\\\\])?(__MACOSX[/\\\\].*|(\\.|~\\$)[^/\\\\]*|thumbs\\.db|desktop\\.ini)");

  /** Takes each file while it is open. */
  public interface Visitor {
    void visit(Source source) throws IOException;
  }

  private final Progress progress;
  private final Visitor visitor;
  private final BiConsumer<String, Text> warnings;
  private int files;
  private int visited;

  public Sources(Progress progress, Visitor visitor, BiConsumer<String, Text> warnings) {
    this.progress = progress;
    this.visitor = visitor;
    this.warnings = warnings;
  }

  public void visit(Path given) {
    Path path = given.toAbsolutePath().normalize();
    placed(
        path.toString(),
        () -> {
          int before = visited;
          if (Files.isDirectory(path)) {
            for (Path file : filesIn(path)) {
              placed(file.toString(), () -> onDisk(file, true));
            }
          } else {
            onDisk(path, false);
          }
          if (visited == before) {
            throw Refusal.of("取り込めるファイルが入っていません", "it holds no file to import");
          }
        });
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, Limits.FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(file -> !isHidden(folder.relativize(file)))
          .filter(file -> isFile(file, folder))
          .limit(Limits.FILES + 1L)
          .sorted()
          .toList();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** The walk stops at a folder that lies too deep, whose files would then be missed. */
  private static boolean isFile(Path path, Path top) {
    boolean isFolder = Files.isDirectory(path);
    if (isFolder && path.getNameCount() - top.getNameCount() >= Limits.FOLDER_DEPTH) {
      throw Limits.exceeded(Text.of("フォルダーの階層の深さ", "the nesting of folders"), Limits.FOLDER_DEPTH);
    }
    return !isFolder;
  }

  private static boolean isHidden(Path relative) {
    String path = relative.toString().replace('\\', '/');
    return SYSTEM_FILE.matcher(path).matches() || ("/" + path).contains("/.");
  }

  private void onDisk(Path file, boolean isAmongOthers) throws IOException {
    long size = Files.size(file);
    if (!Files.isRegularFile(file)) {
      throw Refusal.of(
          "通常のファイルではありません。ファイルに保存してから指定してください",
          "it is not an ordinary file; save the data to a file first");
    }
    Source source = source(file.toString(), isAmongOthers, () -> Files.newInputStream(file), size);
    if (visitUnlessZip(source) == Format.ZIP) {
      archive(source, file, new Allowance(size), 1);
    }
  }

  private void archive(Source source, Path file, Allowance allowance, int depth)
      throws IOException {
    try (Archive archive = Archive.open(file, allowance)) {
      if (archive.isWorkbook()) {
        visited++;
        visitor.visit(
            new Source(
                source.source(), source.isAmongOthers(), source::open, Optional.of(archive)));
      } else if (archive.isOtherDocument()) {
        passOver(source);
      } else if (depth > Limits.ARCHIVE_DEPTH) {
        throw Limits.exceeded(
            Text.of("ZIP の入れ子の深さ", "the nesting of ZIP files"), Limits.ARCHIVE_DEPTH);
      } else {
        for (String name : archive.names()) {
          if (!SYSTEM_FILE.matcher(name).matches()) {
            String path = source.source() + "/" + name;
            Source entry = source(path, true, () -> archive.read(name), archive.size(name));
            placed(path, () -> entry(entry, allowance, depth));
          }
        }
      }
    }
  }

  /** An archive inside another needs random access, so it is copied out, under a name of ours. */
  private void entry(Source entry, Allowance allowance, int depth) throws IOException {
    if (visitUnlessZip(entry) == Format.ZIP) {
      Path copy = Files.createTempFile("kenshin-archive", null);
      try {
        try (InputStream in = entry.open();
            OutputStream out = Files.newOutputStream(copy)) {
          in.transferTo(out);
        }
        archive(entry, copy, allowance, depth + 1);
      } finally {
        Files.deleteIfExists(copy);
      }
    }
  }

  private Source source(String path, boolean isAmongOthers, Source.Bytes bytes, long size) {
    if (++files > Limits.FILES) {
      throw Limits.exceeded(Text.of("ファイルの数", "the number of files"), Limits.FILES);
    }
    String name = Source.lastName(path);
    return new Source(
        path,
        isAmongOthers,
        () -> new WatchedStream(bytes.open(), name, size, progress),
        Optional.empty());
  }

  private Format visitUnlessZip(Source source) throws IOException {
    Format format;
    try (InputStream in = source.open()) {
      format = Format.of(in);
    }
    switch (format) {
      case TEXT -> {
        visited++;
        visitor.visit(source);
      }
      case OLD_OFFICE ->
          throw Refusal.of(
              "古い形式（.xls）かパスワード付きのブックです。パスワードなしの .xlsx か CSV で保存し直してください",
              "it is an old (.xls) or password-protected workbook; save it as .xlsx without a password, or as CSV");
      case OTHER_BINARY -> passOver(source);
      default -> {}
    }
    return format;
  }

  private void passOver(Source source) {
    if (!source.isAmongOthers()) {
      throw Refusal.of(
          "テキスト・.xlsx・ZIP のいずれでもありません。CSV か .xlsx で保存するか、展開してから取り込んでください",
          "it is not text, .xlsx or ZIP; save it as CSV or .xlsx, or unpack it first");
    }
    warnings.accept(
        source.source(),
        Text.of("テキスト・.xlsx・ZIP ではないため読み飛ばしました", "skipped: it is not text, .xlsx or ZIP"));
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void placed(String source, Step step) {
    try {
      step.run();
    } catch (IOException failure) {
      throw FileFault.at(source, failure);
    } catch (Refusal refusal) {
      throw FileFault.at(source, 0, refusal);
    }
  }
}
