package pixrom.ui.canvas;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.Gesture;
import pixrom.edit.Gestures;
import pixrom.edit.Handle;
import pixrom.edit.History;
import pixrom.edit.Ink;
import pixrom.edit.Mask;
import pixrom.edit.Moves;
import pixrom.edit.PictureStroke;
import pixrom.edit.Point;
import pixrom.edit.Press;
import pixrom.edit.ReferenceEdits;
import pixrom.edit.Selection;
import pixrom.edit.Sheet;
import pixrom.edit.Tool;
import pixrom.edit.Turn;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Posture;
import pixrom.model.Posture.Place;
import pixrom.model.Rect;
import pixrom.model.ReferenceImage;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Notices;

/** Turns presses, drags and commands on cells into edits of the document. It needs no window. */
final class CanvasModel {
  /** The keys held with a press. */
  record Keys(boolean shift, boolean alt, boolean shortcut) {
    static final Keys NONE = new Keys(false, false, false);
  }

  /** What a drag does with each cell that it reaches. */
  @FunctionalInterface
  private interface Drag {
    void to(Point cell, boolean constrained);
  }

  private final Document document;
  private final Notices notices;
  private final Toolbox toolbox;
  private final CanvasTarget target;
  private @Nullable Drag drag;
  private Document.@Nullable Draft draft;
  private @Nullable Point strokeEnd;

  /** What the drag does last, just before it becomes a step. */
  private Runnable finish = () -> {};

  CanvasModel(Document document, Notices notices, Toolbox toolbox, CanvasTarget target) {
    this.document = document;
    this.notices = notices;
    this.toolbox = toolbox;
    this.target = target;
    document.onSelection(
        () -> {
          strokeEnd = null;
          drag = null;
        });
  }

  CanvasTarget target() {
    return target;
  }

  Sheet sheet() {
    return target.sheet(document.state());
  }

  boolean isDragging() {
    return drag != null;
  }

  void press(Point cell, Side side, Keys keys) {
    release();
    toolbox.placing.set(false);
    Tool tool = toolbox.tool.get();
    if (tool == Tool.EYEDROPPER || (keys.alt() && !tool.selects())) {
      drag =
          (point, constrained) ->
              onCanvas(point).ifPresent(at -> target.pick(document.state(), at, side));
    } else if (tool == Tool.SHADE && target.ramp(side).size() < 2) {
      notices.status(
          "Shading needs a ramp in the palette: click one end of it, and right-click the other");
    } else {
      begin(tool, cell, side, keys);
      int argb =
          tool.paints() && side == Side.PRIMARY && toolbox.pictureBrush.get().isEmpty()
              ? target.brushPreview()
              : 0;
      if (draft != null) {
        draft.describe(new History.Detail("at " + cell.x() + ", " + cell.y(), argb));
      }
    }
    dragTo(cell, keys.shift());
  }

  private void begin(Tool tool, Point cell, Side side, Keys keys) {
    Point from = keys.shift() && tool.isFreehand() && strokeEnd != null ? strokeEnd : cell;
    Ink ink = tool == Tool.SHADE ? Ink.shading(target.ramp(side)) : target.ink(side);
    Press press = new Press(sheet(), from, ink, toolbox.options(), combine(side, keys));
    boolean copies = keys.shortcut() && canCopy(tool, press);
    Tool used = copies ? Tool.MOVE : tool.resolve(press);
    if (!used.selects() && !mayChange()) {
      return;
    }
    if (copies) {
      start("Drag a copy", Gestures.copy(press), UnaryOperator.identity());
    } else if (used == Tool.MOVE && press.sheet().selection().isEmpty() && hasSeveralFrames()) {
      beginMovingFrames(press);
    } else if (toolbox.pictureBrush.get().isPresent()) {
      beginPictureStroke(toolbox.pictureBrush.get().orElseThrow(), press, side);
    } else {
      start(
          used.label(),
          target.begin(used, press, side),
          used.paints() ? target.supply(side) : UnaryOperator.identity());
    }
  }

  private static boolean canCopy(Tool tool, Press press) {
    return tool == Tool.MOVE || (tool.selects() && press.grabsSelection());
  }

  /** The drag shows the current cel, and the other frames' follow it when it ends. */
  private void beginMovingFrames(Press press) {
    start(inFrames(Tool.MOVE.label()), Tool.MOVE.begin(press), UnaryOperator.identity());
    Document.Draft started = Objects.requireNonNull(draft);
    finish =
        () -> {
          Rect to = sheet().selection().mask().bounds();
          started.update(before -> inEachFrame(before, sheet -> Moves.move(sheet, to.x(), to.y())));
        };
  }

  /** Whether a drag from a cell with the left button would move something. */
  boolean wouldMove(Point cell, Keys keys) {
    return target.appliesTo(document.state())
        && toolbox
                .tool
                .get()
                .resolve(
                    new Press(
                        sheet(),
                        cell,
                        Ink.solid(Grid.CLEAR),
                        toolbox.options(),
                        combine(Side.PRIMARY, keys)))
            == Tool.MOVE;
  }

  private static Press.Combine combine(Side side, Keys keys) {
    if (keys.alt() || side == Side.SECONDARY) {
      return Press.Combine.SUBTRACT;
    }
    return keys.shift() ? Press.Combine.ADD : Press.Combine.REPLACE;
  }

  /** The left button paints the picture, and the right one its shape in that button's colour. */
  private void beginPictureStroke(Clip picture, Press press, Side side) {
    if (side == Side.SECONDARY) {
      start(
          Tool.PENCIL.label(),
          new PictureStroke(press, picture.cells(), false),
          target.supply(side));
      return;
    }
    try {
      CanvasTarget.Received received = target.receive(document.state(), picture);
      start(
          Tool.PENCIL.label(),
          new PictureStroke(press, received.cells(), true),
          before -> received.state());
    } catch (InputException otherKind) {
      toolbox.dropPictureBrush();
      notices.status("That brush cannot paint here, so the pencil has its own again");
    }
  }

  /** Gives the pencil the selected cells to paint with, and deselects them so that it can. */
  void useSelectionAsBrush() {
    Clip picture = copy();
    if (PictureStroke.tipOf(picture.cells()).isEmpty()) {
      notices.status("The selection is empty on this layer: select something that is drawn");
      return;
    }
    select("Deselect", sheet -> Mask.EMPTY);
    toolbox.tool.set(Tool.PENCIL);
    toolbox.pictureBrush.set(Optional.of(picture));
  }

  private void start(String name, Gesture gesture, UnaryOperator<EditState> supply) {
    Document.Draft started = document.begin(name);
    draft = started;
    drag =
        (point, constrained) ->
            started.update(
                before -> {
                  strokeEnd = point;
                  return stored(before, gesture.moveTo(point, constrained), supply);
                });
  }

  /** What the handles stand round now, if anything. */
  Optional<Posture> handled() {
    if (toolbox.placing.get()) {
      return ReferenceEdits.of(document.state()).map(ReferenceImage::posture);
    }
    Tool tool = toolbox.tool.get();
    return tool.selects() || tool == Tool.MOVE
        ? Moves.postureOf(sheet()).map(Posture::snapped)
        : Optional.empty();
  }

  /** Starts to drag a handle, unless the target forbids it. */
  Optional<Posing> grab(Handle handle, Place from, Keys keys) {
    release();
    if (toolbox.placing.get()) {
      return Optional.of(Posing.ofReference(document, handle, from, keys.alt()));
    }
    return mayChange()
        ? Optional.of(Posing.ofSelection(document, sheet(), handle, from, keys.alt(), this::stored))
        : Optional.empty();
  }

  /** Moves the reference image while that is being placed, and otherwise the selection. */
  void nudge(String name, int dx, int dy) {
    if (toolbox.placing.get()) {
      document.carryOn(
          "Place the reference image",
          state ->
              ReferenceEdits.change(
                  state, old -> old.withPosture(old.posture().moved(new Place(dx, dy)))));
    } else if (sheet().selection().isEmpty()) {
      applyToFrames(name, sheet -> Moves.move(sheet, dx, dy));
    } else {
      apply(name, sheet -> Moves.move(sheet, dx, dy));
    }
  }

  void dragTo(Point cell, boolean constrained) {
    if (drag != null) {
      drag.to(cell, constrained);
    }
  }

  void release() {
    if (draft != null && draft.isActive()) {
      finish.run();
      draft.commit();
    }
    finish = () -> {};
    draft = null;
    drag = null;
  }

  /** The cell of the sheet that a point shows, which in the tiled view may be any of its copies. */
  Optional<Point> onCanvas(Point point) {
    return toolbox.options().repeat().locate(sheet().cells(), point);
  }

  /** Changes the cells as one undo step, unless the target forbids it. */
  void apply(String name, UnaryOperator<Sheet> change) {
    if (mayChange()) {
      document.change(name, state -> stored(state, change.apply(target.sheet(state))));
    }
  }

  /** As {@link #apply}, but in all the selected frames, unless something floats over this one. */
  void applyToFrames(String name, UnaryOperator<Sheet> change) {
    changeFrames(name, change, UnaryOperator.identity());
  }

  private void changeFrames(
      String name, UnaryOperator<Sheet> change, UnaryOperator<EditState> supply) {
    if (!mayChange()) {
      return;
    }
    if (!hasSeveralFrames() || Moves.isFloating(sheet())) {
      document.change(name, state -> stored(state, change.apply(target.sheet(state)), supply));
      return;
    }
    document.change(inFrames(name), state -> inEachFrame(supply.apply(state), change));
    notices.status(inFrames(name));
  }

  private boolean hasSeveralFrames() {
    return document.focus().frames().size() > 1;
  }

  private String inFrames(String name) {
    return name + " in " + document.focus().frames().size() + " frames";
  }

  /** Nothing floats afterwards, since a selection can remember what it covers in one cel only. */
  private EditState inEachFrame(EditState start, UnaryOperator<Sheet> change) {
    Focus focus = start.focus();
    EditState state = start;
    for (int frame : focus.frames()) {
      state = state.withFocus(focus.withFrame(frame));
      state = stored(state, change.apply(target.sheet(state)));
    }
    Selection after =
        focus.selection().isEmpty()
            ? Selection.NONE
            : Selection.of(state.focus().selection().mask());
    return state.withFocus(focus.withSelection(after));
  }

  /** Changes the cells as one undo step, given the value that the left button paints. */
  void paint(String name, BiFunction<Sheet, Integer, Sheet> change) {
    int value = target.value(Side.PRIMARY);
    changeFrames(name, sheet -> change.apply(sheet, value), target.supply(Side.PRIMARY));
  }

  /** Flips or rotates the selection, or else everything, as one undo step. */
  void turn(String name, Turn turn) {
    applyToFrames(
        name,
        sheet -> Moves.transform(sheet, cells -> target.turned(document.state(), cells, turn)));
  }

  /** Lets go of the reference image if it is being placed, and otherwise of the selection. */
  void deselect() {
    if (toolbox.placing.get()) {
      toolbox.placing.set(false);
    } else {
      select("Deselect", sheet -> Mask.EMPTY);
    }
  }

  /** Changes the selection as one undo step. */
  void select(String name, Function<Sheet, Mask> choose) {
    document.change(
        name,
        state -> stored(state, target.sheet(state).selecting(choose.apply(target.sheet(state)))));
  }

  Clip copy() {
    return target.clip(document.state(), Moves.copy(sheet()));
  }

  /** Floats a clip over the cells, as near to a point as keeps it on them. */
  void paste(String name, Clip clip, Point near) {
    if (!mayChange()) {
      return;
    }
    Grid cells = sheet().cells();
    Point at =
        near.within(
            new Rect(
                0,
                0,
                cells.width() - clip.cells().width() + 1,
                cells.height() - clip.cells().height() + 1));
    document.change(
        name,
        state -> {
          CanvasTarget.Received received = target.receive(state, clip);
          return stored(
              received.state(), Moves.paste(target.sheet(received.state()), received.cells(), at));
        });
    toolbox.tool.set(Tool.SELECT);
    if (clip.cells().width() > cells.width() || clip.cells().height() > cells.height()) {
      notices.warn(
          "The pasted "
              + clip.cells().width()
              + "×"
              + clip.cells().height()
              + " is larger than the canvas. "
              + "Drag it to choose the part that stays, or undo and enlarge the canvas.");
    }
  }

  /** Whoever changes pixels has finished placing the reference image. */
  private boolean mayChange() {
    toolbox.placing.set(false);
    Optional<String> obstacle = target.obstacle(document.state());
    obstacle.ifPresent(notices::status);
    return obstacle.isEmpty();
  }

  private EditState stored(EditState state, Sheet sheet) {
    return stored(state, sheet, UnaryOperator.identity());
  }

  /** A stroke that changes no cell is supplied with nothing, so it adds no colour. */
  private EditState stored(EditState state, Sheet sheet, UnaryOperator<EditState> supply) {
    EditState changed =
        sheet.cells().equals(target.sheet(state).cells())
            ? state
            : target.store(supply.apply(state), sheet.cells());
    return changed.withFocus(changed.focus().withSelection(sheet.selection()));
  }
}
