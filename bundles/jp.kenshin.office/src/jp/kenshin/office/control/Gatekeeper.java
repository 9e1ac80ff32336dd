package jp.kenshin.office.control;

import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Gate;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Storage;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;

/** The gate of an office without named users: whoever can open the data may do everything. */
@Component
public final class Gatekeeper implements Gate {
  @Override
  public String signIn(Storage storage, @Nullable Credentials credentials) {
    return System.getProperty("user.name");
  }

  @Override
  public void admitReader(Records records, Caller caller) {}

  @Override
  public void admit(Storage storage, Caller caller, Action action) {}

  @Override
  public void record(Records records, Caller caller, Action action) {}
}
