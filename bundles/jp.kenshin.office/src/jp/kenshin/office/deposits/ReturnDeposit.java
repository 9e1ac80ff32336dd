package jp.kenshin.office.deposits;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.Owed;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Pays the deposit back, with any interest. It may be done at any time. */
public final class ReturnDeposit extends Step {
  public static final String NAME = "deposit return";

  public ReturnDeposit() {
    super(
        Workflow.DEPOSIT,
        NAME,
        Text.of("保証金を返還する", "Return the deposit"),
        "",
        Trait.NEEDS_APPROVAL);
  }

  /** What a step returned of the deposit that has gone into a bank file, or was paid by hand. */
  public static Yen sent(Dossier dossier, Taken taken) {
    List<Entry> returns =
        new ArrayList<>(
            dossier.posted(taken).stream()
                .filter(entry -> entry.kind().equals(EntryKind.DEPOSIT_RETURN))
                .toList());
    if (!returns.isEmpty()) {
      Owed.due(dossier.tx(), dossier.caller(), List.of(dossier.id()))
          .forEach(owed -> returns.removeAll(owed.deposits()));
    }
    return returns.stream().map(Entry::amount).reduce(Yen.ZERO, Yen::plus);
  }

  @Override
  public List<Field> options() {
    return List.of(StepFields.YEN);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.workflows().deposits().filter(terms -> terms.interest() != null).isPresent()
        ? List.of(Deposit.DELAYED_SINCE)
        : List.of();
  }

  @Override
  public void admit(Dossier dossier) {
    Deposit.requireHeld(dossier);
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Values.of(StepFields.YEN.name(), Long.toString(dossier.account().deposit().value()));
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Yen held = dossier.account().deposit();
    Yen amount = StepFields.findYen(given, StepFields.YEN).orElse(held);
    if (amount.compareTo(held) > 0) {
      throw StepFields.YEN.refuse(Text.of("預り保証金は {0} 円です", "only {0} yen are held", held));
    }
    Deposit.refuseRepeat(dossier, name(), given);
    Deposit deposit = new Deposit(dossier, trail);
    Yen paid = deposit.release(amount, Deposit.interestUntil(given, dossier.today()));
    deposit.giveBack(paid);
    Outcome outcome =
        trail
            .withMoney(Outcome.of("保証金 {0} 円を返還しました", "Returned {0} yen of deposit", paid))
            .with("held", Text.of("預り残高", "Deposit held"), Cell.yen(dossier.account().deposit()));
    Yen overdue = dossier.account().overdueTotal(dossier.today());
    return overdue.isPositive()
        ? outcome.warning(Text.of("支払期日を過ぎた債務が {0} 円残っています", "{0} yen are still overdue", overdue))
        : outcome;
  }
}
