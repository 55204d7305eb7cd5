package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import pixrom.model.Item;
import pixrom.ui.widget.Action;

/** The menu bar. It holds only the menus that have something for the selected item. */
final class Menus extends MenuBar {
  /** The menus that are only for some kinds of item. */
  private static final Set<String> OCCASIONAL =
      Arrays.stream(Item.Kind.values())
          .flatMap(kind -> menusFor(kind).stream())
          .collect(Collectors.toUnmodifiableSet());

  private final Actions actions;

  Menus(Actions actions, Document document) {
    this.actions = actions;
    ObservableValue<Optional<Item.Kind>> selected =
        document.derive(state -> state.item().map(Item::kind));
    Map<String, List<PanelPlace>> sections =
        Arrays.stream(PanelPlace.values())
            .filter(place -> !actions.in(place).isEmpty())
            .collect(
                Collectors.groupingBy(PanelPlace::menu, LinkedHashMap::new, Collectors.toList()));
    sections.forEach((title, places) -> getMenus().add(menu(title, places)));
    selected.subscribe(kind -> getMenus().forEach(menu -> menu.setVisible(applies(menu, kind))));
  }

  private static boolean applies(Menu menu, Optional<Item.Kind> selected) {
    return !OCCASIONAL.contains(menu.getText())
        || selected.filter(kind -> menusFor(kind).contains(menu.getText())).isPresent();
  }

  private static Set<String> menusFor(Item.Kind kind) {
    return switch (kind) {
      case SPRITE -> Set.of("Tools", "Sprite", "Colour");
      case FONT, SCREEN -> Set.of("Tools", "Text");
      case PALETTE -> Set.of("Colour");
      case TILESET, MAP -> Set.of("Tools", "Tiles", "Colour");
      case SCENE -> Set.of();
    };
  }

  /** A menu is filled when it is first opened, which keeps start-up short. */
  private Menu menu(String title, List<PanelPlace> places) {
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

  private List<MenuItem> items(List<PanelPlace> places) {
    List<MenuItem> items = new ArrayList<>();
    boolean afterSubmenu = false;
    for (PanelPlace place : places) {
      MenuItem[] section = Action.menuItems(actions.in(place));
      boolean folded = !place.submenu().isEmpty();
      if (!items.isEmpty() && !(folded && afterSubmenu)) {
        items.add(new SeparatorMenuItem());
      }
      afterSubmenu = folded;
      items.addAll(folded ? List.of(new Menu(place.submenu(), null, section)) : List.of(section));
      actions.submenuOf(place).ifPresent(items::add);
    }
    return items;
  }
}
