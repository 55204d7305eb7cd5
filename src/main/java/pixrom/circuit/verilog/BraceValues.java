package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.AssignmentPattern;
import pixrom.syntax.verilog.VerilogExpression.Concatenation;
import pixrom.syntax.verilog.VerilogExpression.Entry;
import pixrom.syntax.verilog.VerilogNumbers;

/** Values that are written between braces. */
final class BraceValues {
  private final ExpressionReader reader;

  BraceValues(ExpressionReader reader) {
    this.reader = reader;
  }

  Term concatenation(List<VerilogExpression> parts, Place place) {
    if (parts instanceof VerilogNumbers like && like.form().width() <= Long.SIZE) {
      DataType word = new DataType.Plain(like.form().width(), false);
      int bits = HdlLimits.checkWidth((long) word.width() * like.size(), place);
      return Term.selfSized(
          new DataType.Plain(bits, false),
          () -> Objects.requireNonNull(LiteralRuns.joined(like, word)));
    }
    List<Term> terms = new ArrayList<>(parts.size());
    long width = 0;
    for (VerilogExpression part : parts) {
      Term term = reader.term(part);
      if (term.type().isReal()) {
        throw RealValues.notForReals("{}", part.place());
      }
      terms.add(term);
      width += term.width();
    }
    if (terms.stream().anyMatch(term -> StringValues.isDynamic(term.type()))) {
      return Term.selfSized(
          DataType.STRING,
          () ->
              StringValues.dynamic(
                  terms.stream().map(t -> StringValues.of(t, place)).collect(Collectors.joining()),
                  place));
    }
    int bits = HdlLimits.checkWidth(width, place);
    boolean text = terms.stream().allMatch(term -> term.type() instanceof DataType.Characters);
    return Term.selfSized(
        text ? new DataType.Characters(bits, false) : new DataType.Plain(bits, false),
        () -> Node.concat(terms.stream().map(Term::value).toList()));
  }

  Term replication(VerilogExpression.Replication copies) {
    Place place = copies.place();
    int count = count(copies.count());
    Term part = concatenation(copies.parts(), place);
    int width = HdlLimits.checkWidth((long) count * part.width(), place);
    return Term.selfSized(
        new DataType.Plain(width, false), () -> repeat(part.value(), count, place));
  }

  private int count(VerilogExpression expression) {
    int count = reader.integer(expression);
    if (count < 0) {
      throw expression.place().mistake("this repeats " + count + " times", "Make it 0 or more.");
    }
    return count;
  }

  private Node repeat(Node value, int count, Place place) {
    if (value.width() > 1 && !value.isZero()) {
      long parts = (long) count * (value.isConstant() ? 1 : 16 * Math.max(1, value.arity()));
      reader.scope().circuit().spend((int) Math.min(Integer.MAX_VALUE, parts), place);
    }
    return value.repeat(count);
  }

  Term streaming(VerilogExpression.Streaming stream) {
    Term whole = concatenation(stream.parts().parts(), stream.place());
    VerilogExpression slice = stream.slice();
    DataType unit = slice == null ? DataType.BIT : reader.types().named(slice);
    int step = unit != null ? unit.width() : Math.max(1, count(Objects.requireNonNull(slice)));
    return Term.selfSized(
        new DataType.Plain(whole.width(), false),
        () -> {
          Node value = whole.value();
          List<Node> slices = new ArrayList<>();
          for (long lo = 0; stream.reverses() && lo < value.width(); lo += step) {
            reader.scope().circuit().spend(Byte.SIZE, stream.place());
            slices.add(value.slice((int) lo, (int) Math.min(step, value.width() - lo)));
          }
          return stream.reverses() ? Node.concat(slices) : value;
        });
  }

  /** The value of an expression whose meaning depends on the type that it is assigned to. */
  @Nullable Node assigned(VerilogExpression expression, DataType type) {
    if (expression instanceof AssignmentPattern pattern) {
      return type instanceof DataType.Struct struct
          ? struct(pattern, struct)
          : array(pattern, type.asArray());
    } else if (expression instanceof Concatenation whole && type.isUnpacked()) {
      return arrayConcatenation(whole, type.asArray());
    } else if (expression instanceof VerilogExpression.Streaming stream) {
      Node value = streaming(stream).value();
      if (value.width() > type.width()) {
        throw wrongCount(stream.place(), value.width(), type.width(), "bits");
      }
      return Node.concat(value, Node.zero(type.width() - value.width()));
    } else if (expression instanceof VerilogExpression.Conditional choice
        && (type.isUnpacked() || holdsPattern(choice))) {
      return reader
          .procedure()
          .either(
              reader.condition(choice.condition()),
              () -> reader.assigned(choice.whenTrue(), type),
              () -> reader.assigned(choice.whenFalse(), type));
    }
    return null;
  }

  private static boolean holdsPattern(VerilogExpression expression) {
    return expression instanceof VerilogExpression.Conditional choice
        ? holdsPattern(choice.whenTrue()) || holdsPattern(choice.whenFalse())
        : expression instanceof AssignmentPattern;
  }

  /** Assigns one array to another, element by element if their widths differ. */
  Node copy(Term from, DataType to, Place place) {
    DataType.Array source = from.type().asArray();
    DataType.Array target = to.asArray();
    Node value = from.value();
    if (source.width() == target.width()) {
      return value;
    } else if (source.range().size() != target.range().size()) {
      throw wrongCount(place, source.range().size(), target.range().size(), "elements");
    }
    List<Node> elements = new ArrayList<>();
    int step = source.element().width();
    for (int lo = 0; lo < value.width(); lo += step) {
      reader.scope().circuit().spend(Byte.SIZE, place);
      Term element = Term.of(source.element(), value.slice(lo, step));
      elements.add(reader.convert(element, target.element(), place));
    }
    return Node.concatLowFirst(elements);
  }

  private Node arrayConcatenation(Concatenation whole, DataType.Array type) {
    List<VerilogExpression> parts = whole.parts();
    if (parts.size() == type.range().size()) {
      Node run = LiteralRuns.joined(parts, type.element());
      return run != null
          ? run
          : Node.concat(parts.stream().map(p -> reader.assigned(p, type.element())).toList());
    }
    List<Term> terms = parts.stream().map(reader::term).toList();
    if (terms.stream().mapToLong(Term::width).sum() == type.width()) {
      return Node.concat(terms.stream().map(Term::value).toList());
    }
    List<Node> values = new ArrayList<>();
    long width = 0;
    for (Term term : terms) {
      boolean spreads = term.type().isUnpacked();
      Node value = spreads ? term.value() : reader.convert(term, type.element(), whole.place());
      values.add(value);
      width += value.width();
    }
    if (width != type.width()) {
      throw wrongCount(
          whole.place(), width / type.element().width(), type.range().size(), "elements");
    }
    return Node.concat(values);
  }

  private static Refusal wrongCount(Place place, long given, int wanted, String what) {
    return place.mistake(
        "this gives " + given + " " + what + " where " + wanted + " are needed",
        "Compare it with the declaration.");
  }

  private List<VerilogExpression> byPosition(AssignmentPattern pattern, int wanted) {
    VerilogExpression count = pattern.count();
    List<Entry> entries = pattern.entries();
    long given = (long) (count == null ? 1 : count(count)) * entries.size();
    if (given != wanted) {
      throw wrongCount(pattern.place(), given, wanted, "values");
    } else if (entries.stream().anyMatch(entry -> entry.key() != null)) {
      throw mixedKeys(pattern);
    }
    reader.scope().circuit().spend(wanted, pattern.place());
    return IntStream.range(0, wanted)
        .mapToObj(i -> entries.get(i % entries.size()).value())
        .toList();
  }

  private static Refusal mixedKeys(AssignmentPattern pattern) {
    return pattern
        .place()
        .mistake("only some values of this pattern have keys", "Give keys to all or to none.");
  }

  private Node array(AssignmentPattern pattern, DataType.Array type) {
    int size = type.range().size();
    DataType element = type.element();
    boolean oneEach = pattern.count() == null && pattern.entries().size() == size;
    Node run = oneEach ? LiteralRuns.joined(pattern.entries(), element) : null;
    if (run != null) {
      reader.scope().circuit().spend(size, pattern.place());
      return run;
    } else if (pattern.entries().get(0).key() == null) {
      return Node.concat(
          byPosition(pattern, size).stream().map(v -> reader.assigned(v, element)).toList());
    }
    SortedMap<Integer, Node> given = new TreeMap<>();
    for (Entry entry : pattern.entries()) {
      VerilogExpression key = key(entry, pattern);
      if (!isDefault(key)) {
        long position = type.range().position(reader.integer(key));
        if (position < 0 || position >= size) {
          throw key.place().mistake("the array has no such index", "Check its bounds.");
        }
        given.put((int) position, reader.assigned(entry.value(), element));
      }
    }
    Node rest = given.size() == size ? Node.FALSE : byDefault(pattern, element);
    List<Node> parts = new ArrayList<>();
    int next = 0;
    for (Map.Entry<Integer, Node> entry : given.entrySet()) {
      parts.add(repeat(rest, entry.getKey() - next, pattern.place()));
      parts.add(entry.getValue());
      next = entry.getKey() + 1;
    }
    parts.add(repeat(rest, size - next, pattern.place()));
    return Node.concatLowFirst(parts);
  }

  private Node struct(AssignmentPattern pattern, DataType.Struct type) {
    if (type.union()) {
      throw pattern.place().unsupported("a pattern for a union");
    }
    List<DataType.Field> fields = type.fields();
    Map<String, VerilogExpression> given = new HashMap<>();
    if (pattern.entries().get(0).key() == null) {
      Iterator<VerilogExpression> values = byPosition(pattern, fields.size()).iterator();
      fields.forEach(field -> given.put(field.name(), values.next()));
    } else {
      for (Entry entry : pattern.entries()) {
        VerilogExpression key = key(entry, pattern);
        if (!isDefault(key)) {
          String name = PartSelects.field(type, PartSelects.rootName(key), key.place()).name();
          given.put(name, entry.value());
        }
      }
    }
    List<Node> parts = new ArrayList<>();
    for (DataType.Field field : fields) {
      VerilogExpression value = given.get(field.name());
      parts.add(
          value == null ? byDefault(pattern, field.type()) : reader.assigned(value, field.type()));
    }
    return Node.concat(parts);
  }

  private static VerilogExpression key(Entry entry, AssignmentPattern pattern) {
    VerilogExpression key = entry.key();
    if (key == null) {
      throw mixedKeys(pattern);
    } else if (key instanceof VerilogExpression.TypeOperand) {
      throw key.place().unsupported("a type as a pattern's key");
    }
    return key;
  }

  private static boolean isDefault(@Nullable VerilogExpression key) {
    return key instanceof VerilogExpression.Name name && name.name().equals("default");
  }

  private Node byDefault(AssignmentPattern pattern, DataType type) {
    for (Entry entry : pattern.entries()) {
      if (isDefault(entry.key())) {
        return spread(entry.value(), type);
      }
    }
    throw pattern.place().mistake("this pattern leaves something out", "Add it, or a default.");
  }

  /** A default goes down through arrays until it meets something of its own kind. */
  private Node spread(VerilogExpression value, DataType type) {
    if (!type.isUnpacked()
        || value instanceof AssignmentPattern
        || reader.term(value).type().isUnpacked()) {
      return reader.assigned(value, type);
    }
    DataType.Array array = type.asArray();
    return repeat(spread(value, array.element()), array.range().size(), value.place());
  }
}
