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
  private static final Set<Item.Kind> SPRITES = Set.of(Item.Kind.SPRITE);
  private static final Set<Item.Kind> DRAWINGS =
      Set.of(Item.Kind.SPRITE, Item.Kind.FONT, Item.Kind.SCREEN);

  /** The menus that are only for some kinds of item. */
  private static final Map<String, Set<Item.Kind>> ONLY_FOR =
      Map.of(
          "Select",
          DRAWINGS,
          "Tools",
          DRAWINGS,
          "Sprite",
          SPRITES,
          "Layer",
          SPRITES,
          "Frame",
          SPRITES,
          "Colour",
          Set.of(Item.Kind.SPRITE, Item.Kind.PALETTE),
          "Text",
          Set.of(Item.Kind.FONT, Item.Kind.SCREEN));

  private final Actions actions;

  Menus(Actions actions, Document document) {
    this.actions = actions;
    ObservableValue<Optional<Item.Kind>> selected =
        document.derive(state -> state.item().map(Item::kind));
    Map<String, List<Place>> sections =
        Arrays.stream(Place.values())
            .filter(place -> !actions.in(place).isEmpty())
            .collect(Collectors.groupingBy(Place::menu, LinkedHashMap::new, Collectors.toList()));
    sections.forEach((title, places) -> getMenus().add(menu(title, places)));
    selected.subscribe(kind -> getMenus().forEach(menu -> menu.setVisible(applies(menu, kind))));
  }

  private static boolean applies(Menu menu, Optional<Item.Kind> selected) {
    Set<Item.Kind> kinds = ONLY_FOR.get(menu.getText());
    return kinds == null || selected.filter(kinds::contains).isPresent();
  }

  /** A menu is filled when it is first opened, which keeps start-up short. */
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
      MenuItem[] section = Action.menuItems(actions.in(place));
      if (!items.isEmpty()) {
        items.add(new SeparatorMenuItem());
      }
      items.addAll(
          place.submenu().isEmpty()
              ? List.of(section)
              : List.of(new Menu(place.submenu(), null, section)));
      actions.submenuOf(place).ifPresent(items::add);
    }
    return items;
  }
}
