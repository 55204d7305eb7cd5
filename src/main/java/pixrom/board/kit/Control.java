package pixrom.board.kit;

import java.util.List;
import java.util.Locale;
import pixrom.model.Thing;

/** Something about a thing that logic can drive. */
enum Control {
  X(Type.COORDINATE, "its top-left corner"),
  Y(Type.COORDINATE, ""),
  FRAME(Type.FRAME, "counted from 0"),
  ANIMATION(Type.FRAME, "plays a tag, unless the frame is driven; 0 is as in the preview"),
  SWAP(Type.FRAME, "which palette swap colours it; 0 for its own colours"),
  FLIP_H(Type.BIT, "swaps left and right"),
  FLIP_V(Type.BIT, "swaps top and bottom"),
  VISIBLE(Type.BIT, ""),
  SCROLL_X(Type.COORDINATE, "the map's pixel at the window's corner; it wraps"),
  SCROLL_Y(Type.COORDINATE, ""),
  VALUE(Type.NUMBER, "the number to show"),
  WRITE(Type.BIT, "stores a cell, on each clock that it is high"),
  RESTORE(Type.BIT, "puts a cell back as it was drawn"),
  WRITE_COLUMN(Type.COORDINATE, "which cell"),
  WRITE_ROW(Type.COORDINATE, ""),
  WRITE_VALUE(Type.NUMBER, "a tile, or a text cell's word");

  private final Type type;
  private final String comment;

  Control(Type type, String comment) {
    this.type = type;
    this.comment = comment;
  }

  /** Those that a thing has. */
  static List<Control> of(Thing thing) {
    return thing.match(
        sprite -> List.of(X, Y, VISIBLE, FRAME, ANIMATION, SWAP, FLIP_H, FLIP_V),
        screen -> List.of(X, Y, VISIBLE, WRITE, RESTORE, WRITE_COLUMN, WRITE_ROW, WRITE_VALUE),
        box -> List.of(X, Y, VISIBLE),
        map ->
            List.of(
                SCROLL_X, SCROLL_Y, VISIBLE, WRITE, RESTORE, WRITE_COLUMN, WRITE_ROW, WRITE_VALUE),
        number -> List.of(X, Y, VISIBLE, VALUE));
  }

  Type type() {
    return type;
  }

  String comment() {
    return comment;
  }

  /** The ending of its ports' names. */
  String suffix() {
    return "_" + name().toLowerCase(Locale.ROOT);
  }

  /** The port through which a game's rules drive it. */
  String portOf(Part part) {
    return part.name() + suffix();
  }

  /** Whether it is a part of writing to cells, which acts at once. */
  boolean isWriting() {
    return compareTo(WRITE) >= 0;
  }
}
