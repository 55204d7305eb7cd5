package pixrom.circuit.lucid;

import java.math.BigInteger;
import java.util.Collections;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidVersion;

/** Finds what a name stands for, after its members and indices. */
final class LucidSelection {
  private final LucidScope scope;
  private final LucidReader reader;

  LucidSelection(LucidScope scope, LucidReader reader) {
    this.scope = scope;
    this.reader = reader;
  }

  LucidName find(LucidExpression written, boolean writing) {
    Place place = written.place();
    if (written instanceof LucidExpression.Name name) {
      LucidName found = scope.find(name.name());
      if (found == null) {
        throw place.mistake(
            name.name() + " is not declared", "Declare it above, or correct its spelling.");
      }
      return found;
    } else if (written instanceof LucidExpression.Member member) {
      return member(find(member.whole(), writing), member.name(), place);
    } else if (written instanceof LucidExpression.Select select) {
      return select(find(select.whole(), writing), select, writing);
    }
    return new LucidName.Value(reader.value(written));
  }

  static LucidType typeOf(LucidName name, Place place) {
    LucidType type = null;
    if (name instanceof LucidName.Value value) {
      type = value.value().type();
    } else if (name instanceof LucidName.Stored stored) {
      type = stored.type();
    } else if (name instanceof LucidName.Bundle bundle) {
      type = bundle.type();
    }
    if (type == null) {
      throw place.mistake("this has no size", "Name one of its signals.");
    }
    return type;
  }

  private LucidName member(LucidName whole, String name, Place place) {
    LucidName part = whole instanceof LucidName.Bundle bundle ? bundle.parts().apply(name) : null;
    if (part != null) {
      return part;
    } else if (name.equals("WIDTH")) {
      return new LucidName.Value(widths(typeOf(whole, place)));
    } else if (!(whole instanceof LucidName.Bundle) && typeOf(whole, place).sizes().isEmpty()) {
      LucidType struct = typeOf(whole, place);
      int low = struct.width();
      for (LucidType.Member member : struct.members()) {
        low -= member.type().width();
        if (member.name().equals(name)) {
          return part(whole, Node.of(Integer.SIZE, low), 1, member.type());
        }
      }
    }
    throw place.mistake("there is no ." + name + " here", "Compare it with the declaration.");
  }

  /** V1's {@code WIDTH}: a number, or for several dimensions an array, with the outermost at 0. */
  private static LucidValue widths(LucidType type) {
    if (type.sizes().size() <= 1) {
      return LucidValue.constant(BigInteger.valueOf(type.count()));
    }
    int bits = LucidValue.bitsFor(BigInteger.valueOf(Collections.max(type.sizes())));
    return LucidValue.constant(
        LucidType.vector(bits, false).times(type.sizes().size()),
        Node.concatLowFirst(type.sizes().stream().map(size -> Node.of(bits, size)).toList()));
  }

  private LucidName select(LucidName whole, LucidExpression.Select select, boolean writing) {
    Place place = select.place();
    if (whole instanceof LucidName.Bundle) {
      throw place.mistake(
          "this cannot be indexed", "Put the index after the port's name, as in x.q[0].");
    }
    LucidType type = typeOf(whole, place);
    LucidValue first = reader.value(select.first());
    Node low = index(first, type);
    LucidType result = type.element();
    int count = 1;
    if (select.second() != null) {
      LucidValue second = reader.value(select.second());
      count =
          select.mark().equals(":") ? span(low, index(second, type), place) : second.count(place);
      if (count == 0) {
        throw place.mistake("this selects no bits", "Make its width 1 or more.");
      }
      int wide = Math.max(low.length(), Integer.SIZE) + 1;
      low =
          select.mark().equals("+:")
              ? low
              : low.resize(wide, false).minus(Node.of(wide, count - 1L));
      result = result.times(count, place);
    }
    Node inside = low.below(type.count() - count + 1L);
    reader.report(
        writing ? Event.Kind.STRAY_WRITE : Event.Kind.STRAY_READ,
        place,
        inside.not(),
        "an index is outside 0 to " + (type.count() - 1));
    LucidName part = part(whole, low, type.element().width(), result);
    return part instanceof LucidName.Value value && !first.folded()
        ? new LucidName.Value(LucidValue.of(result, value.value().node()))
        : part;
  }

  private static int span(Node high, Node low, Place place) {
    if (!high.isConstant() || !low.isConstant()) {
      throw place.mistake("the ends of a range must be constants", "Write [start+:width] instead.");
    } else if (high.bits().toCount() < low.bits().toCount()) {
      throw place.mistake("this range runs backwards", "Put its higher end first.");
    }
    return HdlLimits.checkWidth((long) high.bits().toCount() - low.bits().toCount() + 1, place);
  }

  /** V1 works an index out in 32 bits. In V2, a negative one counts from the top. */
  private Node index(LucidValue index, LucidType type) {
    int wide = Math.max(index.width(), Integer.SIZE);
    if (scope.version() == LucidVersion.V1) {
      return index.fitted(wide);
    } else if (!index.signed()) {
      return index.node();
    }
    Node value = index.fitted(wide);
    return value.sign().mux(value.plus(Node.of(wide, type.count())), value);
  }

  /** The bits from (position × step) up. */
  private static LucidName part(LucidName whole, Node position, int step, LucidType type) {
    int width = type.width();
    if (whole instanceof LucidName.Stored stored) {
      Location all = stored.location();
      Location part;
      if (width == step) {
        part = all.element(position, step);
      } else {
        int wide = position.length() + Integer.SIZE - Integer.numberOfLeadingZeros(step);
        part = all.window(position.resize(wide, false).times(Node.of(wide, step)), width);
      }
      return new LucidName.Stored(part, type, stored.access());
    }
    LucidValue value = ((LucidName.Value) whole).value();
    return new LucidName.Value(value.becoming(type, value.node().pick(position, step, 0, width)));
  }
}
