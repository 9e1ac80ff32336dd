package jp.kenshin.exchange.pdf.internal;

/** The fonts of one PDF. */
enum Font {
  REGULAR,
  BOLD,
  /**
   * The regular face again, for the recipient alone. With the name and address kept apart, a
   * month's invoices need the same few {@linkplain Subset subsets} of the other two.
   */
  RECIPIENT
}
