package pixrom.ui.timeline;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pixrom.edit.FrameEdits;
import pixrom.edit.LayerEdits;
import pixrom.model.AnimationTag;
import pixrom.model.Lists;
import pixrom.ui.shell.Document;
import pixrom.ui.timeline.CelGrid.Part;
import pixrom.ui.timeline.CelGrid.Spot;
import pixrom.ui.widget.Action;

/** Connects the mouse and the keyboard to the grid of cels. */
final class TimelineInput {
  /** How often a drag that rests past the grid's edge scrolls it a step. */
  private static final Duration SCROLL_STEP = Duration.millis(80);

  private final CelGrid grid;
  private final Document document;
  private final TagChoice choice;
  private final LayerCommands layers;
  private final FrameCommands frames;
  private final TagCommands tags;
  private final Map<Part, ContextMenu> menus = new EnumMap<>(Part.class);
  private final Timeline scrolling = new Timeline(new KeyFrame(SCROLL_STEP, event -> dragOn()));

  /** What was last clicked, which is what the Delete key deletes. */
  private Part clicked = Part.CEL;

  private @Nullable Drag drag;
  private Point2D pointer = Point2D.ZERO;

  /** The frame from which Shift selects, while it stays selected. */
  private int anchor;

  /** A press that is still held. */
  private static final class Drag {
    final Consumer<Spot> reach;
    final Runnable end;
    Spot last;

    Drag(Spot from, Consumer<Spot> reach, Runnable end) {
      last = from;
      this.reach = reach;
      this.end = end;
    }
  }

  private TimelineInput(
      CelGrid grid,
      Document document,
      TagChoice choice,
      LayerCommands layers,
      FrameCommands frames,
      TagCommands tags) {
    this.grid = grid;
    this.document = document;
    this.choice = choice;
    this.layers = layers;
    this.frames = frames;
    this.tags = tags;
    scrolling.setCycleCount(Animation.INDEFINITE);
  }

  static void connect(
      CelGrid grid,
      Document document,
      TagChoice choice,
      LayerCommands layers,
      FrameCommands frames,
      TagCommands tags) {
    TimelineInput input = new TimelineInput(grid, document, choice, layers, frames, tags);
    grid.setOnMousePressed(input::pressed);
    grid.setOnMouseDragged(input::dragged);
    grid.setOnMouseReleased(event -> input.released());
    grid.setOnMouseClicked(input::clickedOn);
    grid.setOnContextMenuRequested(input::askedForMenu);
    grid.setOnScroll(input::scrolled);
    grid.setOnKeyPressed(input::keyPressed);
    grid.focusedProperty().subscribe((was, now) -> input.clicked = now ? input.clicked : Part.CEL);
    document.onSelection(input::forgetDrag);
  }

  private void pressed(MouseEvent event) {
    grid.requestFocus();
    released();
    if (event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    Spot spot = grid.spotAt(event.getX(), event.getY());
    pointer = new Point2D(event.getX(), event.getY());
    clicked = spot.part();
    switch (spot.part()) {
      case TAG -> pressTag(spot.tag().orElseThrow(), event.getClickCount());
      case LAYER -> pressLayer(spot);
      case FRAME, CEL -> pressFrame(spot, event.isShiftDown(), event.isShortcutDown());
      case NOTHING -> {}
    }
  }

  private void pressTag(AnimationTag tag, int clicks) {
    if (clicks == 1 && choice.chosen().equals(Optional.of(tag))) {
      choice.clear();
      document.refocus(focus -> focus.withFrame(focus.frame()));
    } else {
      choice.choose(tag);
    }
  }

  private void pressLayer(Spot from) {
    goToLayer(from);
    Document.Draft draft = document.begin("Reorder layers");
    drag =
        new Drag(
            from,
            to -> draft.update(state -> LayerEdits.move(state, from.layer(), to.layer())),
            draft::commit);
  }

  private void goToLayer(Spot spot) {
    document.refocus(focus -> focus.withLayer(spot.layer()));
  }

  /**
   * A picture, or the head of one of several selected frames, is carried. Elsewhere, drags select.
   */
  private void pressFrame(Spot from, boolean extend, boolean toggle) {
    if (from.part() == Part.CEL) {
      goToLayer(from);
    }
    List<Integer> selected = document.focus().frames();
    boolean amongSeveral = selected.size() > 1 && selected.contains(from.frame());
    if (toggle) {
      document.refocus(focus -> focus.toggling(from.frame()));
      anchor = from.frame();
    } else if (!extend && from.part() == Part.FRAME && (from.onPicture() || amongSeveral)) {
      carryFrames(from);
    } else {
      anchor = extend ? anchor() : from.frame();
      selectTo(from.frame());
      drag = new Drag(from, to -> selectTo(to.frame()), () -> {});
    }
  }

  private int anchor() {
    return document.focus().frames().contains(anchor) ? anchor : document.focus().frame();
  }

  private void selectTo(int frame) {
    document.refocus(focus -> focus.withRange(anchor, frame));
  }

  /** Goes to a frame, and keeps the others selected if it is one of them. */
  private void goToFrame(Spot spot) {
    document.refocus(focus -> focus.withFrames(focus.frames(), spot.frame()));
  }

  private void carryFrames(Spot from) {
    goToFrame(from);
    anchor = from.frame();
    int held = document.focus().frames().indexOf(from.frame());
    Document.Draft draft = document.begin("Reorder frames");
    boolean[] carried = {false};
    drag =
        new Drag(
            from,
            to -> {
              carried[0] |= to.frame() != from.frame();
              draft.update(
                  state ->
                      to.frame() == from.frame()
                          ? state
                          : FrameEdits.move(state, to.frame() - held));
            },
            () -> {
              draft.commit();
              if (!carried[0]) {
                selectTo(from.frame());
              }
            });
  }

  private void dragged(MouseEvent event) {
    pointer = new Point2D(event.getX(), event.getY());
    if (drag != null) {
      scrolling.play();
      dragOn();
    }
  }

  private void dragOn() {
    Spot spot = grid.spotAt(pointer.getX(), pointer.getY());
    if (drag != null && !spot.equals(drag.last)) {
      drag.last = spot;
      drag.reach.accept(spot);
    }
  }

  private void released() {
    Drag ended = drag;
    forgetDrag();
    if (ended != null) {
      ended.end.run();
    }
  }

  private void forgetDrag() {
    scrolling.stop();
    drag = null;
  }

  private void clickedOn(MouseEvent event) {
    boolean plain = !event.isShiftDown() && !event.isShortcutDown() && event.isStillSincePress();
    if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && plain) {
      switch (clicked) {
        case TAG -> tags.edit.run();
        case FRAME -> frames.duration.run();
        case LAYER -> layers.rename.run();
        case CEL, NOTHING -> {}
      }
    }
  }

  private void askedForMenu(ContextMenuEvent event) {
    if (!event.isKeyboardTrigger()) {
      Spot spot = grid.spotAt(event.getX(), event.getY());
      clicked = spot.part();
      spot.tag().ifPresent(choice::choose);
      if (clicked == Part.LAYER || clicked == Part.CEL) {
        goToLayer(spot);
      }
      if (clicked == Part.FRAME || clicked == Part.CEL) {
        goToFrame(spot);
      }
    }
    menus.values().forEach(ContextMenu::hide);
    menus
        .computeIfAbsent(clicked, part -> new ContextMenu(Action.menuItems(commandsFor(part))))
        .show(grid.getScene().getWindow(), event.getScreenX(), event.getScreenY());
    event.consume();
  }

  private List<Action> commandsFor(Part part) {
    List<Action> forFrames = Lists.appended(frames.menu, tags.add);
    return switch (part) {
      case TAG -> List.of(tags.edit, tags.delete);
      case FRAME -> forFrames;
      case LAYER -> layers.menu;
      case CEL ->
          Stream.concat(Stream.of(layers.clearCels, layers.repeatCel), forFrames.stream()).toList();
      case NOTHING -> List.of(frames.add, frames.addEmpty, layers.add, tags.add);
    };
  }

  /** The wheel scrolls the frames while it is over their heads, or turned sideways. */
  private void scrolled(ScrollEvent event) {
    boolean sideways = Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY());
    Part over = grid.spotAt(event.getX(), event.getY()).part();
    grid.scroll(
        sideways
            ? -event.getDeltaX() / Math.max(1, event.getMultiplierX())
            : -event.getDeltaY() / Math.max(1, event.getMultiplierY()),
        sideways || over == Part.FRAME || over == Part.TAG);
    event.consume();
  }

  private void keyPressed(KeyEvent event) {
    if (event.isShortcutDown() && event.getCode() == KeyCode.A) {
      frames.selectAll();
      event.consume();
    } else if (!event.isShortcutDown() && !event.isAltDown() && obey(event)) {
      event.consume();
    }
  }

  private boolean obey(KeyEvent event) {
    int frame = document.focus().frame();
    int last = document.state().sprite().frameCount() - 1;
    switch (event.getCode()) {
      case LEFT -> stepTo(Math.max(0, frame - 1), event.isShiftDown());
      case RIGHT -> stepTo(Math.min(last, frame + 1), event.isShiftDown());
      case HOME -> stepTo(0, event.isShiftDown());
      case END -> stepTo(last, event.isShiftDown());
      case UP -> layers.above.run();
      case DOWN -> layers.below.run();
      case DELETE, BACK_SPACE -> deletion().run();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void stepTo(int frame, boolean extend) {
    anchor = extend ? anchor() : frame;
    selectTo(frame);
  }

  private Action deletion() {
    return switch (clicked) {
      case TAG -> tags.delete;
      case FRAME -> frames.delete;
      case LAYER -> layers.delete;
      case CEL, NOTHING -> layers.clearCels;
    };
  }
}
