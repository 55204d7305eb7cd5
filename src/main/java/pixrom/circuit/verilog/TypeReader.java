package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Node;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogType;
import pixrom.syntax.verilog.VerilogType.Bounds;

/** Works out the types that declarations write. */
final class TypeReader {
  private final ExpressionReader reader;

  TypeReader(ExpressionReader reader) {
    this.reader = reader;
  }

  /** The type of a declared name, which may have dimensions after it. */
  DataType of(VerilogType type, List<Bounds> unpacked) {
    return arrayOf(of(type), unpacked, false, false);
  }

  DataType of(VerilogType type) {
    if (type instanceof VerilogType.BuiltIn builtIn) {
      return builtIn(builtIn);
    }
    DataType element;
    if (type instanceof VerilogType.Enumeration enumeration) {
      element = enumeration(enumeration);
    } else if (type instanceof VerilogType.Structure structure) {
      element = structure(structure);
    } else {
      element = require(((VerilogType.Named) type).name());
    }
    return arrayOf(element, type.packed(), true, false);
  }

  /** The type that an expression names, if it names one. */
  @Nullable DataType named(VerilogExpression expression) {
    if (expression instanceof VerilogExpression.TypeOperand operand) {
      return of(operand.type());
    }
    return reader.binding(expression) instanceof NameBinding.TypeName name ? name.type() : null;
  }

  DataType require(VerilogExpression expression) {
    DataType type = named(expression);
    if (type == null) {
      throw expression instanceof VerilogExpression.Name name && reader.binding(name) == null
          ? reader.scope().notDeclared(name)
          : expression
              .place()
              .mistake("a type is needed here", "Name one that a typedef declares.");
    }
    return type;
  }

  private DataType builtIn(VerilogType.BuiltIn type) {
    boolean signed = type.signing().equals("signed");
    boolean notUnsigned = !type.signing().equals("unsigned");
    DataType element =
        switch (type.keyword()) {
          case "real", "realtime", "shortreal" -> DataType.REAL;
          case "string" -> DataType.STRING;
          case "byte" -> new DataType.Plain(Byte.SIZE, notUnsigned);
          case "shortint" -> new DataType.Plain(Short.SIZE, notUnsigned);
          case "int", "integer" -> new DataType.Plain(Integer.SIZE, notUnsigned);
          case "longint" -> new DataType.Plain(Long.SIZE, notUnsigned);
          case "time" -> new DataType.Plain(Long.SIZE, signed);
          default -> new DataType.Plain(1, signed && type.packed().isEmpty());
        };
    return arrayOf(element, type.packed(), true, signed);
  }

  private DataType arrayOf(DataType element, List<Bounds> bounds, boolean packed, boolean signed) {
    DataType type = element;
    for (int i = bounds.size() - 1; i >= 0; i--) {
      Bounds dimension = bounds.get(i);
      type = DataType.Array.of(range(dimension), type, packed, signed && i == 0, dimension.place());
    }
    return type;
  }

  IndexRange range(Bounds bounds) {
    VerilogExpression left = bounds.left();
    VerilogExpression right = bounds.right();
    if (left == null) {
      throw bounds.place().unsupported("an array with no size");
    }
    int first = reader.integer(left);
    if (right == null && first <= 0) {
      throw bounds.place().mistake("an array's size is " + first, "Make it 1 or more.");
    }
    IndexRange range =
        right == null ? new IndexRange(0, first - 1) : new IndexRange(first, reader.integer(right));
    HdlLimits.checkWidth(Math.abs((long) range.left() - range.right()) + 1, bounds.place());
    return range;
  }

  /** While this runs, the scope holds the enum with the members that are known so far. */
  DataType.Enumerated enumeration(VerilogType.Enumeration type) {
    if (reader.scope().enums().get(type) instanceof DataType.Enumerated known) {
      return known;
    }
    boolean plain = type.base() instanceof VerilogType.BuiltIn base && base.isAbsent();
    DataType base = plain ? DataType.INTEGER : of(type.base());
    DataType.Enumerated made = new DataType.Enumerated(base, new LinkedHashMap<>());
    reader.scope().enums().put(type, made);
    VerilogScope earlier = reader.scope().inner(null);
    Node next = Node.zero(base.width());
    for (VerilogType.Enumerator member : type.members()) {
      VerilogExpression value = member.value();
      next = value == null ? next : reader.in(earlier).constant(value, base);
      for (String name : names(member)) {
        made.members().put(name, next);
        earlier.bind(name, member.place(), new NameBinding.Constant(next, base));
        next = next.plus(Node.of(base.width(), 1));
      }
    }
    return made;
  }

  /** One name or, for {@code step[3]}, step0 to step2. */
  List<String> names(VerilogType.Enumerator member) {
    Bounds run = member.run();
    if (run == null) {
      return List.of(member.name());
    }
    IndexRange range = range(run);
    if (range.size() > HdlLimits.GENERATE_TURNS) {
      throw HdlLimits.exceeded(run.place(), HdlLimits.GENERATE_TURNS, "names", "Use fewer.");
    }
    return IntStream.range(0, range.size())
        .mapToObj(i -> member.name() + range.index(range.size() - 1 - i))
        .toList();
  }

  private DataType structure(VerilogType.Structure type) {
    List<DataType.Field> fields = new ArrayList<>();
    for (VerilogItem.Variables group : type.fields()) {
      for (VerilogItem.Declarator name : group.names()) {
        if (name.value() != null) {
          throw name.place().unsupported("a default value for a struct's field");
        }
        fields.add(new DataType.Field(name.name(), of(group.type(), name.unpacked()), 0));
      }
    }
    int width = 0;
    for (int i = fields.size() - 1; i >= 0; i--) {
      DataType.Field field = fields.get(i);
      int lo = type.union() ? 0 : width;
      fields.set(i, new DataType.Field(field.name(), field.type(), lo));
      width = Math.max(width, HdlLimits.checkWidth((long) lo + field.type().width(), type.place()));
    }
    return new DataType.Struct(fields, width, type.signed(), type.union());
  }
}
