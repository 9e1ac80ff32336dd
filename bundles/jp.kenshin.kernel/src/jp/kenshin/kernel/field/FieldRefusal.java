package jp.kenshin.kernel.field;

import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** A refusal of one field's value. A file reader adds the file, row and value; a form marks it. */
public final class FieldRefusal extends Refusal {
  private static final long serialVersionUID = 1L;

  private final String field;

  public FieldRefusal(String field, Text cure) {
    super(cure);
    this.field = field;
  }

  public String field() {
    return field;
  }
}
