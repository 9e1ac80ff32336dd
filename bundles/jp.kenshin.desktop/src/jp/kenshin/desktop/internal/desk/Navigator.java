package jp.kenshin.desktop.internal.desk;

import jp.kenshin.office.invoices.InvoiceNumber;

/** Opens screens, so that none needs to know another. */
public interface Navigator {
  /**
   * Brings a screen to the front, opening it if need be.
   *
   * @param subject the contract's id or the invoice's number; empty for other screens
   * @param section what the screen should turn to, or empty
   */
  void open(Place place, String subject, String section);

  /** Builds the window again, as after a change of language. */
  void rebuild();

  /** Closes every screen and opens the home, as after a change of user or data folder. */
  void startOver();

  default void open(Place place) {
    open(place, "", "");
  }

  default void turnTo(Place place, String section) {
    open(place, "", section);
  }

  default void contract(String id) {
    open(Place.CONTRACT, id, "");
  }

  default void invoice(InvoiceNumber number) {
    open(Place.INVOICE, number.toString(), "");
  }
}
