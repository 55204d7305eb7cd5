package pixrom.ui.check;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.scene.input.KeyCode;
import pixrom.sim.device.BoardInput;
import pixrom.sim.device.Ps2Keyboard;
import pixrom.sim.device.Ps2Mouse;
import pixrom.sim.device.ScanCodes;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.ToDesign;
import pixrom.workspace.Settings;

/** The design's buttons and switches, the keys that work them, and its PS/2 keyboard and mouse. */
final class ControlsModel {
  private static final FromDesign.Parts NO_PARTS =
      new FromDesign.Parts(List.of(), List.of(), false, false);

  final ObjectProperty<FromDesign.Parts> parts = new SimpleObjectProperty<>(NO_PARTS);

  /** The key of each input, or an empty text. */
  final ObservableMap<String, String> keys = FXCollections.observableHashMap();

  /** The inputs that are pressed or flipped. */
  final ObservableSet<String> active = FXCollections.observableSet(new HashSet<>());

  /** The input whose key is the next one pressed. */
  final ObjectProperty<Optional<BoardInput>> rebinding =
      new SimpleObjectProperty<>(Optional.empty());

  private final CheckModel model;
  private final Settings settings;
  private final Set<String> keysDown = new HashSet<>();
  private String settingPrefix = "";

  ControlsModel(CheckModel model, Settings settings) {
    this.model = model;
    this.settings = settings;
    model.on(FromDesign.Parts.class, this::take);
    model.options.paths.subscribe(
        () -> {
          active.clear();
          parts.set(NO_PARTS);
        });
  }

  /** Switches stay as they were through a restart, as they do when a board is programmed again. */
  private void take(FromDesign.Parts found) {
    byte[] design = model.identity().getBytes(StandardCharsets.UTF_8);
    settingPrefix = "play.keys." + UUID.nameUUIDFromBytes(design) + ".";
    keys.clear();
    for (BoardInput input : found.inputs()) {
      keys.put(input.name(), settings.get(settingPrefix + input.name()).orElse(input.key()));
    }
    active.retainAll(keys.keySet());
    active.forEach(input -> model.send(new ToDesign.Touch(input, true)));
    parts.set(found);
  }

  /** A key's name, as {@code --press key:NAME} has it. */
  static String nameOf(KeyCode code) {
    return code.name()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(digit|kp_)", "")
        .replace("_", "")
        .replace("control", "ctrl");
  }

  /** What is printed on a key. */
  static String capOf(String key) {
    String words =
        key.isEmpty() ? "" : key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
    return Map.of("up", "↑", "down", "↓", "left", "←", "right", "→").getOrDefault(key, words);
  }

  void set(String input, boolean on) {
    if (on ? active.add(input) : active.remove(input)) {
      model.send(new ToDesign.Touch(input, on));
    }
  }

  /** Gives the input that waits for a key this one. Escape leaves it, and Delete gives it none. */
  void rebind(KeyCode code) {
    rebinding.get().filter(input -> code != KeyCode.ESCAPE).ifPresent(input -> bind(input, code));
    rebinding.set(Optional.empty());
  }

  private void bind(BoardInput input, KeyCode code) {
    releaseAll();
    String key = code == KeyCode.DELETE ? "" : nameOf(code);
    boundTo(key).forEach(other -> remember(other, ""));
    remember(input, key);
  }

  private void remember(BoardInput input, String key) {
    keys.put(input.name(), key);
    settings.put(settingPrefix + input.name(), key);
  }

  private List<BoardInput> boundTo(String key) {
    return parts.get().inputs().stream()
        .filter(input -> !key.isEmpty() && key.equals(keys.get(input.name())))
        .toList();
  }

  /** Passes a key to the design, and says whether it has a use for it. */
  boolean key(String key, boolean down) {
    boolean typed = parts.get().keyboard() && ScanCodes.has(key);
    List<BoardInput> bound = boundTo(key);
    if (!typed && bound.isEmpty()) {
      return false;
    } else if (!(down ? keysDown.add(key) : keysDown.remove(key))) {
      return down;
    }
    if (typed) {
      model.send(new ToDesign.Touch(Ps2Keyboard.PREFIX + key, down));
    }
    for (BoardInput input : bound) {
      set(input.name(), input.isSwitch() ? active.contains(input.name()) != down : down);
    }
    return true;
  }

  /** A window that loses the keyboard is never told that its keys came up. */
  void releaseAll() {
    List.copyOf(keysDown).forEach(key -> key(key, false));
  }

  /** Whether the pointer is the design's own mouse just now. */
  boolean drivesMouse() {
    return parts.get().mouse() && !model.paused.get();
  }

  void mouseButton(String button, boolean down) {
    model.send(new ToDesign.Touch(Ps2Mouse.PREFIX + button, down));
  }

  void moveMouse(int dx, int dy) {
    if (dx != 0 || dy != 0) {
      model.send(new ToDesign.MoveMouse(dx, dy));
    }
  }
}
