package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import pixrom.sim.device.BoardInput;
import pixrom.sim.device.Glow;
import pixrom.sim.live.SignalValue;
import pixrom.sim.play.FromDesign;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The design's digits, LEDs, buttons and switches, and the signals that are being watched. */
final class BoardPane extends ScrollPane {
  private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
  private static final Color LED_DARK = Color.web("#1F3524");
  private static final Color LED_LIT = Color.web("#4DFF6A");

  private final ControlsModel controls;
  private final SignalsModel signals;
  private final HBox digitRow = new HBox(6);
  private final List<DigitView> digits = new ArrayList<>();
  private final List<Circle> leds = new ArrayList<>();
  private final Map<String, ButtonBase> inputs = new LinkedHashMap<>();
  private final Map<String, Label> watchedValues = new LinkedHashMap<>();
  private final VBox parts = new VBox(8);
  private final VBox watches = new VBox();

  BoardPane(CheckModel model, ControlsModel controls, SignalsModel signals) {
    this.controls = controls;
    this.signals = signals;
    digitRow.getStyleClass().add("play-lights");
    digitRow.setAlignment(Pos.CENTER);
    Label prompt = Widgets.hint("");
    prompt
        .textProperty()
        .bind(controls.rebinding.map(input -> input.map(BoardPane::prompt).orElse("")));
    VBox column =
        new VBox(
            Widgets.shownWhen(digitRow, Bindings.isNotEmpty(digitRow.getChildren())),
            parts,
            Widgets.shownWhen(prompt, prompt.textProperty().isNotEmpty()),
            Widgets.shownWhen(watches, Bindings.isNotEmpty(watches.getChildren())));
    column.getStyleClass().add("check-column");
    setContent(column);
    setFitToWidth(true);
    // A scroll pane asks for its content's height with no regard to wrapping.
    column
        .heightProperty()
        .subscribe(
            height -> Platform.runLater(() -> setPrefViewportHeight(height.doubleValue() + 2)));
    setHbarPolicy(ScrollBarPolicy.NEVER);
    Widgets.shownWhen(
        this,
        Bindings.isNotEmpty(parts.getChildren())
            .or(digitRow.visibleProperty())
            .or(watches.visibleProperty()));
    controls.parts.subscribe(this::build);
    controls.active.subscribe(this::markActive);
    signals.watchedValues.subscribe(this::showWatched);
    model.on(FromDesign.Shown.class, shown -> light(shown.glow()));
  }

  private static String prompt(BoardInput input) {
    return "Press the key for " + input.name() + ". Delete gives it none, and Esc leaves it.";
  }

  private void build(FromDesign.Parts found) {
    leds.clear();
    inputs.clear();
    light(Glow.NONE);
    List<Node> rows = new ArrayList<>();
    if (!found.leds().isEmpty()) {
      FlowPane row = new FlowPane(5, 5, found.leds().stream().map(this::led).toArray(Node[]::new));
      row.getStyleClass().add("play-lights");
      row.setAlignment(Pos.CENTER);
      rows.add(row);
    }
    List<BoardInput> buttons = found.inputs().stream().filter(input -> !input.isSwitch()).toList();
    if (!buttons.isEmpty()) {
      rows.add(new FlowPane(6, 6, buttons.stream().map(this::button).toArray(Node[]::new)));
    }
    found.inputs().stream()
        .filter(BoardInput::isSwitch)
        .collect(Collectors.groupingBy(BoardPane::bank, LinkedHashMap::new, Collectors.toList()))
        .forEach((bank, switches) -> rows.add(switches(bank, switches)));
    if (found.keyboard()) {
      rows.add(Widgets.hint("Your keyboard is the design's PS/2 keyboard."));
    }
    if (found.mouse()) {
      rows.add(Widgets.hint("Over the picture, your mouse is the design's PS/2 mouse."));
    }
    parts.getChildren().setAll(rows);
    markActive();
  }

  private Node led(String name) {
    Circle led = new Circle(6, LED_DARK);
    led.setAccessibleText(name);
    led.setOnMouseEntered(
        event -> {
          Tooltip.install(led, new Tooltip(name));
          led.setOnMouseEntered(null);
        });
    leds.add(led);
    return led;
  }

  private Node button(BoardInput input) {
    Button button =
        control(input, input.name() + (input.purpose().isEmpty() ? "" : " · " + input.purpose()));
    button.getStyleClass().add(Styles.LEFT_PILL);
    button.armedProperty().subscribe((was, now) -> controls.set(input.name(), now));
    Button cap = Widgets.named(new Button(), "Choose the key for " + input.name());
    cap.getStyleClass().addAll(Styles.SMALL, Styles.RIGHT_PILL, "play-key");
    cap.setFocusTraversable(false);
    cap.textProperty()
        .bind(Bindings.createStringBinding(() -> cap(input), controls.keys, controls.rebinding));
    cap.setOnAction(event -> controls.rebinding.set(Optional.of(input)));
    return new HBox(button, cap);
  }

  private String cap(BoardInput input) {
    String key = controls.keys.getOrDefault(input.name(), "");
    if (controls.rebinding.get().equals(Optional.of(input))) {
      return "?";
    }
    return key.isEmpty() ? "…" : ControlsModel.capOf(key);
  }

  private Button control(BoardInput input, String text) {
    Button button = Widgets.named(new Button(text), input.name());
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    button.getStyleClass().addAll(Styles.SMALL, "play-input");
    button.setContextMenu(
        new ContextMenu(
            Action.of("Choose a key…", () -> controls.rebinding.set(Optional.of(input)))
                .menuItem()));
    inputs.put(input.name(), button);
    return button;
  }

  /** The port that a switch is one bit of, or nothing for one that has a port to itself. */
  private static String bank(BoardInput input) {
    return input.name().substring(0, Math.max(0, input.name().indexOf('[')));
  }

  private Node switches(String bank, List<BoardInput> switches) {
    FlowPane row = new FlowPane(2, 3);
    if (!bank.isEmpty()) {
      row.getChildren().add(new Label(bank + " "));
    }
    for (BoardInput input : switches) {
      String title = input.name().substring(bank.length()).replaceAll("[\\[\\]]", "");
      Button lever = control(input, title);
      lever.getStyleClass().add("play-switch");
      lever
          .textProperty()
          .bind(
              Bindings.stringValueAt(controls.keys, input.name())
                  .map(key -> key.isEmpty() ? title : title + " · " + ControlsModel.capOf(key)));
      lever.setOnAction(
          event -> controls.set(input.name(), !controls.active.contains(input.name())));
      row.getChildren().add(lever);
    }
    return row;
  }

  /** A switch shows its level, and a button whether it is pressed. */
  private void markActive() {
    for (BoardInput input : controls.parts.get().inputs()) {
      boolean on =
          controls.active.contains(input.name()) != (input.isSwitch() && input.restsHigh());
      Optional.ofNullable(inputs.get(input.name()))
          .ifPresent(each -> each.pseudoClassStateChanged(ACTIVE, on));
    }
  }

  private void light(Glow glow) {
    for (int n = 0; n < Math.min(leds.size(), glow.leds().size()); n++) {
      leds.get(n).setFill(LED_DARK.interpolate(LED_LIT, Math.sqrt(glow.leds().get(n))));
    }
    if (digits.size() != glow.digits().size()) {
      digits.clear();
      glow.digits().forEach(lit -> digits.add(new DigitView()));
      digitRow.getChildren().setAll(digits);
    }
    for (int n = 0; n < digits.size(); n++) {
      digits.get(n).show(glow.digits().get(n));
    }
  }

  private void showWatched() {
    List<String> names = signals.watchedValues.stream().map(SignalValue::name).toList();
    if (!names.equals(List.copyOf(watchedValues.keySet()))) {
      watchedValues.clear();
      watches.getChildren().setAll(names.stream().map(this::watch).toList());
    }
    signals.watchedValues.forEach(
        each ->
            Optional.ofNullable(watchedValues.get(each.name()))
                .ifPresent(label -> label.setText(each.value())));
  }

  private Node watch(String name) {
    Label title = new Label(name);
    title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    Label value = new Label();
    value.setAccessibleHelp(name);
    value.setMinWidth(USE_PREF_SIZE);
    value.getStyleClass().add(Styles.TEXT_BOLD);
    watchedValues.put(name, value);
    Action stop =
        Action.of("Stop watching " + name, () -> signals.watched.remove(name))
            .icon(MaterialDesignC.CLOSE);
    return Widgets.row(title, Widgets.spacer(), value, stop.iconButton());
  }
}
