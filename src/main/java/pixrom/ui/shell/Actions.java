package pixrom.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.EventTarget;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import pixrom.ui.widget.Action;

/** Every action, by its place in the menus. This obeys their shortcuts. */
public final class Actions {
  /** The sections whose actions write the project out in some form. */
  private static final Set<PanelPlace> WRITING =
      Set.of(PanelPlace.FILE_EXPORT, PanelPlace.HARDWARE, PanelPlace.PLAY);

  public static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  private final Predicate<String> textIsUsable;
  private final Consumer<EditorTask> showTask;
  private final Map<PanelPlace, List<Action>> actions = new EnumMap<>(PanelPlace.class);
  private final Map<PanelPlace, Supplier<MenuItem>> extras = new EnumMap<>(PanelPlace.class);

  /** {@code textIsUsable} says whether a command that writes may run, given its name. */
  Actions(Predicate<String> textIsUsable, Consumer<EditorTask> showTask) {
    this.showTask = showTask;
    this.textIsUsable = textIsUsable;
  }

  /** Adds an action to the end of a section, and returns it so that it can have a button too. */
  public Action add(PanelPlace place, Action action) {
    if (WRITING.contains(place)) {
      action.guardedBy(() -> textIsUsable.test(action.label().replace("…", "")));
    }
    if (place.needsTheEditor()) {
      action.precededBy(() -> showTask.accept(EditorTask.DRAW));
    }
    actions.computeIfAbsent(place, unused -> new ArrayList<>()).add(action);
    return action;
  }

  /** Ends a section with a submenu whose entries change, such as the recent files. */
  public void addSubmenu(PanelPlace place, Supplier<MenuItem> submenu) {
    extras.put(place, submenu);
  }

  /** Adds several actions to the end of a section. */
  public void addAll(PanelPlace place, List<Action> several) {
    several.forEach(action -> add(place, action));
  }

  /** The actions of a section. */
  public List<Action> in(PanelPlace place) {
    return List.copyOf(actions.getOrDefault(place, List.of()));
  }

  Optional<MenuItem> submenuOf(PanelPlace place) {
    return Optional.ofNullable(extras.get(place)).map(Supplier::get);
  }

  /** Makes a window obey the shortcuts of some sections, when no control wants the key. */
  public void obeyIn(javafx.scene.Scene scene, PanelPlace... places) {
    scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> dispatch(event, places));
  }

  private void dispatch(KeyEvent event, PanelPlace... places) {
    // Plain keys belong to a field being typed in.
    boolean typing = isPlain(event) && isField(event.getTarget());
    List<Action> matching =
        Stream.of(places)
            .flatMap(place -> in(place).stream())
            .filter(action -> action.hasShortcut(event))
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

  /** Whether a key may type or move a caret. Alt with a digit does so only on macOS. */
  public static boolean isPlain(KeyEvent event) {
    boolean altDigit =
        event.isAltDown() && event.getCode().isDigitKey() && !event.getCode().isKeypadKey() && !MAC;
    return !event.isShortcutDown() && !event.getCode().isFunctionKey() && !altDigit;
  }

  private static boolean isField(EventTarget target) {
    return (target instanceof TextInputControl field && field.isEditable())
        || target instanceof Spinner<?>
        || (target instanceof ComboBox<?> box && box.isEditable());
  }
}
