package pixrom.ui.check;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.model.Parameter;
import pixrom.sim.Request;
import pixrom.sim.Setup;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Role;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;
import pixrom.video.Units;

/** The form in which users overrule what a check would assume. Empty fields show what it found. */
final class OptionsPane extends ScrollPane {
  private static final int FIELD_WIDTH = 150;
  private static final String AUTOMATIC = "automatic";

  private final CheckModel model;
  private final Form form = new Form();

  /**
   * @param run what Enter in a field does
   */
  OptionsPane(CheckModel model, Action run) {
    this.model = model;
    form.setVgap(4);
    addRunFields(model.options());
    for (Role role : Role.values()) {
      text(
          role.parameter().label(),
          model.options().port(role),
          found(setup -> setup.ports().getOrDefault(role, "none")));
    }
    text(Parameter.SET.label(), model.options().levels, new SimpleStringProperty("sw=0xF00 btn=1"));
    form.addEventHandler(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextField) {
            run.run();
          }
        });
    form.getStyleClass().add("check-column");
    setContent(form);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }

  private void addRunFields(CheckOptions options) {
    ComboBox<String> top = field(Parameter.TOP.label(), new ComboBox<>(model.tops()));
    top.setEditable(true);
    top.getEditor().textProperty().bindBidirectional(options.top);
    top.promptTextProperty().bind(found(Setup::top));
    ComboBox<Optional<String>> expected =
        choice("Compare with", List.of(), name -> name, "nothing", options.expected);
    model.onRename(newName -> expected.setValue(options.expected.get().map(newName)));
    model.comparableProperty().subscribe(names -> offer(expected, names));
    choice(Parameter.BOARD.label(), Boards.all(), Board::title, "not given", options.board);
    text(
        Parameter.CLOCK_MHZ.label(),
        options.clockMhz,
        found(
            setup ->
                setup.clockHz().isPresent()
                    ? Units.decimal(setup.clockHz().getAsDouble() / 1e6, 3)
                    : "not known"));
    options.frames.bind(
        field("Frames", Widgets.number("Frames", 1, Request.MAX_FRAMES, options.frames.get()))
            .valueProperty());
    options.timeLimit.bind(
        field(
                Parameter.TIMEOUT.label(),
                Widgets.number("Time limit in seconds", 1, 9999, options.timeLimit.get()))
            .valueProperty());
    choice(
        Parameter.SIMULATOR.label(),
        List.of(Simulator.values()),
        Simulator::title,
        AUTOMATIC,
        options.simulator);
  }

  /** What the last check found, for a field's prompt. */
  private ObservableValue<String> found(Function<Setup, String> part) {
    return model
        .outcomeProperty()
        .map(
            outcome ->
                outcome instanceof CheckOutcome.Done done
                    ? part.apply(done.report().setup())
                    : AUTOMATIC);
  }

  private <T extends Control> T field(String name, T control) {
    control.setPrefWidth(FIELD_WIDTH);
    return form.field(name, control);
  }

  private void text(String name, StringProperty value, ObservableValue<String> prompt) {
    TextField field = field(name, new TextField());
    field.textProperty().bindBidirectional(value);
    field.promptTextProperty().bind(prompt);
  }

  private <T> ComboBox<Optional<T>> choice(
      String name,
      List<T> choices,
      Function<T, String> label,
      String none,
      ObjectProperty<Optional<T>> value) {
    ComboBox<Optional<T>> box =
        field(
            name,
            Widgets.<Optional<T>>choice(
                name, List.of(), choice -> choice.map(label).orElse(none), Optional.empty()));
    offer(box, choices);
    value.bind(box.valueProperty().orElse(Optional.empty()));
    return box;
  }

  /** Keeps the choice if it is still on offer. */
  private static <T> void offer(ComboBox<Optional<T>> box, List<T> choices) {
    Optional<T> kept =
        Objects.requireNonNullElse(box.getValue(), Optional.<T>empty()).filter(choices::contains);
    box.getItems()
        .setAll(
            Stream.concat(Stream.of(Optional.<T>empty()), choices.stream().map(Optional::of))
                .toList());
    box.setValue(kept);
  }
}
