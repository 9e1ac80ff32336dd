package jp.kenshin.kernel.field;

/** What a field holds, and the one form in which {@link Values} keep it. */
public enum FieldType {
  /** Free text, as typed. */
  TEXT,
  /** An identifier, which a spreadsheet must keep as text. */
  CODE,
  /** Digits, zero-filled on the left to the field's width. */
  DIGITS,
  /** 22 digits. */
  SUPPLY_POINT,
  /** {@code SET/PLAN}. */
  PLAN,
  /** A plain whole number. */
  INTEGER,
  /** A plain decimal without trailing zeros. */
  DECIMAL,
  /** {@code 2025-05-01}. */
  DATE,
  /** {@code 2025-05}. */
  MONTH,
  /** {@code 09:30}, from {@code 00:00} to {@code 24:00}. */
  TIME,
  /** {@code yes} or {@code no}. */
  YES_NO,
  /** The code of one of the field's choices. */
  CHOICE
}
