package pixrom.ui.monitor;

import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import pixrom.ui.kit.Widgets;
import pixrom.ui.scene.SceneActions;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/** The screen with what is written on it: the monitor's complaint, and which what-ifs are on. */
final class Glass extends StackPane {
  private final ScreenView screen;

  /**
   * @param wording how much to say about each what-if that is on
   */
  Glass(MonitorModel model, SceneActions actions, Function<WhatIf, String> wording) {
    screen = new ScreenView(model);
    ScreenMouse.attach(model, screen);
    screen.setOnKeyPressed(actions::onKey);
    Label complaint =
        caption(
            "complaint",
            model
                .shotProperty()
                .map(
                    shot ->
                        shot.map(Shot::frame)
                            .filter(VideoFrame::isOutOfRange)
                            .map(Glass::outOfRange)
                            .orElse("")));
    Label whatIfs =
        caption(
            "what-ifs",
            model
                .hardwareProperty()
                .map(
                    hardware ->
                        WhatIf.ALL.stream()
                            .filter(whatIf -> hardware.makes(whatIf.mistake()))
                            .map(wording)
                            .collect(Collectors.joining("\n"))));
    setAlignment(whatIfs, Pos.BOTTOM_LEFT);
    getChildren().addAll(screen, complaint, whatIfs);
    getStyleClass().add("glass");
    setMinSize(0, 0);
    setPrefSize(0, 0);
  }

  ScreenView screen() {
    return screen;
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
