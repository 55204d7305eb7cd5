package pixrom.ui.check;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import javafx.util.Duration;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.sim.PictureFiles;
import pixrom.sim.project.FileNames;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Widgets;
import pixrom.video.Modes;
import pixrom.video.ScreenImage;
import pixrom.workspace.ExportFiles;
import pixrom.workspace.OwnFiles;

/** What the design put on the monitor: its frames, the whole raster, or where it differs. */
final class PicturePane extends BorderPane {
  /** The ways to look at a run. */
  private enum View {
    PICTURE("Picture"),
    WHOLE_FRAME("With blanking"),
    DIFFERENCE("Difference");

    private final String title;

    View(String title) {
      this.title = title;
    }

    List<ScreenImage> of(CheckOutcome outcome) {
      if (!(outcome instanceof CheckOutcome.Done done)) {
        return List.of();
      }
      return switch (this) {
        case PICTURE -> done.pictures();
        case WHOLE_FRAME -> done.wholeFrame().stream().toList();
        case DIFFERENCE -> done.report().difference().stream().toList();
      };
    }
  }

  private final ObservableValue<CheckOutcome> outcome;
  private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.PICTURE);
  private final ObservableList<ScreenImage> pictures = FXCollections.observableArrayList();
  private final BooleanProperty playing = new SimpleBooleanProperty(true);
  private final BooleanProperty fullSize = new SimpleBooleanProperty();
  private final PictureView screen = new PictureView();
  private final Slider frame = Widgets.named(new Slider(1, 1, 1), "Frame shown");
  private final Timeline player =
      new Timeline(new KeyFrame(Duration.seconds(1 / Modes.VGA.frameHz()), event -> advance()));

  PicturePane(Workbench workbench, ObservableValue<CheckOutcome> outcome) {
    this.outcome = outcome;
    screen.setAccessibleText("The design's picture");
    Label empty = Widgets.hint("");
    empty
        .textProperty()
        .bind(
            outcome.map(
                now ->
                    now instanceof CheckOutcome.None
                        ? "Your design's picture will be shown here."
                        : "No picture"));
    ScrollPane scroller = new ScrollPane(screen);
    scroller.setFitToWidth(true);
    scroller.setFitToHeight(true);
    scroller.setPannable(true);
    setCenter(new StackPane(scroller, Widgets.shownWhen(empty, Bindings.isEmpty(pictures))));
    setTop(Widgets.shownWhen(bar(workbench), Bindings.isNotEmpty(pictures)));
    setMinHeight(0);
    frame.setBlockIncrement(1);
    frame.valueProperty().subscribe(this::paint);
    frame.setOnMousePressed(event -> playing.set(false));
    outcome.subscribe(this::refresh);
    view.subscribe(this::refresh);
    fullSize.subscribe(this::paint);

    ObservableValue<Boolean> showing =
        sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::showingProperty)
            .orElse(false);
    player.setCycleCount(Animation.INDEFINITE);
    Stream.of(showing, playing, pictures)
        .forEach(
            cause ->
                cause.subscribe(
                    () -> play(showing.getValue() && playing.get() && pictures.size() > 1)));
  }

  private HBox bar(Workbench workbench) {
    HBox bar = Widgets.row();
    for (View each : View.values()) {
      Action show =
          Action.of(each.title, () -> view.set(each))
              .checkedWhen(view.map(each::equals))
              .enabledWhen(outcome.map(now -> !each.of(now).isEmpty()));
      bar.getChildren().add(show.button());
    }
    bar.getChildren().add(Action.toggle("1:1", fullSize).button());
    bar.getChildren().forEach(button -> ((Region) button).setMinWidth(USE_PREF_SIZE));
    HBox frames =
        Widgets.row(
            Action.toggle("Play the frames", playing).icon(MaterialDesignP.PLAY).iconButton(),
            frame);
    Action save =
        Action.of("Save this picture…", () -> save(workbench))
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE);
    bar.getChildren()
        .addAll(
            Widgets.shownWhen(frames, Bindings.size(pictures).greaterThan(1)),
            Widgets.spacer(),
            save.iconButton());
    bar.getStyleClass().add("check-bar");
    return bar;
  }

  private void refresh() {
    if (view.get().of(outcome.getValue()).isEmpty()) {
      view.set(View.PICTURE);
    }
    pictures.setAll(view.get().of(outcome.getValue()));
    frame.setMax(Math.max(1, pictures.size()));
    paint();
  }

  private void play(boolean on) {
    if (on) {
      player.play();
    } else {
      player.stop();
    }
  }

  private void advance() {
    frame.setValue(Math.round(frame.getValue()) % pictures.size() + 1);
  }

  private void paint() {
    if (pictures.isEmpty()) {
      screen.setMinSize(0, 0);
      screen.show(Picture.NONE);
    } else {
      ScreenImage shown =
          pictures.get(Math.min(pictures.size(), (int) Math.round(frame.getValue())) - 1);
      double scale = fullSize.get() ? 1 / screen.displayScale() : 0;
      screen.setMinSize(Math.ceil(shown.width() * scale), Math.ceil(shown.height() * scale));
      screen.show(new Picture(shown.width(), shown.height(), shown::argb));
    }
  }

  private void save(Workbench workbench) {
    List<ScreenImage> saved = List.copyOf(pictures);
    workbench
        .picker()
        .save("Save the picture", saved.size() > 1 ? "design.gif" : "design.png")
        .ifPresent(
            file ->
                workbench
                    .jobs()
                    .run(
                        "Saving " + FileNames.name(file),
                        feedback -> {
                          new ExportFiles(file, PictureFiles.of(saved, file, feedback))
                              .write(List.of(), new OwnFiles(workbench.folders()), feedback);
                          return file;
                        },
                        written -> workbench.notices().status("Saved " + written)));
  }
}
