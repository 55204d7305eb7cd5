package pixrom.circuit.verilog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Slice;

/** Elements, slices and fields, to read or to assign. */
final class PartSelects {
  /** Bits of an assigned value, from {@code from} up, and where they go. */
  record Piece(Location location, int from) {}

  /** What can be assigned. Its indices are worked out when its pieces are asked for. */
  record Target(DataType type, Supplier<List<Piece>> pieces) {
    void write(Node value, BiConsumer<Location, Node> writer) {
      for (Piece piece : pieces.get()) {
        writer.accept(piece.location, value.slice(piece.from, piece.location.width()));
      }
    }
  }

  /**
   * A run of an array's elements.
   *
   * @param position signed: that of its lowest element
   */
  private record Window(Term owner, DataType.Array type, Supplier<Node> position) {
    int size() {
      return owner.type().asArray().range().size();
    }

    int count() {
      return type.range().size();
    }

    int step() {
      return type.element().width();
    }

    Node fits(Node at) {
      return at.sign().not().and(at.below(size() - count() + 1L));
    }
  }

  private final ExpressionReader reader;

  PartSelects(ExpressionReader reader) {
    this.reader = reader;
  }

  /** The name that a selection starts with, for messages. */
  static String rootName(VerilogExpression expression) {
    if (expression instanceof VerilogExpression.Index index) {
      return rootName(index.owner());
    } else if (expression instanceof Slice slice) {
      return rootName(slice.owner());
    } else if (expression instanceof VerilogExpression.Member member) {
      return rootName(member.owner());
    }
    return expression instanceof VerilogExpression.Name name ? name.name() : "this";
  }

  Term element(VerilogExpression.Index selection) {
    Term owner = indexable(selection.owner());
    Term index = index(selection.index());
    DataType.Array array = owner.type().asArray();
    DataType element = array.element();
    Function<Event.Kind, Node> position =
        stray -> {
          Node at = array.range().position(known(index.value()), index.signed());
          report(stray, selection, at.below(array.range().size()).not());
          return at;
        };
    Term.Locator whole = owner.locator();
    if (whole == null) {
      return Term.selfSized(
          element,
          () -> owner.value().element(position.apply(Event.Kind.STRAY_READ), element.width()));
    }
    return Term.stored(
        element,
        stray -> whole.find(stray).element(position.apply(stray), element.width()),
        reader.procedure());
  }

  private Term declared(VerilogExpression owner) {
    if (owner instanceof VerilogExpression.Name name) {
      reader.scope().require(name);
    }
    return reader.term(owner);
  }

  private Term indexable(VerilogExpression owner) {
    Term term = declared(owner);
    if (term.type().isReal() || term.width() == 0) {
      throw owner.place().mistake(rootName(owner) + " has no bits to select", "Remove the index.");
    } else if (StringValues.isDynamic(term.type())) {
      String text = StringValues.of(term, owner.place());
      Node bytes = StringValues.node(text);
      IndexRange range = new IndexRange(0, bytes.width() / Byte.SIZE - 1);
      DataType character = new DataType.Plain(Byte.SIZE, true);
      return Term.of(DataType.Array.of(range, character, false, false, owner.place()), bytes);
    }
    return term;
  }

  private Term index(VerilogExpression expression) {
    Term term = reader.term(expression);
    if (term.type().isReal()) {
      return Term.integer(reader.integer(expression));
    }
    // Tools read a 32-bit index such as 4'd0 - 1 as negative.
    return term.width() == Integer.SIZE ? ExpressionReader.withSign(term, true) : term;
  }

  private static Node known(Node index) {
    FourStates literal = index.isConstant() ? null : FourStates.of(index);
    return literal == null ? index : literal.ones();
  }

  private void report(Event.Kind stray, VerilogExpression selection, Node outside) {
    if (!outside.isZero()) {
      String outcome = stray == Event.Kind.STRAY_READ ? "zero was read" : "the write was dropped";
      String message =
          "an index of %s was out of its range, so %s; a board may differ"
              .formatted(rootName(selection), outcome);
      reader.procedure().report(Event.of(stray, selection.place(), outside, message));
    }
  }

  Term field(VerilogExpression.Member member) {
    Term owner = declared(member.owner());
    if (!(owner.type() instanceof DataType.Struct struct)) {
      return new BuiltInMethods(reader).call(owner, member, List.of());
    }
    DataType.Field field = field(struct, member.name(), member.place());
    int width = field.type().width();
    Term.Locator whole = owner.locator();
    return whole == null
        ? Term.selfSized(field.type(), () -> owner.value().slice(field.lo(), width))
        : Term.stored(
            field.type(), stray -> whole.find(stray).slice(field.lo(), width), reader.procedure());
  }

  static DataType.Field field(DataType.Struct struct, String name, Place place) {
    return struct.fields().stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow(() -> place.mistake("the struct has no field " + name, "Check its spelling."));
  }

  Term slice(Slice slice) {
    Window window = window(slice);
    return Term.selfSized(window.type, () -> read(window, slice));
  }

  private Window window(Slice slice) {
    Term owner = indexable(slice.owner());
    DataType.Array array = owner.type().asArray();
    IndexRange range = array.range();
    boolean descends = range.left() >= range.right();
    int second = reader.integer(slice.right());
    long count = second;
    Supplier<Node> position;
    if (slice.operator().equals(":")) {
      int first = reader.integer(slice.left());
      count = Math.abs((long) first - second) + 1;
      long lowest = Math.min(range.position(first), range.position(second));
      boolean reversed = range.size() > 1 && range.position(first) != lowest + count - 1;
      position = () -> reversed ? refuseReversed(slice) : Node.of(Long.SIZE, lowest);
    } else if (second <= 0) {
      throw slice.place().mistake("a part select is " + second + " wide", "Make it 1 or more.");
    } else {
      Term start = index(slice.left());
      int below = slice.operator().equals("+:") == descends ? 0 : second - 1;
      position = () -> lowest(known(start.value()), start.signed(), range, below);
    }
    IndexRange part = IndexRange.downFrom(HdlLimits.checkWidth(count, slice.place()));
    return new Window(
        owner,
        DataType.Array.of(part, array.element(), array.packed(), false, slice.place()),
        position);
  }

  private static Node refuseReversed(Slice slice) {
    throw slice
        .place()
        .mistake(
            "this part select runs the other way from the declaration of " + rootName(slice),
            "Swap its bounds.");
  }

  /** The signed position that lies so many elements below an index. */
  private static Node lowest(Node index, boolean signed, IndexRange range, int below) {
    boolean descends = range.left() >= range.right();
    if (descends && range.right() == 0 && below == 0) {
      return signed || index.length() < index.width()
          ? index
          : index.resize(index.width() + 1, false);
    }
    int width = Math.max(index.width(), Integer.SIZE) + 2;
    Node wide = index.resize(width, signed);
    return descends
        ? wide.minus(Node.of(width, (long) range.right() + below))
        : Node.of(width, (long) range.right() - below).minus(wide);
  }

  /** Elements that lie outside are zero, and the others count all the same. */
  private Node read(Window window, Slice slice) {
    Node at = window.position.get();
    Node fits = window.fits(at);
    report(Event.Kind.STRAY_READ, slice, fits.not());
    int step = window.step();
    int width = window.type.width();
    Term.Locator whole = window.owner.locator();
    if (whole != null && at.isConstant() && fits.isOnes()) {
      int lo = at.bits().toCount() * step;
      return reader.procedure().read(whole.find(Event.Kind.STRAY_READ).slice(lo, width));
    }
    Node all = window.owner.value();
    Node aligned = quotient(at, window.count());
    if (aligned != null) {
      return all.element(aligned, width);
    }
    Node above = all.pick(at, step, 0, width);
    if (at.sign().isZero()) {
      return above;
    }
    Node gap = at.negate().resize(at.width() + Integer.SIZE, false);
    Node shift = step == 1 ? at.negate() : gap.times(Node.of(gap.width(), step));
    return at.sign().mux(all.resize(width, false).shiftLeft(shift), above);
  }

  /** The n of a position that is plainly n × count, as in {@code [8*n +: 8]}. */
  private static @Nullable Node quotient(Node position, int count) {
    if (!position.sign().isZero()) {
      return null;
    }
    int twos = Integer.numberOfTrailingZeros(count);
    if (count == 1 << twos && twos < position.width() && position.slice(0, twos).isZero()) {
      return position.slice(twos, position.width() - twos);
    }
    boolean multiple =
        position.op() == Op.MULTIPLY
            && position.input(1).isConstant()
            && position.input(1).bits().toCount() == count;
    return multiple ? position.input(0) : null;
  }

  /** Null if the expression is not something that can be assigned. */
  @Nullable Target findTarget(VerilogExpression expression) {
    if (expression instanceof VerilogExpression.Concatenation whole) {
      return joined(whole);
    } else if (expression instanceof Slice slice) {
      Window window = window(slice);
      Term.Locator whole = window.owner.locator();
      return whole == null
          ? null
          : new Target(
              window.type, () -> pieces(whole.find(Event.Kind.STRAY_WRITE), window, slice));
    }
    Term term = reader.term(expression);
    Term.Locator locator = term.locator();
    return locator == null
        ? null
        : new Target(
            term.type(), () -> List.of(new Piece(locator.find(Event.Kind.STRAY_WRITE), 0)));
  }

  Target target(VerilogExpression expression) {
    if (expression instanceof VerilogExpression.AssignmentPattern
        || expression instanceof VerilogExpression.Streaming) {
      throw expression.place().unsupported("an assignment to a pattern or a stream");
    }
    Target target = findTarget(expression);
    if (target == null) {
      declared(expression);
      throw expression
          .place()
          .mistake(rootName(expression) + " cannot be assigned", "Assign to a net or a variable.");
    }
    return target;
  }

  private @Nullable Target joined(VerilogExpression.Concatenation whole) {
    List<Target> parts = new ArrayList<>();
    long total = 0;
    for (VerilogExpression part : whole.parts()) {
      Target target = findTarget(part);
      if (target == null) {
        return null;
      }
      parts.add(target);
      total += target.type.width();
    }
    int width = HdlLimits.checkWidth(total, whole.place());
    return new Target(
        new DataType.Plain(width, false),
        () -> {
          List<Piece> pieces = new ArrayList<>();
          int lo = width;
          for (Target part : parts) {
            lo -= part.type.width();
            for (Piece piece : part.pieces.get()) {
              pieces.add(new Piece(piece.location, lo + piece.from));
            }
          }
          return pieces;
        });
  }

  private List<Piece> pieces(Location whole, Window window, Slice slice) {
    Node at = window.position.get();
    Node fits = window.fits(at);
    report(Event.Kind.STRAY_WRITE, slice, fits.not());
    List<Piece> pieces = new ArrayList<>();
    if (at.isConstant()) {
      BigInteger position = at.bits().signed();
      addClipped(
          whole, window, position.bitLength() < 32 ? position.intValue() : window.size(), pieces);
      return pieces;
    }
    int count = window.count();
    Node aligned = window.size() % count == 0 ? quotient(at, count) : null;
    if (aligned != null) {
      return List.of(new Piece(whole.element(aligned, window.type.width()), 0));
    } else if (count <= window.size()) {
      Node wide = at.resize(at.width() + Integer.SIZE, false);
      Node lo = window.step() == 1 ? at : wide.times(Node.of(wide.width(), window.step()));
      pieces.add(new Piece(onlyIf(whole.window(lo, window.type.width()), fits), 0));
    }
    Node wide = at.resize(Math.max(at.width(), Integer.SIZE), true);
    int lastWhole = window.size() - count;
    // The positions at which it hangs over one end or the other.
    for (int edge = 1 - count; edge < window.size(); edge++) {
      edge = edge == 0 ? Math.max(0, lastWhole + 1) : edge;
      reader.scope().circuit().spend(1, slice.place());
      addClipped(onlyIf(whole, wide.equalTo(Node.of(wide.width(), edge))), window, edge, pieces);
    }
    return pieces;
  }

  private static void addClipped(Location whole, Window window, long at, List<Piece> pieces) {
    long from = Math.max(0, at);
    long to = Math.min(window.size(), at + window.count());
    int step = window.step();
    if (from < to) {
      Location part = whole.slice((int) from * step, (int) (to - from) * step);
      pieces.add(new Piece(part, (int) (from - at) * step));
    }
  }

  private static Location onlyIf(Location at, Node condition) {
    return new Location(
        at.signal(), at.index(), at.stride(), at.lo(), at.width(), at.inside().and(condition));
  }
}
