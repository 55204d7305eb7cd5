package pixrom.format.code;

import java.util.List;
import java.util.stream.Collectors;
import pixrom.format.code.VhdlAggregate.Dimension;
import pixrom.hdl.CodeWriter;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.model.Grid;
import pixrom.model.Sprite;

/**
 * A sprite as a constant array of colour literals.
 *
 * @param name the constant, which is the first frame of an animation
 * @param literals the literal of each palette index
 */
record EnumSprite(
    Sprite sprite, String name, String type, List<String> literals, boolean hasClearPixels) {
  private static final int LITERALS_A_LINE = 16;

  /** The expression for one frame's (row, column) array. */
  String frame(int frame) {
    return frame == 0 ? name : name + VhdlAggregate.FRAMES + "(" + frame + ")";
  }

  /** What synthesis makes of it: an index for each pixel. */
  Memory memory() {
    return Memory.of(
        sprite, Layout.of(sprite, PixelCoding.of(sprite, PixelFormat.INDEX, Transparency.BLACK)));
  }

  void write(CodeWriter code) {
    List<Dimension> dimensions =
        List.of(Dimension.of(sprite.height()), Dimension.of(sprite.width()));
    code.comment(
        sprite.width()
            + " wide and "
            + sprite.height()
            + " high; "
            + name
            + "(row, column), from the top left");
    code.line(VhdlAggregate.arrayType(type, dimensions, "colors"));
    if (sprite.frameCount() > 1) {
      String durations =
          sprite.durations().stream().map(String::valueOf).collect(Collectors.joining(" "));
      code.comment(
          name
              + VhdlAggregate.FRAMES
              + "(frame)(row, column); durations in video frames: "
              + durations);
    }
    new VhdlAggregate(code, LITERALS_A_LINE, position -> code.text(literalAt(position)))
        .animation(name, type, sprite.frameCount(), dimensions);
  }

  /** The literal of a pixel, counted through all the frames. */
  private String literalAt(int position) {
    int row = position / sprite.width();
    int index =
        sprite.indexAt(row / sprite.height(), position % sprite.width(), row % sprite.height());
    return index == Grid.CLEAR ? ColorType.TRANSPARENT : literals.get(index);
  }
}
