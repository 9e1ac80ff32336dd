package jp.kenshin.console.internal.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.exchange.export.Templates;
import jp.kenshin.exchange.imports.ImportKind;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code import} and {@code template}. */
@Component
public final class ImportCommands implements CommandSource {
  private static final int LINES_SHOWN = 20;
  private static final Field KIND =
      Field.of(
              "kind",
              "種類: contracts, readings, usage, rates, spot, menus, holidays, retailers, bank, grid など",
              "contracts, readings, usage, rates, spot, menus, holidays, retailers, bank, grid and more",
              FieldType.CODE)
          .required();
  private static final Field FILES =
      Field.of(
              "files", "CSV・.xlsx・ZIP・フォルダー", "CSV, .xlsx or ZIP files, or folders", FieldType.TEXT)
          .required();
  private static final Field OUT =
      Field.of(
          "out",
          "保存先（既定は KIND.xlsx）",
          "The .xlsx or .csv file to write; KIND.xlsx by default",
          FieldType.TEXT);

  private final Importer importer;

  @Activate
  public ImportCommands(@Reference Importer importer) {
    this.importer = importer;
  }

  @Override
  public List<Command> commands() {
    Command importing =
        Command.of(Command.Group.DATA, "import", "ファイルを取り込む", "Import files")
            .details(
                "指定したファイルは、すべて取り込まれるか、何も取り込まれないかのどちらかです。同じファイルを再度取り込んでも変わりません。種類と列は template で確認できます。",
                "The files go in together or not at all, and the same file twice changes nothing."
                    + " The command template lists the kinds and their columns.")
            .argument("KIND", KIND)
            .rest("FILE", FILES)
            .previewable()
            .example("import contracts contracts.xlsx --dry-run")
            .example(
                "import usage meter.csv --supply-point 0300111222333344445555 --unit wh --time start")
            .runs(this::importFiles);
    importer.options().forEach(importing::option);
    return List.of(
        importing,
        Command.of(
                Command.Group.DATA,
                "template",
                "取込用の Excel のひな形を作る",
                "Write an Excel sheet to fill in and import")
            .details("KIND を省くと、取込の種類を一覧します。", "Without KIND, it lists the kinds of import.")
            .argument("KIND", KIND.optional())
            .option(OUT)
            .example("template contracts")
            .runs(this::template));
  }

  private void importFiles(Call call) {
    ImportReport report =
        importer.run(
            call.caller(),
            kind(call).name(),
            call.rest().stream().map(call::path).toList(),
            call.values().only(importer.options()));
    if (report.files().size() > 1) {
      screenful(call, report.files(), report.files().size());
    }
    call.print(report.summary());
    screenful(call, report.changes(), report.changed());
    report.outcomes().forEach(call::show);
    report.warnings().forEach(call::warn);
  }

  private static void screenful(Call call, List<? extends Labelled> lines, long total) {
    int shown = Math.min(lines.size(), LINES_SHOWN);
    lines.subList(0, shown).forEach(line -> call.print(Text.of("  {0}", "  {0}", line)));
    if (total > shown) {
      call.print(Text.of("  ほか {0} 件", "  and {0} more", Figures.grouped(total - shown)));
    }
  }

  private void template(Call call) {
    if (!call.values().has(KIND)) {
      call.show(
          Columns.of(ImportKind.class)
              .text("kind", "種類", "Kind", ImportKind::name)
              .words("content", "内容", "Content", ImportKind::label)
              .cell(
                  "template", "ひな形", "Template", Cell.Kind.TEXT, kind -> Cell.yesNo(kind.isTable()))
              .list(importer.kinds()));
      return;
    }
    ImportKind kind = kind(call);
    if (!kind.isTable()) {
      throw Refusal.of(
          "{0} は受け取ったファイルをそのまま取り込むため、ひな形はありません",
          "There is no template for {0}: import its files as they come", kind.name());
    }
    Path file = call.path(call.values().textOr(OUT, kind.name() + ".xlsx"));
    if (Files.exists(file)) {
      // It may well be a template that somebody has filled in.
      throw Refusal.of(
          "{0} はすでにあります。--out で別の名前を指定してください",
          "{0} already exists; give another name with --out", file);
    }
    Templates.save(kind.columns(), file, call.terminal().language());
    call.print(
        Text.of(
            "{0} を作りました。記入して import {1} で取り込みます",
            "Wrote {0}; fill it in, then import {1}", file, kind.name()));
  }

  private ImportKind kind(Call call) {
    String name = call.values().text(KIND);
    List<ImportKind> kinds = importer.kinds();
    return kinds.stream()
        .filter(kind -> kind.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageError(
                    "種類「{0}」はありません。次のいずれかにしてください: {1}",
                    "There is no kind \"{0}\"; KIND must be one of: {1}",
                    name,
                    kinds.stream().map(ImportKind::name).collect(Collectors.joining(", "))));
  }
}
