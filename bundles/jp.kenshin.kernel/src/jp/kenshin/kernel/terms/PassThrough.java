package jp.kenshin.kernel.terms;

import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** A cost that the grid operator bills to the retailer, and the terms pass on to the customer. */
public record PassThrough(Cost cost, TaxTreatment tax, Clause clause) {
  /** The costs that supply terms name. */
  public enum Cost implements Coded {
    WORKS("工事費負担金", "Contribution to works"),
    SETTLEMENT("託送料金・工事費の精算金", "Grid operator's settlement"),
    ABANDONED_WORKS("供給開始に至らない場合の費用", "Works for a supply that never began"),
    METER_MOVE("計量器等の移設費", "Moving a meter"),
    ANCILLARY("アンシラリーサービス料", "Ancillary service charge"),
    DAMAGE("設備の賠償", "Damage to equipment"),
    GRID_PENALTY("一般送配電事業者の違約金", "Grid operator's penalty");

    private final Text label;

    Cost(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** Payment for work or a service, which holds tax. */
  public static PassThrough price(Cost cost, String clause) {
    return new PassThrough(cost, TaxTreatment.INCLUDED, Clause.of(clause));
  }

  /** Damages or a penalty, which hold none. */
  public static PassThrough damages(Cost cost, String clause) {
    return new PassThrough(cost, TaxTreatment.NONE, Clause.of(clause));
  }

  public WorkedCharge of(Yen amount) {
    return new WorkedCharge(cost.label(), Formula.of(amount), tax, clause);
  }
}
