package jp.kenshin.office.control;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import jp.kenshin.office.core.Role;

/**
 * Somebody who may sign in. A user is disabled and never removed, so a name in the audit trail
 * always means one person.
 *
 * @param passwordHash as {@link Passwords} makes it
 * @param tokenHash the same for the token that scripts use; empty if there is none
 * @param failures wrong passwords in a row
 * @param lastFailure when the last of them was tried
 */
public record User(
    String name,
    Role role,
    boolean enabled,
    String passwordHash,
    String tokenHash,
    int failures,
    Instant lastFailure) {
  static final int FAILURES_ALLOWED = 5;
  static final int MINUTES_LOCKED = 5;

  static User of(String name, Role role, String passwordHash) {
    return new User(name, role, true, passwordHash, "", 0, Instant.EPOCH);
  }

  boolean may(Role needed) {
    return enabled && role.includes(needed);
  }

  boolean isLockedAt(Instant now) {
    return failures >= FAILURES_ALLOWED
        && now.isBefore(lastFailure.plus(MINUTES_LOCKED, ChronoUnit.MINUTES));
  }

  User as(Role other) {
    return new User(name, other, enabled, passwordHash, tokenHash, failures, lastFailure);
  }

  User enabled(boolean yes) {
    return new User(name, role, yes, passwordHash, tokenHash, failures, lastFailure);
  }

  User withPassword(String hash) {
    return new User(name, role, enabled, hash, tokenHash, 0, lastFailure);
  }

  User withToken(String hash) {
    return new User(name, role, enabled, passwordHash, hash, failures, lastFailure);
  }

  User afterAttempt(boolean passed, Instant now) {
    return new User(
        name,
        role,
        enabled,
        passwordHash,
        tokenHash,
        passed ? 0 : failures + 1,
        passed ? lastFailure : now);
  }

  @Override
  public String toString() {
    return name;
  }
}
