package jp.kenshin.office.control;

import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Gate;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Storage;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Checks roles and approvals, and keeps the audit trail. Until a user is named, whoever can open
 * the data may do everything. Users are read afresh each time, so a change holds at once on every
 * machine.
 */
@Component
public final class Gatekeeper implements Gate {
  @Override
  public String signIn(Storage storage, @Nullable Credentials credentials) {
    return new Authentication(storage).signIn(credentials);
  }

  @Override
  public void admitReader(Records records, Caller caller) {
    Optional<Text> objection = Staff.of(records).objection(caller, Role.VIEWER, "");
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
  }

  /** A dry run needs the role but no approval, and leaves no trace. */
  @Override
  public void admit(Storage storage, Caller caller, Action action) {
    Optional<Text> objection =
        storage.transact(
            Storage.Ending.ROLL_BACK,
            records -> Staff.of(records).objection(caller, action.role(), action.name()));
    if (objection.isPresent()) {
      if (!caller.dryRun()) {
        storage.transact(
            Storage.Ending.COMMIT,
            records -> AuditEntry.of(caller, action, AuditEntry.Result.DENIED, "").addTo(records));
      }
      throw new Refusal(objection.get());
    }
    if (action.needsApproval() && !caller.dryRun()) {
      requireApproval(storage, caller, action);
    }
  }

  @Override
  public void record(Records records, Caller caller, Action action, String notes) {
    if (!caller.dryRun()) {
      SecondPerson rule = new SecondPerson(records);
      String approver = rule.governs(action) ? rule.use(caller, action) : "";
      Action noted = action.detailed((action.detail() + " " + notes).strip());
      AuditEntry.of(caller, noted, AuditEntry.Result.DONE, approver).addTo(records);
    }
  }

  private static void requireApproval(Storage storage, Caller caller, Action action) {
    boolean lacking =
        storage.transact(
            Storage.Ending.ROLL_BACK,
            records -> {
              SecondPerson rule = new SecondPerson(records);
              return rule.governs(action) && rule.approved(caller, action).isEmpty();
            });
    if (lacking) {
      throw new AwaitingApproval(
          storage.transact(
              Storage.Ending.COMMIT, records -> new SecondPerson(records).ask(caller, action)));
    }
  }
}
