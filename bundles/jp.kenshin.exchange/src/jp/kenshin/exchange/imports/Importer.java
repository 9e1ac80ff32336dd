package jp.kenshin.exchange.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.exchange.internal.jepx.SpotTable;
import jp.kenshin.exchange.internal.source.Sources;
import jp.kenshin.exchange.internal.table.IntakeTable;
import jp.kenshin.exchange.internal.table.TableKind;
import jp.kenshin.exchange.internal.table.TableOptions;
import jp.kenshin.exchange.internal.table.TableReader;
import jp.kenshin.exchange.internal.usage.UsageTable;
import jp.kenshin.exchange.kind.FileKind;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.intake.ImportSession;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.Intake;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Imports files, folders and ZIP files: all that one call names go in together or not at all. */
@Component(service = Importer.class)
public final class Importer {
  private final Office office;
  private final Imports imports;
  private final List<FileKind> fileKinds;

  @Activate
  public Importer(
      @Reference Office office,
      @Reference Imports imports,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<FileKind> fileKinds) {
    this.office = office;
    this.imports = imports;
    this.fileKinds = List.copyOf(fileKinds);
  }

  /** Every kind, by name, with the columns of the tariff sets now installed. */
  public List<ImportKind> kinds() {
    List<ImportKind> kinds = new ArrayList<>();
    for (Intake intake : imports.intakes()) {
      kinds.add(
          table(intake.kind(), intake.label(), new IntakeTable(intake, imports.fields(intake))));
    }
    kinds.add(table(SpotTable.KIND, SpotTable.LABEL, new SpotTable()));
    kinds.add(table(UsageTable.KIND, UsageTable.LABEL, new UsageTable(Values.NONE)));
    fileKinds.forEach(
        kind -> kinds.add(new ImportKind(kind.kind(), kind.label(), List.of(), kind.options())));
    kinds.sort(Comparator.comparing(ImportKind::name));
    return kinds;
  }

  /** The options of all kinds together, each once. */
  public List<Field> options() {
    Map<String, Field> byName = new LinkedHashMap<>();
    Stream.concat(
            table(UsageTable.KIND, UsageTable.LABEL, new UsageTable(Values.NONE))
                .options()
                .stream(),
            fileKinds.stream().flatMap(kind -> kind.options().stream()))
        .forEach(option -> byName.putIfAbsent(option.name(), option.optional()));
    return List.copyOf(byName.values());
  }

  /** The kind of this name, or a refusal that lists the names. */
  public ImportKind kind(String name) {
    List<ImportKind> kinds = kinds();
    return kinds.stream()
        .filter(kind -> kind.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "取込の種類「{0}」はありません。次のいずれかを指定してください: {1}",
                    "There is no kind of import \"{0}\"; use one of: {1}",
                    name,
                    kinds.stream().map(ImportKind::name).collect(Collectors.joining(", "))));
  }

  /**
   * Imports, or with {@link Caller#previewing} only shows what would be added and changed.
   *
   * @param options canonical values of the kind's {@linkplain ImportKind#options options}
   * @throws BadFiles with each fault, if anything in the files is wrong
   */
  public ImportReport run(Caller caller, String kind, List<Path> paths, Values options) {
    refuseForeignOptions(kind(kind), options);
    try (ErrorList errors = errorList()) {
      AtomicReference<Run> last = new AtomicReference<>();
      List<ImportResult> results =
          imports.run(
              caller,
              kind,
              session -> {
                Run run = new Run(session, caller, options, errors);
                last.set(run);
                read(kind, paths, run);
              });
      return last.get().reportOf(results);
    }
  }

  /**
   * Reads a file into a session that somebody else runs, such as a simulation's.
   *
   * @return the warnings about its columns and sheets
   */
  public List<Text> readInto(ImportSession session, Caller caller, String kind, Path path) {
    try (ErrorList errors = errorList()) {
      Run run = new Run(session, caller, Values.NONE, errors);
      read(kind(kind).name(), List.of(path), run);
      return run.reportOf(List.of()).warnings();
    }
  }

  private ErrorList errorList() {
    return new ErrorList(office.location().folder().resolve("import-errors"));
  }

  private void read(String name, List<Path> paths, Run run) {
    Progress progress = run.caller().progress();
    Optional<FileKind> fileKind =
        fileKinds.stream().filter(kind -> kind.kind().equals(name)).findFirst();
    if (fileKind.isPresent()) {
      Sources sources = new Sources(progress, file -> fileKind.get().read(file, run), run::warn);
      run.read(() -> paths.forEach(sources::visit));
      run.read(() -> fileKind.get().finish(run));
      return;
    }
    TableReader reader = new TableReader(name, tableKinds(run), run);
    Sources sources = new Sources(progress, reader::read, run::warn);
    run.read(
        () -> {
          for (Path path : paths) {
            sources.visit(path);
            reader.endPath();
          }
        });
  }

  private Map<String, TableKind> tableKinds(Run run) {
    Map<String, TableKind> kinds = new LinkedHashMap<>();
    kinds.put(SpotTable.KIND, new SpotTable());
    kinds.put(UsageTable.KIND, new UsageTable(run.options()));
    for (Intake intake : imports.intakes()) {
      kinds.putIfAbsent(intake.kind(), new IntakeTable(intake, intake.fields(run.tx().sets())));
    }
    return kinds;
  }

  private static ImportKind table(String name, Text label, TableKind table) {
    List<Field> options = new ArrayList<>(table.options());
    options.addAll(List.of(TableOptions.ENCODING, TableOptions.SHEET));
    return new ImportKind(name, label, table.fields(), List.copyOf(options));
  }

  private static void refuseForeignOptions(ImportKind kind, Values options) {
    for (String name : options.byName().keySet()) {
      if (kind.options().stream().noneMatch(option -> option.name().equals(name))) {
        throw Refusal.of(
            "--{0} は import {1} では使えません",
            "--{0} does not apply to import {1}", name.replace('_', '-'), kind.name());
      }
    }
    kind.options().forEach(option -> option.check(options));
  }
}
