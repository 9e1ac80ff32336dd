package jp.kenshin.desktop.internal.entrance;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Office;

/** The office that the window was started on, and the one that it is in now. */
public final class Premises {
  private final Office office;
  private final Users users;
  private final Location own;
  private final String namedUser;
  private volatile Location current;
  private volatile boolean isDemo;
  private volatile boolean hasUsers;

  /** Begins to open the database at once, which takes about as long as the window does. */
  public Premises(Office office, Users users, Location own, String namedUser) {
    this.office = office;
    this.users = users;
    this.own = own;
    this.namedUser = namedUser;
    current = own;
    // A fault is met again, and reported, when the window asks to enter.
    CompletableFuture.runAsync(() -> open(own));
  }

  public Location own() {
    return own;
  }

  public boolean isAway() {
    return !current.equals(own);
  }

  public boolean isDemo() {
    return isDemo;
  }

  /** Whether the office had named users when the clerk came in. */
  public boolean hasUsers() {
    return hasUsers;
  }

  /** Never the database's address, which may hold a password. */
  public Text description() {
    Location place = current;
    return Words.dotted(
        isDemo
            ? Text.of("デモ（顧客も単価も架空です）", "Demo: the customers and rates are made up")
            : Text.EMPTY,
        place.databaseUrl() == null ? Text.EMPTY : Text.of("共有データベース", "Shared database"),
        Text.of("データフォルダー {0}", "Data folder {0}", place.folder()));
  }

  String namedUser() {
    return namedUser;
  }

  Location current() {
    return current;
  }

  /** Not on the UI thread. */
  synchronized void open(Location place) {
    if (!office.isOpen() || !office.location().equals(place)) {
      office.open(place);
    }
    current = place;
    office.storage();
    isDemo = DemoMark.isOn(place.folder());
  }

  /** The name to work under; empty if the office has named users, of whom one must sign in. */
  Optional<String> enterUnnamed() {
    hasUsers = users.needSignIn();
    return hasUsers ? Optional.empty() : Optional.of(signIn(new Credentials(namedUser, "")));
  }

  String signIn(Credentials credentials) {
    return office.signIn(credentials);
  }
}
