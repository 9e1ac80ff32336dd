package jp.kenshin.desktop.internal.form;

import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Latest;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import org.eclipse.swt.widgets.Composite;

/** A row of fields above a table. While one is wrong, the last good values stay in force. */
public final class Filter {
  private static final int PAUSE_MILLIS = 300;
  private static final int LEAST_COLUMNS = 4;

  private final Form form;
  private final Latest pause;
  private volatile Values values;

  public Filter(Composite parent, Desk desk, List<Field> fields, Values first) {
    form = new Form(parent, desk, fields, first, Math.max(LEAST_COLUMNS, fields.size()));
    pause = new Latest(desk, parent);
    values = first;
  }

  /** May be asked on any thread. */
  public Values values() {
    return values;
  }

  /** Hears of new values once the typing has paused. */
  public void onChange(Runnable reload) {
    form.onChange(
        () -> {
          if (form.isValid()) {
            values = form.values();
            pause.afterPause(PAUSE_MILLIS, reload);
          }
        });
  }
}
