package pixrom.ui.check;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.model.Parameter;
import pixrom.sim.Request;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.Verdict;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Role;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;
import pixrom.video.Units;

/** The form in which users overrule what a check would assume. Empty fields show what it found. */
final class OptionsPane extends ScrollPane {
  private static final int FIELD_WIDTH = 190;
  private static final String AUTOMATIC = "automatic";

  private final CheckModel model;
  private final Form form = new Form();
  private final ComboBox<String> compared;

  /** A list box clears its value while its list is being replaced, which is no edit. */
  private boolean offering;

  OptionsPane(CheckModel model) {
    this.model = model;
    form.setVgap(4);
    addTop();
    compared = choice("Compare with", Parameter.ITEM, List.of(), name -> name, "nothing");
    Map<String, String> boards =
        Boards.all().stream().collect(Collectors.toMap(Board::name, Board::title));
    choice(
        Parameter.BOARD.label(),
        Parameter.BOARD,
        Boards.NAMES,
        name -> boards.getOrDefault(name, name),
        AUTOMATIC);
    text(
        Parameter.CLOCK_MHZ,
        found(
            verdict ->
                verdict.clockHz() > 0 ? Units.decimal(verdict.clockHz() / 1e6, 3) : "not known"));
    for (Role role : Role.values()) {
      text(role.parameter(), found(verdict -> verdict.ports().getOrDefault(role, "none")));
    }
    text(Parameter.SET, new SimpleStringProperty("sw=0xF00 btn=1"));
    text(Parameter.PARAM, new SimpleStringProperty("SPEED=2 game.LIVES=9"));
    text(Parameter.DEFINE, new SimpleStringProperty("DEBUG WIDTH=8"));
    number(Parameter.FRAMES, "Frames to check before playing", Request.MAX_FRAMES, 1);
    number(
        Parameter.TIMEOUT,
        "Time limit of the check in seconds",
        9999,
        Request.USUAL_TIME_LIMIT_SECONDS);
    choice(
        Parameter.SIMULATOR.label(),
        Parameter.SIMULATOR,
        Stream.of(Simulator.values()).map(Simulator::name).toList(),
        name -> Simulator.valueOf(name).title(),
        AUTOMATIC);
    form.getStyleClass().add("check-column");
    setContent(form);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }

  private void addTop() {
    ComboBox<String> top = field(Parameter.TOP.label(), new ComboBox<>());
    top.setEditable(true);
    top.getEditor().textProperty().bindBidirectional(model.options.text(Parameter.TOP));
    top.promptTextProperty().bind(found(Verdict::top));
    model.on(
        FromDesign.Tops.class,
        tops -> {
          top.getItems().retainAll(tops.names());
          top.getItems()
              .addAll(
                  tops.names().stream().filter(name -> !top.getItems().contains(name)).toList());
        });
  }

  /** The project's items that have a picture. The choice is kept if it is still one of them. */
  void offerToCompare(List<String> names) {
    StringProperty chosen = model.options.text(Parameter.ITEM);
    offering = true;
    compared.getItems().setAll(withNone(names));
    chosen.set(names.contains(chosen.get()) ? chosen.get() : "");
    compared.setValue(chosen.get());
    offering = false;
  }

  void renameCompared(UnaryOperator<String> newName) {
    if (model.options.compares()) {
      compared.setValue(newName.apply(compared.getValue()));
    }
  }

  /** What the last check found, for a field's prompt. */
  private ObservableValue<String> found(Function<Verdict, String> part) {
    return model.verdict.map(verdict -> verdict.map(part).orElse(AUTOMATIC));
  }

  private <T extends Control> T field(String name, T control) {
    control.setPrefWidth(FIELD_WIDTH);
    return form.field(name, control);
  }

  private void text(Parameter option, ObservableValue<String> prompt) {
    TextField field = field(option.label(), new TextField());
    field.textProperty().bindBidirectional(model.options.text(option));
    field.promptTextProperty().bind(prompt);
  }

  private void number(Parameter option, String name, int max, int usual) {
    field(option.label(), Widgets.number(name, 1, max, usual))
        .valueProperty()
        .subscribe((was, now) -> model.options.text(option).set(now.toString()));
  }

  private ComboBox<String> choice(
      String name,
      Parameter option,
      List<String> choices,
      UnaryOperator<String> label,
      String none) {
    StringProperty value = model.options.text(option);
    ComboBox<String> box =
        field(
            name,
            Widgets.choice(
                name,
                withNone(choices),
                choice -> choice.isEmpty() ? none : label.apply(choice),
                value.get()));
    box.valueProperty().orElse("").subscribe((was, now) -> value.set(offering ? value.get() : now));
    return box;
  }

  private static List<String> withNone(List<String> choices) {
    return Stream.concat(Stream.of(""), choices.stream()).toList();
  }
}
