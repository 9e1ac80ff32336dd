package jp.kenshin.store.internal.workflows;

import jp.kenshin.office.steps.StepStore;
import jp.kenshin.office.tasks.TaskStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** The history is only ever inserted into. */
@Component
public final class WorkflowModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(StepStore.class, session -> new StepTable(session.sql()));
    ports.bind(TaskStore.class, session -> new TaskQueries(session.sql()));
  }
}
