package jp.kenshin.desktop.internal.settings;

import jakarta.inject.Inject;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.core.Office;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** Makes and checks backups. Restoring needs an empty office, so it is left to the console. */
@Creatable
public final class BackupTab {
  @Inject private Wizards wizards;
  @Inject private Backups backups;
  @Inject private Office office;

  void build(Composite parent) {
    Text title = Text.of("バックアップを作る", "Make a backup");
    Errand make =
        Errand.simple(
                title,
                Asked.SAVE,
                (caller, given) ->
                    backups.backUp(
                        caller,
                        given.has(Prompts.FOLDER)
                            ? Backups.fileIn(Prompts.requiredFolder(given), "backup")
                            : Backups.fileFor(office.location(), "backup")))
            .about(
                Text.of(
                    "空欄なら、データフォルダーの中に作ります。別のディスクを選ぶと安全です。",
                    "Left empty, it goes inside the data folder. Another disk is safer."))
            .asking(Prompts.FOLDER)
            .paced(Errand.Pace.AT_ONCE);
    Errand check =
        Errand.simple(
                Text.of("バックアップを検査する", "Check a backup"),
                Text.of("検査する", "Check"),
                (caller, given) -> backups.check(Prompts.file(given)))
            .asking(Prompts.FILE)
            .paced(Errand.Pace.AT_ONCE);
    Composite buttons =
        Lead.of(
            Ui.card(parent),
            Text.of(
                "すべての記録を 1 つのファイルに保存します。その間も作業は続けられます。復元は、空のデータフォルダーに restore コマンドで行います。",
                "One file holds every record, and others may go on working while it is made. The command restore reads it into an empty data folder."));
    Ui.button(buttons, Text.of("検査…", "Check one…"), () -> wizards.open(check));
    Ui.primary(buttons, Text.of("バックアップ…", "Back up…"), () -> wizards.open(make));
  }
}
