package jp.kenshin.office.workflows;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.lifecycle.Accept;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.suspensions.GiveNotice;

/** A document that a workflow prints. Each belongs to one entry of the history. */
public enum Letter implements Coded {
  EXPLANATION("重要事項説明書（契約締結前交付書面）", "Statement of the terms before signing", Dossier.APPLICATION),
  CONFIRMATION("ご契約内容のお知らせ（契約締結後交付書面）", "Confirmation of your contract", Accept.NAME),
  NOTICE("供給停止予告書", "Notice of suspension", GiveNotice.NAME),
  STATEMENT("精算書", "Closing statement", Dossier.SETTLEMENT);

  private final Text label;
  private final String step;

  Letter(String ja, String en, String step) {
    this.label = Text.of(ja, en);
    this.step = step;
  }

  /** The step that must have been taken. */
  String step() {
    return step;
  }

  @Override
  public Text label() {
    return label;
  }
}
