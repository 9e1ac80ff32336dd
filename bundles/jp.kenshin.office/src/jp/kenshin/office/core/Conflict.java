package jp.kenshin.office.core;

import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Somebody else changed the same records first. Nothing was stored, and trying again is safe. */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1L;

  public Conflict(Text reason, @Nullable Throwable cause) {
    super(reason, cause);
  }

  public Conflict(@Nullable Throwable cause) {
    this(
        Text.of(
            "ほかの利用者または処理が先に同じデータを変更しました。最新の内容を確かめて、やり直してください",
            "Another user or process changed the same records first. Look at them again, then retry"),
        cause);
  }
}
