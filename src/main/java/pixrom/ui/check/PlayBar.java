package pixrom.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import pixrom.sim.play.Verdict;
import pixrom.sim.project.FileNames;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The window's commands. None of their shortcuts is a key that a game is likely to want. */
final class PlayBar extends HBox {
  private final List<Action> actions = new ArrayList<>();
  private final CheckModel model;

  PlayBar(CheckModel model, FilePicker picker) {
    super(4);
    this.model = model;
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("check-bar");
    CheckOptions options = model.options;
    Label chosen = new Label();
    chosen
        .textProperty()
        .bind(Bindings.createStringBinding(() -> describe(options.paths), options.paths));
    chosen.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    Runnable open =
        () -> picker.folder("Choose the design's folder").map(List::of).ifPresent(options::choose);
    Runnable add = () -> picker.open("Choose an HDL file or a VCD trace").ifPresent(options::add);
    labelled(
        Action.of("Open folder…", open)
            .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
            .keys("F9", "Shortcut+O"));
    icon(Action.of("Add a file…", add), MaterialDesignF.FILE_PLUS_OUTLINE);
    getChildren().addAll(chosen, Widgets.spacer());
    ObservableValue<Boolean> playing = model.is(CheckModel.Phase.PLAYING);
    labelled(
        Action.of("Pause", () -> model.pause(!model.paused.get()))
            .icon(MaterialDesignP.PAUSE)
            .keys("F6")
            .checkedWhen(model.paused)
            .enabledWhen(playing));
    icon(
        Action.of("Step one frame", model::step).keys("F7").enabledWhen(playing),
        MaterialDesignS.STEP_FORWARD);
    icon(
        Action.of("Reset", model::reset).keys("F5").enabledWhen(Bindings.isNotEmpty(options.paths)),
        MaterialDesignR.RESTART);
  }

  private static String describe(List<Path> paths) {
    return paths.size() == 1
        ? paths.get(0).toString()
        : paths.stream().map(FileNames::name).collect(Collectors.joining(", "));
  }

  /** Adds the ways to look at the design. */
  void addViews(PicturePane picture, SignalsModel signals, Runnable toggleFullScreen) {
    separate();
    ObservableValue<Boolean> shows = model.frame.map(Optional::isPresent);
    icon(
        viewing(picture, PicturePane.View.WHOLE_FRAME).enabledWhen(shows),
        MaterialDesignS.SELECT_ALL);
    Widgets.shownWhen(
        labelled(viewing(picture, PicturePane.View.DIFFERENCE)),
        model.verdict.map(verdict -> verdict.map(Verdict::difference).isPresent()));
    icon(Action.toggle("Logic analyser", signals.analysing), MaterialDesignS.SQUARE_WAVE);
    GameView screen = picture.screen;
    icon(
        Action.of("Zoom out", () -> screen.zoomBy(-1)).keys("Shortcut+Minus").enabledWhen(shows),
        MaterialDesignM.MAGNIFY_MINUS_OUTLINE);
    icon(
        Action.of("Zoom in", () -> screen.zoomBy(1))
            .keys("Shortcut+Equals", "Shortcut+Plus")
            .enabledWhen(shows),
        MaterialDesignM.MAGNIFY_PLUS_OUTLINE);
    icon(
        Action.of("Fit the window", () -> screen.zoomProperty().set(GameView.FIT))
            .keys("Shortcut+0")
            .checkedWhen(screen.zoomProperty().isEqualTo(GameView.FIT)),
        MaterialDesignF.FIT_TO_SCREEN_OUTLINE);
    icon(Action.of("Full screen", toggleFullScreen).keys("F11"), MaterialDesignF.FULLSCREEN);
  }

  private static Action viewing(PicturePane picture, PicturePane.View view) {
    return Action.of(
            view.title,
            () -> picture.view.set(picture.view.get() == view ? PicturePane.View.PICTURE : view))
        .checkedWhen(picture.view.map(view::equals));
  }

  /** Adds the ways to keep something of a run. */
  void addKeepsakes(Keepsakes keepsakes, GameView screen, ObservableValue<Boolean> live) {
    separate();
    ObservableValue<Boolean> shows = model.frame.map(Optional::isPresent);
    icon(
        Action.of("Save a screenshot…", () -> keepsakes.screenshot(screen.picture()))
            .keys("F12")
            .enabledWhen(shows),
        MaterialDesignC.CAMERA_OUTLINE);
    icon(
        Action.of("Record a GIF", keepsakes::toggleRecording)
            .keys("Shift+F12")
            .checkedWhen(keepsakes.recording)
            .enabledWhen(shows),
        MaterialDesignR.RECORD_CIRCLE_OUTLINE);
    icon(
        Action.of("Save this run as options for check…", keepsakes::askForRun)
            .keys("Shortcut+F12", "Shortcut+S")
            .enabledWhen(live),
        MaterialDesignS.SCRIPT_TEXT_OUTLINE);
  }

  void addLast(Action action) {
    add(action, action.iconButton());
  }

  private void separate() {
    getChildren().add(new Separator(Orientation.VERTICAL));
  }

  private void icon(Action action, Ikon icon) {
    add(action, action.icon(icon).iconButton());
  }

  private Node labelled(Action action) {
    return add(action, action.button());
  }

  private Node add(Action action, ButtonBase button) {
    actions.add(action);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setFocusTraversable(false);
    getChildren().add(button);
    return button;
  }

  List<Action> actions() {
    return actions;
  }
}
