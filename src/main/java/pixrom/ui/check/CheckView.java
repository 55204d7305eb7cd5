package pixrom.ui.check;

import java.io.File;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import pixrom.sim.play.FromDesign;
import pixrom.sim.play.ToDesign;
import pixrom.ui.analyser.LogicAnalyser;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.FilePicker;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.OwnFiles;
import pixrom.workspace.Settings;

/**
 * A design as it runs: the picture, the board beside it, and under that the report and the rest.
 */
final class CheckView extends BorderPane {
  private static final int SIDE_WIDTH = 350;

  /** What the picture keeps while a source is being edited beside it. */
  private static final int PICTURE_WIDTH = 640;

  private final CheckModel model;
  private final ControlsModel controls;
  private final SignalsModel signals;
  private final TabPane tabs = new TabPane();
  private final PicturePane picture;
  private final PlayBar bar;
  private final SourcePane source;

  /** Whether the design takes input, which a trace and an outside simulator's frames do not. */
  private final BooleanProperty live = new SimpleBooleanProperty();

  private Predicate<KeyEvent> notOurs = event -> false;

  CheckView(
      CheckModel model,
      OptionsPane options,
      SourcePane source,
      FilePicker picker,
      Settings settings,
      OwnFiles own) {
    this.model = model;
    this.source = source;
    controls = new ControlsModel(model, settings);
    signals = new SignalsModel(model);
    Widgets.style(this, CheckView.class, "check.css");
    Tab report = new Tab("Check", new FindingsPane(model, tabs));
    Tab values = new Tab("Signals", new SignalsPane(model, signals));
    Tab fields = new Tab("Options", options);
    tabs.getTabs().addAll(report, source.tab, values, fields);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    picture =
        new PicturePane(
            model, controls, signals, tabs, () -> tabs.getSelectionModel().select(values));
    source.onRun(picture.screen::requestFocus);
    bar = new PlayBar(model, picker);
    ObservableValue<Stage> stage =
        sceneProperty().flatMap(Scene::windowProperty).map(Stage.class::cast);
    bar.addViews(picture, signals, () -> toggleFullScreen(stage.getValue()));
    bar.addKeepsakes(new Keepsakes(model, picker, own, picture::area), picture.screen, live);

    ObservableValue<Boolean> windowed =
        stage.flatMap(Stage::fullScreenProperty).map(full -> !full).orElse(true);
    setTop(Widgets.shownWhen(bar, windowed));
    setRight(Widgets.shownWhen(side(), windowed));
    setBottom(
        Widgets.shownWhen(
            new PlayStatus(model, () -> tabs.getSelectionModel().select(report)), windowed));
    setCenter(withAnalyser(signals.analysing.flatMap(on -> windowed.map(framed -> on && framed))));

    model.on(FromDesign.Parts.class, parts -> live.set(true));
    model.phase.subscribe(
        phase -> {
          live.set(false);
          askForTops(fields);
          takeKeyboard();
        });
    fields.selectedProperty().subscribe(() -> askForTops(fields));
    model.paused.subscribe((was, now) -> picture.screen.requestFocus());
    stage.flatMap(Stage::focusedProperty).subscribe(focused -> controls.releaseAll());
    Widgets.focusOnArrival(this, () -> picture.screen);
    addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    addEventFilter(KeyEvent.KEY_RELEASED, event -> play(event, false));
    acceptDroppedFiles();
  }

  private static void toggleFullScreen(Stage stage) {
    // JavaFX's own hint freezes every window if this one closes before the hint has faded.
    stage.setFullScreenExitHint("");
    stage.setFullScreen(!stage.isFullScreen());
  }

  /** Adds a button to the end of the bar. */
  void addCommand(Action action) {
    bar.addLast(action);
  }

  /** Names the keys that the window around this view has a better use for. */
  void leaveKeys(Predicate<KeyEvent> theirs) {
    notOurs = theirs;
  }

  private Node side() {
    BoardPane board = new BoardPane(model, controls, signals);
    VBox side = new VBox(board, tabs);
    board.maxHeightProperty().bind(side.heightProperty().multiply(0.55));
    tabs.setPrefHeight(0);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    side.prefWidthProperty()
        .bind(
            Bindings.when(source.tab.selectedProperty())
                .then(Bindings.max(SIDE_WIDTH, widthProperty().subtract(PICTURE_WIDTH)))
                .otherwise(SIDE_WIDTH));
    side.setMinHeight(0);
    side.getStyleClass().add("play-side");
    return side;
  }

  private Node withAnalyser(ObservableValue<Boolean> analysing) {
    SplitPane down = new SplitPane(picture);
    down.setOrientation(Orientation.VERTICAL);
    LogicAnalyser analyser = new LogicAnalyser();
    analyser.setOnPick(signals::pick);
    SplitPane.setResizableWithParent(analyser, false);
    Runnable point = () -> signals.tick.get().ifPresent(analyser::moveCursorTo);
    signals.tick.subscribe(point);
    signals.recording.subscribe(
        recording -> {
          recording.ifPresent(analyser::show);
          point.run();
        });
    analysing.subscribe(
        on -> {
          down.getItems().remove(analyser);
          if (on) {
            down.getItems().add(analyser);
            down.setDividerPositions(0.62);
          }
        });
    return down;
  }

  /** Finding them reads every source again, so it waits until the fields are looked at. */
  private void askForTops(Tab fields) {
    if (fields.isSelected() && model.phase.get() != CheckModel.Phase.CHECKING) {
      model.send(ToDesign.Ask.TOPS);
    }
  }

  private void takeKeyboard() {
    if (!isTyping()) {
      picture.screen.requestFocus();
    }
  }

  private boolean isTyping() {
    Node owner = getScene() == null ? null : getScene().getFocusOwner();
    return owner instanceof TextInputControl
        || owner instanceof ComboBoxBase<?>
        || owner instanceof Spinner<?>;
  }

  private void keyPressed(KeyEvent event) {
    Optional<Action> command =
        bar.actions().stream()
            .filter(action -> action.hasShortcut(event) && !notOurs.test(event))
            .findFirst();
    if (source.tab.isSelected() && source.save.hasShortcut(event)) {
      event.consume();
      source.save.run();
    } else if (command.isPresent()) {
      event.consume();
      command.get().run();
    } else if (controls.rebinding.get().isPresent()) {
      event.consume();
      controls.rebind(event.getCode());
      picture.screen.requestFocus();
    } else if (!isTyping()
        && Actions.isPlain(event)
        && (!model.paused.get() || picture.screen.isFocused())) {
      play(event, true);
    }
  }

  private void play(KeyEvent event, boolean down) {
    // An arrow that works nothing must not move the keyboard out of the game.
    if (controls.key(ControlsModel.nameOf(event.getCode()), down)
        || (event.getCode().isArrowKey() && picture.screen.isFocused())) {
      event.consume();
    }
  }

  private void acceptDroppedFiles() {
    setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    setOnDragDropped(
        event -> {
          model.options.choose(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
          event.consume();
        });
  }
}
