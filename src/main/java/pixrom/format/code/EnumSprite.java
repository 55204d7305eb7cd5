package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pixrom.hdl.CodeWriter;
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
  static final String FRAMES = "_frames";

  private static final int LITERALS_A_LINE = 16;

  /** The expression for one frame's (row, column) array. */
  String frame(int frame) {
    return frame == 0 ? name : name + FRAMES + "(" + frame + ")";
  }

  void write(CodeWriter code, boolean comments) {
    List<VhdlAggregate.Dimension> dimensions =
        new ArrayList<>(
            List.of(
                VhdlAggregate.Dimension.of(sprite.height()),
                VhdlAggregate.Dimension.of(sprite.width())));
    if (comments) {
      code.comment(
          sprite.height()
              + " rows of "
              + sprite.width()
              + " columns; "
              + name
              + "(row, column), from the top left");
    }
    code.line(VhdlAggregate.arrayType(type, dimensions, "colors"));
    if (sprite.frameCount() == 1) {
      constant(code, name, type, dimensions);
      return;
    }
    if (comments) {
      code.comment(
          name
              + FRAMES
              + "(frame)(row, column); durations in video frames: "
              + sprite.durations().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    dimensions.add(0, VhdlAggregate.Dimension.of(sprite.frameCount()));
    code.line(VhdlAggregate.arrayType(type + FRAMES, dimensions.subList(0, 1), type));
    constant(code, name + FRAMES, type + FRAMES, dimensions);
    code.line("constant " + name + " : " + type + " := " + name + FRAMES + "(0);");
  }

  private void constant(
      CodeWriter code,
      String constant,
      String constantType,
      List<VhdlAggregate.Dimension> dimensions) {
    int width = sprite.width();
    int height = sprite.height();
    VhdlAggregate.constant(
        code,
        constant,
        constantType,
        dimensions,
        LITERALS_A_LINE,
        position -> {
          int row = position / width;
          int index = sprite.indexAt(row / height, position % width, row % height);
          code.text(index == Grid.CLEAR ? ColorType.TRANSPARENT : literals.get(index));
        });
  }
}
