package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Field;
import pixrom.circuit.vhdl.VhdlType.Struct;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Aggregate;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Others;
import pixrom.syntax.vhdl.VhdlExpression.Range;

/** Builds arrays and records from aggregates. */
final class AggregateBuilder {
  private final Site site;
  private final Place place;
  private final Array type;
  private VhdlType element;

  /** The named stretches, by their lowest index. */
  private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

  /** Elements whose index depends on a signal. */
  private final List<Map.Entry<Datum, Node>> moving = new ArrayList<>();

  private record Stretch(long length, Node bits) {}

  private AggregateBuilder(Site site, Array type, Place place) {
    this.site = site;
    this.place = place;
    this.type = type;
    element = type.element();
  }

  static Pending of(Site site, Aggregate aggregate) {
    List<Association> items = aggregate.elements();
    Place place = aggregate.place();
    return new Pending(
        type -> type instanceof Array || type instanceof Struct,
        type ->
            type instanceof Array array
                ? new AggregateBuilder(site, array, place).array(items)
                : record(site, (Struct) type, items, place),
        null,
        isOthers(items.get(items.size() - 1)) ? Certainty.NEEDS_BOUNDS : Certainty.LOOSE);
  }

  private static boolean isOthers(Association item) {
    return !item.choices().isEmpty() && item.choices().get(0) instanceof Others;
  }

  private static Datum record(Site site, Struct type, List<Association> items, Place place) {
    Map<Integer, VhdlExpression> values = new HashMap<>();
    int count = type.fields().size();
    for (Association item : items) {
      if (item.choices().isEmpty()) {
        values.put(values.size(), item.value());
      }
      for (VhdlExpression choice : item.choices()) {
        if (choice instanceof Others) {
          IntStream.range(0, count).forEach(n -> values.putIfAbsent(n, item.value()));
        } else if (!(choice instanceof Name name)
            || values.put(type.indexOf(name), item.value()) != null) {
          throw choice.place().mistake("this names no further element", "Name each element once.");
        }
      }
    }
    if (values.size() != count) {
      throw place.mistake(
          type.name() + " has " + count + " elements, but " + values.size() + " are given",
          "Give each of them a value.");
    }
    List<Field> fields = new ArrayList<>();
    List<Node> bits = new ArrayList<>();
    for (Field field : type.fields()) {
      Datum value = site.fitted(Objects.requireNonNull(values.get(bits.size())), field.type());
      fields.add(field.type().isConstrained() ? field : new Field(field.name(), value.type()));
      bits.add(Fitting.stored(value, field.type()));
    }
    return new Datum(Struct.of(type.base(), fields, place), Node.concat(bits));
  }

  private Datum array(List<Association> items) {
    Association last = items.get(items.size() - 1);
    boolean others = isOthers(last);
    if (others && type.range() == null) {
      throw place.mistake("\"others\" has no bounds to fill here", "Give the range in its place.");
    }
    List<Association> given = others ? items.subList(0, items.size() - 1) : items;
    Bounds frame = type.range() == null ? type.index().range() : type.bounds();
    Bounds bounds =
        given.isEmpty() || given.get(0).choices().isEmpty()
            ? positional(given, frame)
            : named(given, frame);
    if (others && bounds.length() > 0 && !frame.contains(bounds)) {
      throw place.mistake(
          "this has elements " + bounds + ", but its array is " + frame, "Correct its indices.");
    }
    Node filler = others ? stored(site.value(last.value()), last.value().place()) : null;
    Array result = type.with(others ? frame : bounds, element, place);
    if (!result.isConstrained()) {
      throw place.mistake("the size of this aggregate's elements cannot be told", "Give it one.");
    }
    return new Datum(result, withMoving(join(result.bounds(), filler), result.bounds()));
  }

  private static long end(Map.Entry<Long, Stretch> stretch) {
    return stretch.getKey() + stretch.getValue().length;
  }

  private Bounds positional(List<Association> items, Bounds frame) {
    // Joined in batches, so that a large ROM is never held as one node for each word.
    List<Node> batches = new ArrayList<>();
    List<Node> batch = new ArrayList<>();
    long length = 0;
    long width = 0;
    for (Association item : items) {
      Place at = item.value().place();
      if (!item.choices().isEmpty()) {
        throw at.mistake("this aggregate mixes positions and indices", "Use one or the other.");
      }
      Stretch next = stretch(site.value(item.value()), type.unbounded(), at);
      length += next.length;
      width = HdlLimits.checkWidth(width + next.bits.width(), at);
      batch.add(next.bits);
      if (batch.size() == 1024) {
        batches.add(Node.concat(batch));
        batch.clear();
      }
    }
    batches.addAll(batch);
    Bounds bounds = frame.withLength(length);
    if (length > 0) {
      stretches.put(bounds.low(), new Stretch(length, Node.concat(batches)));
    }
    return bounds;
  }

  /** One element or, as VHDL-2008 allows, several at once. */
  private Stretch stretch(Value value, Array several, Place at) {
    if (Fitting.fits(value, element) || !Fitting.fits(value, type)) {
      return new Stretch(1, stored(value, at));
    }
    Datum slice = Fitting.fit(site, value, several.with(several.range(), element, at), at);
    element = ((Array) slice.type()).element();
    return new Stretch(((Array) slice.type()).length(), slice.bits());
  }

  private Node stored(Value value, Place at) {
    Datum fitted = Fitting.fit(site, value, element, at);
    if (!element.isConstrained()) {
      element = fitted.type();
    }
    return Fitting.stored(fitted, element);
  }

  private Bounds named(List<Association> items, Bounds frame) {
    items.forEach(this::add);
    long low = stretches.isEmpty() ? 0 : stretches.firstKey();
    long high = stretches.isEmpty() ? -1 : end(stretches.lastEntry()) - 1;
    return frame.ascending() ? Bounds.upTo(low, high) : new Bounds(high, false, low);
  }

  private void add(Association item) {
    Place at = item.value().place();
    if (item.choices().isEmpty()) {
      throw at.mistake("this aggregate mixes positions and indices", "Use one or the other.");
    }
    Value value = site.value(item.value());
    for (VhdlExpression choice : item.choices()) {
      Meaning meaning =
          choice instanceof Range
              ? new TypeMark(Subtypes.range(site, choice, type.index()))
              : site.meaning(choice);
      if (meaning instanceof TypeMark mark) {
        Bounds range = Subtypes.discrete(mark.type(), at).range();
        Stretch some = stretch(value, type.with(range, element, at), at);
        long length = type.with(range, element, at).length();
        put(
            range.low(),
            some.length == length ? some : new Stretch(length, some.bits.repeat((int) length)),
            at);
      } else {
        Value chosen = VhdlExpressions.value(site, meaning, at);
        Datum index = Integers.position(Fitting.typed(chosen, type.index(), at), at);
        if (index.bits().isConstant()) {
          put(Integers.constant(index, at), new Stretch(1, stored(value, at)), at);
        } else {
          moving.add(Map.entry(index, stored(value, at)));
        }
      }
    }
  }

  private void put(long low, Stretch stretch, Place at) {
    if (stretch.length > 0) {
      Map.Entry<Long, Stretch> before = stretches.lowerEntry(low + stretch.length);
      if (before != null && end(before) > low) {
        throw at.mistake(
            "element " + Math.max(low, before.getKey()) + " is given twice", "Remove one of them.");
      }
      stretches.put(low, stretch);
    }
  }

  private Node join(Bounds bounds, @Nullable Node filler) {
    List<Node> rising = new ArrayList<>();
    long next = bounds.low();
    for (Map.Entry<Long, Stretch> stretch : stretches.entrySet()) {
      fill(rising, next, stretch.getKey(), filler);
      rising.add(stretch.getValue().bits);
      next = end(stretch);
    }
    fill(rising, next, bounds.high() + 1, filler);
    return bounds.ascending() ? Node.concat(rising) : Node.concatLowFirst(rising);
  }

  private void fill(List<Node> parts, long from, long to, @Nullable Node filler) {
    if (to > from) {
      if (filler == null) {
        throw place.mistake("element " + from + " is given no value", "Add it, or \"others\".");
      }
      parts.add(filler.repeat((int) (to - from)));
    }
  }

  private Node withMoving(Node fixed, Bounds bounds) {
    Node bits = fixed;
    int width = element.width();
    for (Map.Entry<Datum, Node> one : moving) {
      if (!bounds.equals(type.range())) {
        throw place.unsupported("an aggregate whose bounds depend on a signal");
      }
      List<Node> parts = new ArrayList<>();
      for (int n = 0; n < bounds.length(); n++) {
        site.design().circuit().spend(16, place);
        Node index = Integers.of(bounds.reversed().at(n)).bits();
        Node hit = Integers.compare("=", one.getKey().bits(), index, true);
        parts.add(hit.mux(one.getValue(), bits.slice(n * width, width)));
      }
      bits = Node.concatLowFirst(parts);
    }
    return bits;
  }
}
