package jp.kenshin.office.core;

/**
 * A change that a caller wants to make, as the audit trail and an approver see it.
 *
 * @param name the command's words, such as {@code deposit take}
 * @param subject what is changed, such as a contract's id
 * @param detail the figures that an approval is for; never an account number or a password
 */
public record Action(String name, String subject, String detail, Role role, boolean needsApproval) {
  /** A change that any clerk may make. */
  public static Action of(String name, String subject) {
    return new Action(name, subject, "", Role.CLERK, false);
  }

  public Action detailed(String figures) {
    return new Action(name, subject, figures, role, needsApproval);
  }

  public Action needing(Role other) {
    return new Action(name, subject, detail, other, needsApproval);
  }

  /** Needs a second person's approval, where the office has that switched on. */
  public Action needingApproval() {
    return new Action(name, subject, detail, role, true);
  }
}
