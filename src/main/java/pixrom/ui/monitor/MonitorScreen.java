package pixrom.ui.monitor;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import pixrom.ui.scene.SceneActions;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.video.ColorDepth;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/**
 * The monitor's screen: a {@link ShotView} with its mouse and keys, and the complaint about a
 * signal that it cannot show.
 */
final class MonitorScreen extends StackPane {
  private static final Duration HINT_TIME = Duration.seconds(3);

  private final ShotView picture;
  private final StringProperty hint = new SimpleStringProperty("");
  private final PauseTransition hinting = new PauseTransition(HINT_TIME);

  MonitorScreen(MonitorModel model, SceneActions actions) {
    picture = new ShotView(model);
    ShotMouse.attach(model, picture);
    picture.setOnKeyPressed(actions::onKey);
    Label complaint =
        caption(
            "complaint",
            model
                .shotProperty()
                .map(
                    shot ->
                        shot.map(Shot::frame)
                            .filter(VideoFrame::isOutOfRange)
                            .map(MonitorScreen::outOfRange)
                            .orElse("")));
    Label hintLabel = caption("passing-hint", hint);
    setAlignment(hintLabel, Pos.TOP_CENTER);
    hinting.setOnFinished(event -> hint.set(""));
    getChildren().addAll(picture, complaint, hintLabel);
    getStyleClass().add("monitor-screen");
    setMinSize(0, 0);
    setPrefSize(0, 0);
  }

  /**
   * A strip to go under the screen, that says why the picture is not as drawn whenever it is not.
   *
   * @param wording how much to say about each what-if that is on
   */
  static Label notes(MonitorModel model, Function<WhatIf, String> wording) {
    Label notes =
        caption(
            "notes",
            model
                .hardwareProperty()
                .map(
                    hardware ->
                        Stream.concat(
                                Stream.of(hardware.depth())
                                    .filter(depth -> !depth.equals(ColorDepth.FULL))
                                    .map(depth -> "Showing " + ViewActions.describe(depth)),
                                WhatIf.ALL.stream()
                                    .filter(whatIf -> hardware.makes(whatIf.mistake()))
                                    .map(wording))
                            .collect(Collectors.joining("\n"))));
    notes.setMaxWidth(Double.MAX_VALUE);
    notes.setMinHeight(USE_PREF_SIZE);
    return notes;
  }

  /** The {@link #notes} of a view that leaves the explaining to the Monitor task. */
  static Label briefNotes(MonitorModel model) {
    return notes(model, whatIf -> "What if: " + whatIf.title());
  }

  ShotView picture() {
    return picture;
  }

  /** The buttons that choose a zoom. */
  Node zoomButtons() {
    HBox row =
        Widgets.row(
            Action.of("Fit", () -> picture.zoomTo(ShotView.FIT))
                .checkedWhen(picture.zoomProperty().isEqualTo(ShotView.FIT))
                .button(),
            Action.of("1:1", () -> picture.zoomTo(1))
                .checkedWhen(picture.zoomProperty().isEqualTo(1))
                .button(),
            Action.of("Close-up", picture::closeUp)
                .checkedWhen(picture.zoomProperty().greaterThan(1))
                .button());
    row.setSpacing(2);
    return row;
  }

  /** Shows a few words over the picture for a moment; an empty text takes them away. */
  void hint(String words) {
    hint.set(words);
    hinting.playFromStart();
  }

  private static String outOfRange(VideoFrame frame) {
    return "Out of range\n"
        + Units.hertz(frame.timing().lineHz().orElseThrow())
        + "   "
        + Units.hertz(frame.timing().frameHz().orElseThrow());
  }

  private static Label caption(String styleClass, ObservableValue<String> text) {
    Label label = new Label();
    label.textProperty().bind(text);
    label.setWrapText(true);
    label.setMouseTransparent(true);
    label.getStyleClass().add(styleClass);
    return Widgets.shownWhen(label, label.textProperty().isNotEmpty());
  }
}
