package pixrom.ui.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCombination;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.widget.Action;

/** An action, with the menu in which it is found. */
record CommandEntry(PanelPlace place, Action action) {
  /** Every action, in the order of the menus. */
  static List<CommandEntry> all(Actions actions) {
    return Arrays.stream(PanelPlace.values())
        .flatMap(place -> actions.in(place).stream().map(action -> new CommandEntry(place, action)))
        .toList();
  }

  /**
   * The entries that hold every word of a query in their name, menu or keys. Those that can run now
   * come first, and of them, those whose name starts with one of the words.
   */
  static List<CommandEntry> search(List<CommandEntry> entries, String query) {
    List<String> words = List.of(fold(query).strip().split("\\s+"));
    return entries.stream()
        .filter(entry -> words.stream().allMatch(entry.searchText()::contains))
        .sorted(
            Comparator.comparing((CommandEntry entry) -> !entry.isEnabled())
                .thenComparing(
                    entry -> words.stream().noneMatch(fold(entry.action.label())::startsWith)))
        .toList();
  }

  /** Either spelling of colour finds both. */
  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT).replace("colou", "colo");
  }

  private String searchText() {
    return fold(action.label() + " " + menuPath() + " " + keys());
  }

  boolean isEnabled() {
    return action.enabledProperty().get();
  }

  String menuPath() {
    return place.menu() + (place.submenu().isEmpty() ? "" : " › " + place.submenu());
  }

  /** Its first two shortcuts, as this platform writes them. Any more serve other keyboards. */
  String keys() {
    return action.shortcuts().stream()
        .map(KeyCombination::getDisplayText)
        .distinct()
        .limit(2)
        .collect(Collectors.joining(" or "));
  }
}
