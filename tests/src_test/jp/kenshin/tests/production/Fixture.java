package jp.kenshin.tests.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.core.Storage;
import jp.kenshin.store.internal.database.Databases;
import jp.kenshin.tests.support.Components;

/**
 * A data folder as a release wrote it, unpacked, with what that release printed about it.
 *
 * @param format the data format of that release
 */
record Fixture(int format, Path folder) {
  static final Credentials KEEPER = new Credentials("keeper", "fixture password");

  static Fixture unpack(int format, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(zipOf(format).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return new Fixture(format, folder);
  }

  Location location() {
    return Location.embedded(folder.resolve("data"));
  }

  /** A backup in the fixture's own format. */
  Path backup() {
    Path file = folder.resolve("backup.zip");
    if (!Files.exists(file)) {
      try (Storage old = itsRelease().open(location())) {
        old.backUp(file, Progress.SILENT);
      }
    }
    return file;
  }

  /** The same records in a new office of either database, still in the fixture's format. */
  Location copyTo(Location place) throws IOException {
    Files.createDirectories(place.folder());
    try (Storage old = itsRelease().open(place)) {
      old.restore(backup(), Progress.SILENT, records -> {});
    }
    return place;
  }

  /** Two columns of a listing. */
  List<String> reported(String file, int first, int second) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(cells -> cells[first] + " " + cells[second])
        .toList();
  }

  private Databases itsRelease() {
    return Components.create(Databases.class).upTo(format);
  }

  private static Path zipOf(int format) {
    return Components.root().resolve("tests/resources/format-" + format + ".zip");
  }
}
