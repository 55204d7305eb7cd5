package pixrom.memory;

import java.util.StringJoiner;

/**
 * A layout as formulas that can be typed into HDL. Division rounds down.
 *
 * @param address the word that holds (x, y) of a frame or of a code's glyph
 * @param lowBit where in that word the cell starts
 */
record Addressing(String address, String lowBit) {
  static Addressing of(Layout layout) {
    Contents contents = layout.contents();
    int perWord = layout.packing().perWord();
    int stride = layout.stride();
    long block = (long) stride * contents.height();
    String n = blockName(contents);
    String entry =
        contents instanceof Contents.OfPalette
            ? "index"
            : contents instanceof Contents.OfFlags ? "tile" : "";
    String address;
    String slot;
    if (!entry.isEmpty()) {
      address = divided(entry, perWord);
      slot = entry + " % " + perWord;
    } else if (stride % perWord == 0) {
      String column = stride == perWord && perWord > 1 ? "" : divided("x", perWord);
      address = sum(times(n, block / perWord), times("y", stride / perWord), column);
      slot = stride == perWord ? "x" : "x % " + perWord;
    } else if (block == perWord) {
      address = n.isEmpty() ? "0" : n;
      slot = sum(times("y", stride), "x");
    } else {
      String cell = "(" + sum(times(n, block), times("y", stride), "x") + ")";
      address = divided(cell, perWord);
      slot = cell + " % " + perWord;
    }
    String position = layout.packing().leftHigh() ? (perWord - 1) + " - " + grouped(slot) : slot;
    return new Addressing(
        address,
        contents.cellBits() == 1 ? position : times(grouped(position), contents.cellBits()));
  }

  private static String blockName(Contents contents) {
    if (contents instanceof Contents.OfFont font) {
      return font.firstCode() == 0 ? "code" : "(code - " + font.firstCode() + ")";
    }
    return contents instanceof Contents.OfTiles ? "tile" : contents.count() > 1 ? "frame" : "";
  }

  private static String times(String term, long factor) {
    return term.isEmpty() || factor == 1 ? term : term + " * " + factor;
  }

  private static String divided(String term, int divisor) {
    return divisor == 1 ? term : term + " / " + divisor;
  }

  private static String grouped(String term) {
    return term.contains(" ") ? "(" + term + ")" : term;
  }

  private static String sum(String... terms) {
    StringJoiner sum = new StringJoiner(" + ");
    for (String term : terms) {
      if (!term.isEmpty()) {
        sum.add(term);
      }
    }
    return sum.toString();
  }
}
