package pixrom.ui.monitor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pixrom.ui.analyser.LogicAnalyser;
import pixrom.ui.analyser.Recording;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.Visibility;
import pixrom.ui.widget.Widgets;
import pixrom.video.Beam;
import pixrom.video.Probe;
import pixrom.video.Region;

/**
 * The large monitor: the frame with its regions named, the numbers of a clock, and the analyser.
 */
final class MonitorPane extends BorderPane {
  private final MonitorModel model;
  private final MonitorScreen monitor;
  private final Magnifier magnifier;
  private final StackPane analyserSlot = new StackPane();
  private final LogicAnalyser analyser = new LogicAnalyser();
  private final BooleanProperty pictureAlone = new SimpleBooleanProperty();
  private final BooleanProperty blanking;
  private final BooleanProperty magnifying;
  private final BooleanProperty analysing;

  MonitorPane(MonitorParts parts) {
    model = parts.model();
    blanking = parts.instruments().blanking();
    magnifying = parts.instruments().magnifier();
    analysing = parts.instruments().analyser();
    getStyleClass().add("monitor-pane");
    Widgets.style(this, MonitorPane.class, "monitor.css");
    monitor = new MonitorScreen(model, parts.scene());
    magnifier = new Magnifier(model);
    screen().wholeFrameProperty().bind(blanking.and(pictureAlone.not()));
    setTop(Widgets.shownWhen(toolBar(parts), pictureAlone.not()));
    setCenter(frame());
    HBox readout = Readout.full(model);
    HBox controls = parts.beam().controls();
    controls.getChildren().addAll(Widgets.spacer(), whereabouts());
    VBox numbers = new VBox(readout, controls);
    numbers.getStyleClass().add("controls");
    setBottom(
        new VBox(
            MonitorScreen.notes(model, whatIf -> whatIf.title() + ". " + whatIf.explanation()),
            Widgets.shownWhen(numbers, pictureAlone.not()),
            analyserSlot));
    // Over the picture, it lets the pointer through.
    magnifier.mouseTransparentProperty().bind(analysing.not());
    screen().callsOutProperty().bind(magnifying);
    StackPane.setAlignment(magnifier, Pos.TOP_LEFT);

    analysing.subscribe(on -> arrangeInstruments());
    magnifying.subscribe((was, on) -> arrangeInstruments());
    feedAnalyser();
    Widgets.focusOnArrival(this, this::screen);
  }

  ShotView screen() {
    return monitor.picture();
  }

  void hint(String words) {
    monitor.hint(words);
  }

  /** Takes away all but the picture and the note of a what-if, for a projector, or puts it back. */
  void showPictureAlone(boolean alone) {
    pictureAlone.set(alone);
    arrangeInstruments();
  }

  /**
   * The magnifier goes beside the analyser or, without that, in a corner of the screen. What is
   * switched off leaves the scene, rather than being hidden, so that it stops working.
   */
  private void arrangeInstruments() {
    analyserSlot
        .getChildren()
        .setAll(analysing.get() && !pictureAlone.get() ? List.of(analyser) : List.of());
    analyser.side().getChildren().clear();
    monitor.getChildren().remove(magnifier);
    if (magnifying.get() && !pictureAlone.get()) {
      (analysing.get() ? analyser.side() : monitor).getChildren().add(magnifier);
    }
  }

  private Node toolBar(MonitorParts parts) {
    HBox bar =
        new HBox(
            monitor.zoomButtons(),
            new Separator(Orientation.VERTICAL),
            Action.toggle("Blanking", blanking).button(),
            Action.toggle("Magnifier", magnifying).button(),
            Action.toggle("Analyser", analysing).button(),
            Widgets.spacer(),
            parts.modeBox(),
            parts.view().whatIfMenu(),
            parts.view().depthMenu(),
            parts.view().savePicture(screen().wholeFrameProperty()::get).iconButton(),
            parts.view().window().iconButton(),
            parts.view().fullScreen().iconButton());
    bar.getStyleClass().add("options-bar");
    return bar;
  }

  private Node frame() {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("bezel");
    GridPane.setHgrow(monitor, Priority.ALWAYS);
    GridPane.setVgrow(monitor, Priority.ALWAYS);
    grid.add(monitor, 0, 1);
    grid.add(
        Widgets.shownWhen(
            new Ruler(screen(), Orientation.HORIZONTAL), screen().wholeFrameProperty()),
        0,
        0);
    grid.add(
        Widgets.shownWhen(new Ruler(screen(), Orientation.VERTICAL), screen().wholeFrameProperty()),
        1,
        1);
    grid.setMinSize(0, 0);
    return grid;
  }

  /** Says whose numbers are on show, and where that is. */
  private Label whereabouts() {
    Label label = new Label();
    label.getStyleClass().add(Styles.TEXT_MUTED);
    Visibility.follow(
        label,
        () ->
            model
                .shotProperty()
                .get()
                .ifPresent(
                    shot -> {
                      Optional<Beam> pointer = model.pointerProperty().get();
                      label.setText(
                          (pointer.isPresent() ? "The pointer is " : "The beam is ")
                              + describe(
                                  shot.probe(pointer.orElse(model.beam().beamProperty().get()))));
                    }),
        model.shotProperty(),
        model.pointerProperty(),
        model.beam().beamProperty());
    return label;
  }

  private static String describe(Probe probe) {
    if (probe.visible()) {
      return probe.read().map(read -> "on \"" + read.item() + "\"").orElse("in the picture");
    }
    return probe.down() == Region.PICTURE
        ? "in the line's " + probe.across().words()
        : "in the frame's " + probe.down().words();
  }

  private void feedAnalyser() {
    Latest<Recording> recorder =
        new Latest<>(
            recording -> {
              analyser.show(recording);
              analyser.moveCursorTo(model.beam().beamProperty().get());
            });
    Visibility.follow(
        analyser,
        () ->
            model
                .shotProperty()
                .get()
                .ifPresent(
                    shot ->
                        recorder.request(() -> Recording.of(shot.frame(), shot.scene().origin()))),
        model.shotProperty());
    Visibility.follow(
        analyser,
        () -> {
          if (model.beam().canBeSeen()) {
            analyser.moveCursorTo(model.beam().beamProperty().get());
          }
        },
        model.beam().beamProperty(),
        model.beam().runningProperty());
    analyser.setOnPick(counts -> model.beam().putAt(counts.hcount(), counts.vcount()));
  }
}
