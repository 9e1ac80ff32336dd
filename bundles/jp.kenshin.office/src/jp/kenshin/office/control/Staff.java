package jp.kenshin.office.control;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Role;

/** The named users as one transaction sees them. */
record Staff(List<User> all) {
  static Staff of(Records records) {
    return new Staff(records.store(UserStore.class).all());
  }

  /** Nobody else can change a user until this transaction ends, as the series stays locked. */
  static Staff locked(Records records) {
    records.nextNumber("user change");
    return of(records);
  }

  boolean isSingleUser() {
    return all.isEmpty();
  }

  /** Names that differ only in case would pass for each other in the audit trail. */
  Optional<User> find(String name) {
    return all.stream().filter(user -> user.name().equalsIgnoreCase(name)).findFirst();
  }

  User require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Refusal.of(
                    "ユーザー「{0}」はいません。一覧は users",
                    "There is no user \"{0}\"; users lists them", name));
  }

  long count(Role role) {
    return all.stream().filter(user -> user.may(role)).count();
  }

  /** Why a caller may not act in a role, if so. */
  Optional<Text> objection(Caller caller, Role needed, String action) {
    if (isSingleUser()) {
      return Optional.empty();
    }
    Optional<User> user = find(caller.user()).filter(User::enabled);
    if (user.isEmpty()) {
      return Optional.of(
          Text.of(
              "「{0}」は有効なユーザーではありません。登録されたユーザーでサインインしてください",
              "\"{0}\" is not an enabled user of this office; sign in as one", caller.user()));
    }
    return user.filter(found -> !found.may(needed))
        .map(
            found ->
                Text.of(
                    "{0} には{1}以上の権限が必要です。{2} は{3}です。権限は管理者が user role で変更できます",
                    "{0} needs the role {1}, and {2} has the role {3}. An administrator can change that with user role",
                    action,
                    needed,
                    found.name(),
                    found.role()));
  }
}
