package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;

/** Writes one VHDL array constant of any number of dimensions, with each row on a new line. */
final class VhdlAggregate {
  /** Ends the names of the constant and the type that hold all of an animation's frames. */
  static final String FRAMES = "_frames";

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
  private final int elementsPerLine;
  private final IntConsumer element;
  private int position;

  /**
   * @param element writes the element at a position counted through the whole array
   */
  VhdlAggregate(CodeWriter code, int elementsPerLine, IntConsumer element) {
    this.code = code;
    this.elementsPerLine = elementsPerLine;
    this.element = element;
  }

  /** An array whose elements are a memory's words. */
  static VhdlAggregate of(CodeWriter code, MemoryImage words, Radix radix) {
    int bits = words.wordBits();
    int digits = radix == Radix.HEX && bits % 4 == 0 ? bits / 4 : bits;
    return new VhdlAggregate(
        code,
        Math.max(1, Math.min(16, 128 / (digits + 5))),
        address -> code.literal(Language.VHDL, words, address, radix));
  }

  static String vector(int bits) {
    return "std_logic_vector(" + (bits - 1) + " downto 0)";
  }

  static String arrayType(String name, List<Dimension> dimensions, String elementType) {
    String ranges = dimensions.stream().map(Dimension::range).collect(Collectors.joining(", "));
    return "type " + name + " is array (" + ranges + ") of " + elementType + ";";
  }

  /** Writes {@code constant name : type := (...);}. */
  void constant(String name, String type, List<Dimension> dimensions) {
    code.text("constant " + name + " : " + type + " := ");
    write(dimensions);
    code.line(";");
  }

  /** Writes the first frame as the constant. Several frames also get an array of them all. */
  void animation(String name, String type, int frameCount, List<Dimension> frame) {
    if (frameCount == 1) {
      constant(name, type, frame);
      return;
    }
    List<Dimension> dimensions = new ArrayList<>(List.of(Dimension.of(frameCount)));
    code.line(arrayType(type + FRAMES, dimensions, type));
    dimensions.addAll(frame);
    constant(name + FRAMES, type + FRAMES, dimensions);
    code.line("constant " + name + " : " + type + " := " + name + FRAMES + "(0);");
  }

  /** Writes the aggregate alone. */
  void write(List<Dimension> dimensions) {
    Dimension outer = dimensions.get(0);
    List<Dimension> inner = dimensions.subList(1, dimensions.size());
    boolean ownLines = !inner.isEmpty() || outer.length() > elementsPerLine;
    code.text('(');
    if (ownLines) {
      code.line().indent();
    }
    if (outer.length() == 1) {
      // Without its index, "(x)" is only x in brackets.
      code.number(outer.first()).text(" => ");
    }
    if (inner.isEmpty()) {
      code.list(outer.length(), i -> i % elementsPerLine == 0, i -> element.accept(position++));
    } else {
      code.list(outer.length(), i -> true, i -> write(inner));
    }
    if (ownLines) {
      code.line().outdent();
    }
    code.text(')');
  }
}
