package jp.kenshin.desktop.internal.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Pressable;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The list of screens at the left. */
public final class Sidebar {
  static final int WIDTH = 168;

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  private final Map<Place, Item> items = new EnumMap<>(Place.class);

  @PostConstruct
  void create(Composite parent) {
    Composite bar = Trim.fill(parent, Palette.RAIL, 1, 8, 10);
    Stream.of(Place.values())
        .filter(place -> !place.showsOneRecord())
        .forEach(place -> items.put(place, new Item(bar, place)));
    desk.watch(bar, () -> items.values().forEach(Item::redraw));
  }

  @Inject
  void follow(@Optional @Named(IServiceConstants.ACTIVE_PART) @Nullable MPart part) {
    if (part != null) {
      Place front = Parts.placeOf(part);
      Place marked = front.showsOneRecord() ? Place.CUSTOMERS : front;
      items.values().stream()
          .filter(item -> !item.isDisposed())
          .forEach(item -> item.choose(item.place == marked));
      desk.revealed();
    }
  }

  private final class Item extends Pressable {
    private final Place place;

    Item(Composite parent, Place place) {
      super(parent, () -> navigator.open(place));
      this.place = place;
      setLayoutData(new GridData(WIDTH, 38));
      setToolTipText("Ctrl+" + (place.ordinal() + 1) % 10);
    }

    @Override
    public String getText() {
      return Ui.say(place);
    }

    @Override
    protected void paint(GC gc, Point size) {
      Palette ground = isChosen() ? Palette.PAPER : isHovered() ? Palette.PAGE : Palette.RAIL;
      Ui.rounded(gc, this, ground, isChosen() ? Palette.LINE : ground);
      place.icon().draw(gc, 10, (size.y - 18) / 2, 18, isChosen() ? Palette.ACCENT : Palette.MUTED);
      (isChosen() ? Style.STRONG : Style.BODY).on(gc);
      gc.setForeground((isChosen() ? Palette.ACCENT : Palette.INK).color());
      gc.drawString(getText(), 38, (size.y - gc.stringExtent(getText()).y) / 2, true);
    }
  }
}
