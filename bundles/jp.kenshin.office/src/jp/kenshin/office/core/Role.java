package jp.kenshin.office.core;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** What a user may do. Each role includes those before it. */
public enum Role implements Coded {
  VIEWER(Text.of("閲覧者", "viewer")),
  CLERK(Text.of("担当者", "clerk")),
  APPROVER(Text.of("承認者", "approver")),
  ADMINISTRATOR(Text.of("管理者", "administrator"));

  private final Text label;

  Role(Text label) {
    this.label = label;
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @Override
  public Text label() {
    return label;
  }
}
