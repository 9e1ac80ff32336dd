package jp.kenshin.office.tariffs;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/**
 * A tariff set, or a jar that was dropped into the data folder and is not in service.
 *
 * @param set the set's id; for a dropped jar, whose code may not have run, its file's name
 * @param note why it is not in service, or what else an operator should know
 */
public record TariffStatus(
    String set, String version, State state, Origin origin, Text name, Text note) {
  /** Whether it rates bills. */
  public enum State implements Coded {
    ACTIVE(Text.of("稼働中", "active")),
    PENDING(Text.of("承認待ち", "pending")),
    REFUSED(Text.of("拒否", "refused")),
    FAILED(Text.of("起動失敗", "failed")),
    REMOVED(Text.of("削除済み", "removed"));

    private final Text label;

    State(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** Where its bundle came from. */
  public enum Origin implements Coded {
    SHIPPED(Text.of("製品同梱", "shipped")),
    INSTALLED(Text.of("追加導入", "installed")),
    DROPPED(Text.of("フォルダー配置", "dropped"));

    private final Text label;

    Origin(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }
}
