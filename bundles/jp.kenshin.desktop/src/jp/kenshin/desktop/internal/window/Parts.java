package jp.kenshin.desktop.internal.window;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.kernel.text.Coded;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** Opens screens as parts of the one stack in the application model. */
public final class Parts implements Navigator {
  static final String STACK = "jp.kenshin.desktop.screens";
  private static final String DESCRIPTOR = "jp.kenshin.desktop.screen.";
  private static final String REMEMBERED = "screens";

  private record Opened(Place place, String subject) {}

  @Inject private MApplication application;
  @Inject private EModelService model;
  @Inject private Desk desk;

  static Place placeOf(MPart part) {
    return Coded.parse(Place.class, part.getElementId().substring(DESCRIPTOR.length()));
  }

  @Override
  public void open(Place place, String subject, String section) {
    MPart part = add(new Opened(place, subject));
    service().activate(part);
    if (!section.isEmpty() && part.getObject() instanceof Screen screen) {
      screen.turnTo(section);
    }
    desk.revealed();
  }

  @Override
  public void rebuild() {
    List<Opened> before = parts().stream().map(Parts::opened).toList();
    Opened front = opened((MPart) stack().getSelectedElement());
    closeAll();
    before.forEach(this::add);
    open(front.place(), front.subject(), "");
    desk.changed();
  }

  @Override
  public void startOver() {
    closeAll();
    open(Place.HOME);
    desk.changed();
  }

  /** Reopens the last sitting's screens, with the home in front. Customers' records stay shut. */
  void restore() {
    add(new Opened(Place.HOME, ""));
    for (String code : desk.memory().get(REMEMBERED, "").split(" ")) {
      Stream.of(Place.values())
          .filter(place -> place.code().equals(code) && !place.showsOneRecord())
          .forEach(place -> add(new Opened(place, "")));
    }
    open(Place.HOME);
  }

  void remember() {
    desk.memory()
        .put(
            REMEMBERED,
            parts().stream().map(part -> placeOf(part).code()).collect(Collectors.joining(" ")));
  }

  void closeFront() {
    if (stack().getSelectedElement() instanceof MPart part && part.isCloseable()) {
      service().hidePart(part, true);
    }
  }

  private MPart add(Opened wanted) {
    return parts().stream()
        .filter(part -> opened(part).equals(wanted))
        .findFirst()
        .orElseGet(() -> create(wanted));
  }

  private MPart create(Opened wanted) {
    MPart part = service().createPart(DESCRIPTOR + wanted.place().code());
    part.setLabel(
        Screen.tabLabel(wanted.subject().isEmpty() ? Ui.say(wanted.place()) : wanted.subject()));
    part.getPersistedState().put(Screen.SUBJECT, wanted.subject());
    part.getTags().add(EPartService.REMOVE_ON_HIDE_TAG);
    stack().getChildren().add(part);
    return part;
  }

  private void closeAll() {
    // The one in front goes last, or each of the others would be built only to be closed.
    List<MPart> open = new ArrayList<>(parts());
    open.sort(Comparator.comparing(part -> part == stack().getSelectedElement()));
    open.forEach(part -> service().hidePart(part, true));
  }

  private static Opened opened(MPart part) {
    return new Opened(placeOf(part), part.getPersistedState().getOrDefault(Screen.SUBJECT, ""));
  }

  private List<MPart> parts() {
    return stack().getChildren().stream().map(MPart.class::cast).toList();
  }

  private MPartStack stack() {
    return (MPartStack) model.find(STACK, application);
  }

  private EPartService service() {
    return application.getChildren().get(0).getContext().get(EPartService.class);
  }
}
