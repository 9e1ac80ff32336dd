package jp.kenshin.desktop.internal.control;

import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicBoolean;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.entrance.Entrance;
import jp.kenshin.desktop.internal.entrance.Premises;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.User;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** Named users and their roles. */
@Creatable
public final class UsersTab {
  private static final Field AGAIN =
      Prompts.password("repeated_password", Text.of("パスワード（確認）", "The password again"));
  private static final Field NAME =
      Asked.relabelled(Users.NAME, Text.of("利用者名", "User name")).required();
  private static final Field ROLE = Asked.relabelled(Users.ROLE, Text.of("役割", "Role")).required();

  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private Entrance entrance;
  @Inject private Premises premises;
  @Inject private Users users;

  void build(Composite parent) {
    new ListingTable<User>(parent, desk)
        .titled(Text.of("利用者", "Users"))
        .action(Text.of("役割…", "Role…"), this::role)
        .action(Text.of("パスワード…", "Password…"), user -> password(user.name()))
        .action(Text.of("停止・再開…", "Disable or enable…"), this::toggle)
        .button(Text.of("自分のパスワード…", "My password…"), () -> password(desk.user()))
        .button(Text.of("利用者を追加…", "Add a user…"), this::add)
        .tinted(user -> user.enabled() ? Palette.INK : Palette.MUTED)
        .whenEmpty(
            Icon.PERSON,
            Text.of(
                "一人で使う設定で、サインインは要りません。最初の利用者（管理者）を追加すると、全員にサインインが必要になります。",
                "This is a single-user office, without sign-in. Once the first user, an administrator, is added, everybody must sign in."))
        .of(users::list);
  }

  private void add() {
    boolean isFirst = !premises.hasUsers();
    AtomicBoolean isAdded = new AtomicBoolean();
    Errand errand =
        Errand.simple(
                Text.of("利用者を追加する", "Add a user"),
                Text.of("追加する", "Add"),
                (caller, given) -> {
                  Outcome outcome =
                      users.add(
                          caller,
                          given.text(NAME),
                          Coded.parse(Role.class, given.text(ROLE)),
                          password(given));
                  isAdded.set(true);
                  return outcome;
                })
            .asking(NAME, ROLE, Prompts.PASSWORD, AGAIN)
            .from(ROLE, (isFirst ? Role.ADMINISTRATOR : Role.CLERK).code())
            .paced(Errand.Pace.AT_ONCE);
    wizards.open(
        errand,
        () -> {
          if (isFirst && isAdded.get()) {
            entrance.switchUser();
          }
        });
  }

  private void role(User user) {
    wizards.open(
        Errand.simple(
                Text.of("{0} の役割", "The role of {0}", user.name()),
                Asked.SAVE,
                (caller, given) ->
                    users.setRole(caller, user.name(), Coded.parse(Role.class, given.text(ROLE))))
            .asking(ROLE)
            .from(ROLE, user.role().code()));
  }

  private void password(String name) {
    wizards.open(
        Errand.simple(
                Text.of("{0} のパスワード", "The password of {0}", name),
                Asked.SAVE,
                (caller, given) -> users.setPassword(caller, name, password(given)))
            .asking(Prompts.PASSWORD, AGAIN)
            .paced(Errand.Pace.AT_ONCE));
  }

  private void toggle(User user) {
    Text title =
        user.enabled()
            ? Text.of("{0} を停止する", "Disable {0}", user.name())
            : Text.of("{0} を再開する", "Enable {0}", user.name());
    wizards.open(
        Errand.simple(
            title,
            Asked.SAVE,
            (caller, given) -> users.setEnabled(caller, user.name(), !user.enabled())));
  }

  private static String password(Values given) {
    if (!given.text(Prompts.PASSWORD).equals(given.text(AGAIN))) {
      throw AGAIN.refuse(Text.of("2 つのパスワードが違います", "the two passwords differ"));
    }
    return given.text(Prompts.PASSWORD);
  }
}
