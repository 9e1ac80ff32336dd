package jp.kenshin.kernel.field;

import jp.kenshin.kernel.text.Text;

/** What a check has against one field's value. */
public record Finding(Severity severity, String field, Text message) {
  /** How far the finding stands in the way. */
  public enum Severity {
    /** The value is accepted, and the user is told. */
    WARNING,
    /** A running contract may have the value, but a new applicant is not eligible. */
    INELIGIBLE,
    /** The value cannot be billed. */
    ERROR
  }
}
