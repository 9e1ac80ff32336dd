package jp.kenshin.desktop.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** The pages of the wizard, in order. */
enum Stage implements Labelled {
  CHOOSE(Text.of("選択", "Choose")),
  FILL_IN(Text.of("入力", "Fill in")),
  PREVIEW(Text.of("確認", "Preview")),
  DONE(Text.of("完了", "Done"));

  private final Text label;

  Stage(Text label) {
    this.label = label;
  }

  /** The pages that an errand goes through once it is chosen. */
  static List<Stage> of(Errand errand) {
    List<Stage> stages = new ArrayList<>();
    if (!errand.fields().isEmpty()) {
      stages.add(FILL_IN);
    }
    if (errand.pace() != Errand.Pace.AT_ONCE) {
      stages.add(PREVIEW);
    }
    if (!errand.pace().onlyAsks()) {
      stages.add(DONE);
    }
    return stages;
  }

  @Override
  public Text label() {
    return label;
  }
}
