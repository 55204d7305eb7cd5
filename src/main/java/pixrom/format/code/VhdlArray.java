package pixrom.format.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pixrom.format.code.VhdlAggregate.Dimension;
import pixrom.format.memory.Encoded;
import pixrom.hdl.CodeWriter;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/**
 * One item as a constant array of vectors, with a dimension for each of its coordinates.
 *
 * @param name the constant, which is the first frame of an animation
 * @param nested whether it is an array of arrays, rather than one array of several dimensions
 */
record VhdlArray(Encoded encoded, String name, String type, boolean nested, Radix radix) {

  static final String PALETTE = "_palette";
  static final List<String> TYPE_SUFFIXES =
      List.of(VhdlAggregate.FRAMES, PALETTE, "_row", "_glyph");

  void write(CodeWriter code) {
    Memory memory = encoded.memory();
    Layout layout = memory.layout().orElseThrow();
    Map<String, Dimension> axes = axes(layout);
    List<Dimension> dimensions = List.copyOf(axes.values());
    String indices = "(" + String.join(nested ? ")(" : ", ", axes.keySet()) + ")";
    int frames = layout.contents() instanceof Contents.OfSprite sprite ? sprite.count() : 1;
    code.comments(MemoryHeader.lines(memory, name + PALETTE));
    code.comment(
        "element: "
            + name
            + indices
            + (frames > 1 ? ", or " + name + VhdlAggregate.FRAMES + "(frame)" + indices : ""));
    writeTypes(code, dimensions, VhdlAggregate.vector(memory.words().wordBits()));
    VhdlAggregate.of(code, memory.words(), radix).animation(name, type, frames, dimensions);
    encoded.lookUpTable().ifPresent(table -> writePalette(code.line(), table.words()));
  }

  private void writePalette(CodeWriter code, MemoryImage colors) {
    List<Dimension> entries = List.of(Dimension.of(colors.depth()));
    code.line(
        VhdlAggregate.arrayType(type + PALETTE, entries, VhdlAggregate.vector(colors.wordBits())));
    VhdlAggregate.of(code, colors, Radix.HEX).constant(name + PALETTE, type + PALETTE, entries);
  }

  private void writeTypes(CodeWriter code, List<Dimension> dimensions, String vector) {
    if (!nested) {
      code.line(VhdlAggregate.arrayType(type, dimensions, vector));
      return;
    }
    String element = vector;
    for (int level = dimensions.size() - 1; level >= 0; level--) {
      String array =
          level == 0 ? type : type + (level == dimensions.size() - 1 ? "_row" : "_glyph");
      code.line(VhdlAggregate.arrayType(array, List.of(dimensions.get(level)), element));
      element = array;
    }
  }

  /** The dimensions of one frame, by the name of their index, outermost first. */
  private static Map<String, Dimension> axes(Layout layout) {
    Map<String, Dimension> axes = new LinkedHashMap<>();
    Contents contents = layout.contents();
    Map<String, Dimension> none = Map.of();
    Map<String, Dimension> onlyAxis =
        contents.match(
            sprite -> none,
            font -> none,
            screen -> none,
            palette -> Map.of("index", Dimension.of(palette.width())),
            tiles -> none,
            map -> none,
            flags -> Map.of("tile", Dimension.of(flags.width())));
    if (!onlyAxis.isEmpty()) {
      return onlyAxis;
    }
    axes.putAll(
        contents.match(
            sprite -> none,
            font -> Map.of("code", new Dimension(font.firstCode(), font.count())),
            screen -> none,
            palette -> none,
            tiles -> Map.of("tile", Dimension.of(tiles.count())),
            map -> none,
            flags -> none));
    int perWord = layout.packing().perWord();
    if (perWord <= contents.width()) {
      axes.put("y", Dimension.of(contents.height()));
    }
    if (perWord == 1) {
      axes.put("x", Dimension.of(contents.width()));
    }
    return axes;
  }
}
