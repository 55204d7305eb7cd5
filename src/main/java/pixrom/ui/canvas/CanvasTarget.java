package pixrom.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Gesture;
import pixrom.edit.Ink;
import pixrom.edit.Point;
import pixrom.edit.Press;
import pixrom.edit.Sheet;
import pixrom.edit.Tool;
import pixrom.edit.Turn;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.ui.widget.Picture;

/** What a canvas draws on. It says where the cells are in the project, and how they look. */
public interface CanvasTarget {
  /** The mouse button in use. Each has a colour of its own. */
  enum Side {
    PRIMARY,
    SECONDARY
  }

  /**
   * How the cells look.
   *
   * @param cellWidth how many of the picture's pixels one cell is wide: 1, but in a text screen or
   *     a map
   * @param guides every how many pixels of the picture across and down a strong line is drawn; 0
   *     for none
   */
  record Artwork(Picture picture, int cellWidth, int cellHeight, Point guides) {
    /** A picture with a cell for each pixel and no guides. */
    public static Artwork of(Picture picture) {
      return new Artwork(picture, 1, 1, new Point(0, 0));
    }
  }

  /** Pasted cells in this target's own terms, and the state with any colours that they need. */
  record Received(EditState state, Grid cells) {}

  /** Cells that are outlined under the pointer, with what a click would put there. */
  record Ghost(Rect cells, Picture picture) {}

  /** Whether the selected item is for this target. The other methods are called only if it is. */
  boolean appliesTo(EditState state);

  /** The cells being drawn on, with the focus's selection. */
  Sheet sheet(EditState state);

  /** The state with these as the cells. The canvas stores the selection itself. */
  EditState store(EditState state, Grid cells);

  Artwork artwork(EditState state);

  /** The cell value that a mouse button paints. */
  int value(Side side);

  /** Takes the cell under the eyedropper as a mouse button's colour. */
  void pick(EditState state, Point cell, Side side);

  /** What the status bar says of a cell, after its position. */
  String describe(EditState state, Point cell);

  /** What copied cells mean, if they are pixels. */
  Optional<Palette> palette(EditState state);

  /** Adapts a clip for pasting, or throws an {@link InputException} that says why it cannot be. */
  Received receive(EditState state, Clip clip);

  /** How a mouse button paints; by default with its {@link #value}. */
  default Ink ink(Side side) {
    return Ink.solid(value(side));
  }

  /**
   * Asked as painting begins: what the project needs before it can hold the button's {@link
   * #value}, such as an entry for a new colour.
   */
  default UnaryOperator<EditState> supply(Side side) {
    return UnaryOperator.identity();
  }

  /** The cell values that a button shades along, ending with its own; none if there is no ramp. */
  default List<Integer> ramp(Side side) {
    return List.of();
  }

  /** Starts a gesture; by default the tool's own. */
  default Gesture begin(Tool tool, Press press, Side side) {
    return tool.begin(press);
  }

  /** The colour in which to preview the brush under the pointer; 0 for an outline alone. */
  default int brushPreview() {
    return 0;
  }

  /** What to show under the pointer in place of the brush, if anything. */
  default Optional<Ghost> ghost(EditState state, Tool tool, Point cursor, boolean dragging) {
    return Optional.empty();
  }

  /** Some of this target's cells, flipped or rotated. */
  default Grid turned(EditState state, Grid cells, Turn turn) {
    return turn.apply(cells);
  }

  /** Some of this target's cells, for the clipboard. */
  default Clip clip(EditState state, Grid cells) {
    return new Clip(cells, palette(state));
  }

  /** Whether artwork that is too large to fit opens at its real size, and not shrunk. */
  default boolean opensUnshrunk() {
    return false;
  }

  /** Why the cells may not be changed now, if they may not. */
  default Optional<String> obstacle(EditState state) {
    return Optional.empty();
  }

  /** A rectangle of cells outside which the artwork is unchanged. Large targets narrow it. */
  default Rect changed(EditState before, EditState after) {
    return sheet(after).cells().bounds();
  }
}
