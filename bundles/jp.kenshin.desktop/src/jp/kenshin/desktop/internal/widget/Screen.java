package jp.kenshin.desktop.internal.widget;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.function.Consumer;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;

/** A part of the window: a page with a title, and what a subclass puts on it. */
public abstract class Screen {
  /** The key under which a part keeps the record that it shows. */
  public static final String SUBJECT = "subject";

  @Inject protected Desk desk;
  @Inject protected Navigator navigator;
  @Inject private MPart part;
  private Consumer<String> sections = section -> {};
  private Runnable focus = () -> {};

  /** A tab has no margins of its own. */
  public static String tabLabel(String name) {
    return "\u2002" + name + "\u2002";
  }

  protected abstract void build(Page page);

  @PostConstruct
  final void create(Composite parent) {
    Page page = new Page(parent);
    focus = page.body()::setFocus;
    build(page);
    parent.layout(true, true);
  }

  @Focus
  final void focus() {
    focus.run();
  }

  /** Turns to a tab, or to whatever else the screen takes a section to be. */
  public final void turnTo(String section) {
    sections.accept(section);
  }

  protected final void onTurn(Consumer<String> handler) {
    sections = handler;
  }

  protected final void onFocus(Runnable handler) {
    focus = handler;
  }

  /** Tabs that {@link #turnTo} chooses among. */
  protected final Tabs tabs(Composite parent) {
    Tabs tabs = new Tabs(parent, desk);
    onTurn(tabs::select);
    return tabs;
  }

  protected final String subject() {
    return part.getPersistedState().getOrDefault(SUBJECT, "");
  }

  protected final void nameTab(String name) {
    part.setLabel(tabLabel(name));
  }
}
