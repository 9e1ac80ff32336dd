package jp.kenshin.store.internal.control;

import jp.kenshin.office.control.AuditStore;
import jp.kenshin.office.control.RequestStore;
import jp.kenshin.office.control.UserStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Plain JDBC, as every command passes here and few need EclipseLink started. */
@Component
public final class ControlModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(UserStore.class, session -> new UserTable(session.sql()));
    ports.bind(RequestStore.class, session -> new RequestTable(session.sql()));
    ports.bind(AuditStore.class, session -> new AuditTable(session.sql()));
  }
}
