package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.event.EventTarget;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import pixrom.ui.kit.Action;

/** Every action, by its place in the menus. This makes the menu bar and obeys the shortcuts. */
public final class Actions {
  private final Map<Place, List<Action>> actions = new EnumMap<>(Place.class);
  private final Map<Place, Supplier<MenuItem>> extras = new EnumMap<>(Place.class);

  /** Adds an action to the end of a section, and returns it so that it can have a button too. */
  public Action add(Place place, Action action) {
    actions.computeIfAbsent(place, unused -> new ArrayList<>()).add(action);
    return action;
  }

  /** Ends a section with a submenu whose entries change, such as the recent files. */
  public void addSubmenu(Place place, Supplier<MenuItem> submenu) {
    extras.put(place, submenu);
  }

  /** The actions of a section. */
  public List<Action> in(Place place) {
    return List.copyOf(actions.getOrDefault(place, List.of()));
  }

  /** A bar whose menus are filled when they are opened, which keeps start-up short. */
  MenuBar menuBar() {
    Map<String, List<Place>> sections = new LinkedHashMap<>();
    for (Place place : Place.values()) {
      if (actions.containsKey(place)) {
        sections.computeIfAbsent(place.menu(), unused -> new ArrayList<>()).add(place);
      }
    }
    MenuBar bar = new MenuBar();
    sections.forEach((title, places) -> bar.getMenus().add(menu(title, places)));
    return bar;
  }

  private Menu menu(String title, List<Place> places) {
    MenuItem placeholder = new MenuItem();
    Menu menu = new Menu(title, null, placeholder);
    menu.setOnShowing(
        event -> {
          if (menu.getItems().contains(placeholder)) {
            menu.getItems().setAll(items(places));
          }
        });
    return menu;
  }

  private List<MenuItem> items(List<Place> places) {
    List<MenuItem> items = new ArrayList<>();
    for (Place place : places) {
      MenuItem[] section = in(place).stream().map(Action::menuItem).toArray(MenuItem[]::new);
      if (!items.isEmpty()) {
        items.add(new SeparatorMenuItem());
      }
      items.addAll(
          place.submenu().isEmpty()
              ? List.of(section)
              : List.of(new Menu(place.submenu(), null, section)));
      if (extras.containsKey(place)) {
        items.add(extras.get(place).get());
      }
    }
    return items;
  }

  /**
   * Runs the action of a key that no control wanted. Plain keys belong to a field being typed in.
   */
  void dispatch(KeyEvent event) {
    boolean plain = !event.isShortcutDown() && !event.getCode().isFunctionKey();
    boolean typing = plain && isField(event.getTarget());
    List<Action> matching =
        actions.values().stream()
            .flatMap(List::stream)
            .filter(action -> action.shortcuts().stream().anyMatch(keys -> keys.match(event)))
            .toList();
    if (!matching.isEmpty()) {
      // Consumed either way, or the menu item that shows this key would act on it too.
      event.consume();
      matching.stream()
          .filter(action -> !typing && action.enabledProperty().get())
          .findFirst()
          .ifPresent(Action::run);
    }
  }

  private static boolean isField(EventTarget target) {
    return (target instanceof TextInputControl field && field.isEditable())
        || target instanceof Spinner<?>
        || (target instanceof ComboBox<?> box && box.isEditable());
  }
}
