package pixrom.format.code;

import java.util.List;
import java.util.stream.Collectors;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** Writes the value of a VHDL array of any number of dimensions, with each row on a new line. */
final class VhdlAggregate {
  /** Writes the element at a position counted through the whole array. */
  @FunctionalInterface
  interface Element {
    void write(int position);
  }

  /** One index range. */
  record Dimension(int first, int length) {
    static Dimension of(int length) {
      return new Dimension(0, length);
    }

    String range() {
      return first + " to " + (first + length - 1);
    }
  }

  private final CodeWriter code;
  private final List<Dimension> dimensions;
  private final int elementsPerLine;
  private final Element element;
  private int position;

  private VhdlAggregate(
      CodeWriter code, List<Dimension> dimensions, int elementsPerLine, Element element) {
    this.code = code;
    this.dimensions = dimensions;
    this.elementsPerLine = elementsPerLine;
    this.element = element;
  }

  /** Writes {@code constant name : type := (...);}. */
  static void constant(
      CodeWriter code,
      String name,
      String type,
      List<Dimension> dimensions,
      int elementsPerLine,
      Element element) {
    code.text("constant " + name + " : " + type + " := ");
    new VhdlAggregate(code, dimensions, elementsPerLine, element).write(0);
    code.line(";");
  }

  /** Writes a constant whose elements are a memory's words. */
  static void constant(
      CodeWriter code,
      String name,
      String type,
      List<Dimension> dimensions,
      MemoryImage words,
      Radix radix) {
    int digits =
        radix == Radix.HEX && words.wordBits() % 4 == 0 ? words.wordBits() / 4 : words.wordBits();
    constant(
        code,
        name,
        type,
        dimensions,
        Math.max(1, Math.min(16, 128 / (digits + 5))),
        address -> code.literal(Language.VHDL, words, address, radix));
  }

  static String vector(int bits) {
    return "std_logic_vector(" + (bits - 1) + " downto 0)";
  }

  static String arrayType(String name, List<Dimension> dimensions, String elementType) {
    return "type "
        + name
        + " is array ("
        + dimensions.stream().map(Dimension::range).collect(Collectors.joining(", "))
        + ") of "
        + elementType
        + ";";
  }

  private void write(int level) {
    Dimension dimension = dimensions.get(level);
    boolean innermost = level == dimensions.size() - 1;
    boolean ownLines = !innermost || dimension.length() > elementsPerLine;
    code.text('(');
    if (ownLines) {
      code.line().indent();
    }
    if (dimension.length() == 1) {
      // Without its index, "(x)" is only x in brackets.
      code.number(dimension.first()).text(" => ");
    }
    for (int i = 0; i < dimension.length(); i++) {
      if (i > 0 && innermost && i % elementsPerLine != 0) {
        code.text(", ");
      } else if (i > 0) {
        code.line(",");
      }
      if (innermost) {
        element.write(position++);
      } else {
        write(level + 1);
      }
    }
    if (ownLines) {
      code.line().outdent();
    }
    code.text(')');
  }
}
