package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogItem.Declarator;
import pixrom.syntax.verilog.VerilogItem.Variables;
import pixrom.syntax.verilog.VerilogType;

/** A net, a variable or a port, with all that its one or more declarations say of it. */
final class DeclaredName {
  private record Mention(Variables group, Declarator name) {}

  private static final Set<String> NETS =
      Set.of("wire", "tri", "tri0", "tri1", "uwire", "supply0", "supply1");
  private static final Set<String> TWO_STATE = Set.of("bit", "byte", "shortint", "int", "longint");

  private final List<Mention> mentions = new ArrayList<>(1);

  private DeclaredName() {}

  /** Those that some items declare, in order. */
  static Map<String, DeclaredName> among(List<VerilogItem> items) {
    Map<String, DeclaredName> all = new LinkedHashMap<>();
    for (VerilogItem item : items) {
      if (item instanceof Variables group) {
        for (Declarator name : group.names()) {
          DeclaredName declared = all.computeIfAbsent(name.name(), key -> new DeclaredName());
          declared.mentions.add(new Mention(group, name));
        }
      }
    }
    return all;
  }

  Declarator declarator() {
    return mentions.get(0).name;
  }

  String name() {
    return declarator().name();
  }

  Place place() {
    return declarator().place();
  }

  VerilogType writtenType() {
    return mentions.get(0).group.type();
  }

  String direction() {
    return first(Variables::direction);
  }

  String storage() {
    return first(Variables::storage);
  }

  String initFile() {
    return first(group -> Objects.requireNonNullElse(group.initFile(), ""));
  }

  private String first(Function<Variables, String> word) {
    for (Mention mention : mentions) {
      if (!word.apply(mention.group).isEmpty()) {
        return word.apply(mention.group);
      }
    }
    return "";
  }

  /** Whether its value is a continuous assignment and not only a start. */
  boolean isNet() {
    return NETS.contains(storage());
  }

  boolean startsAtZero() {
    return writtenType() instanceof VerilogType.BuiltIn type && TWO_STATE.contains(type.keyword());
  }

  @Nullable VerilogExpression value() {
    VerilogExpression value = null;
    for (Mention mention : mentions) {
      value = mention.name.value() != null ? mention.name.value() : value;
    }
    return value;
  }

  /** Where declarations differ the widest counts, as in {@code output q; reg [3:0] q;}. */
  DataType type(ExpressionReader reader) {
    DataType type = null;
    boolean signed = false;
    for (Mention mention : mentions) {
      DataType next = reader.types().of(mention.group.type(), unpacked(mention.name));
      if (type != null && type.width() != next.width()) {
        int width = Math.max(type.width(), next.width());
        String message = name() + " is declared with two widths, and was given " + width + " bits";
        reader.scope().tolerate(mention.name.place(), message);
      }
      type = type == null || next.width() >= type.width() ? next : type;
      signed |= next.signed();
    }
    Objects.requireNonNull(type);
    if (signed && !type.signed() && !type.isUnpacked()) {
      DataType.Array array = type.asArray();
      return new DataType.Array(array.range(), array.element(), array.width(), true, true);
    }
    return type;
  }

  /** Its dimensions. One that is left open takes its size from the value. */
  static List<VerilogType.Bounds> unpacked(Declarator name) {
    List<VerilogType.Bounds> bounds = name.unpacked();
    if (bounds.isEmpty() || bounds.get(0).left() != null) {
      return bounds;
    }
    int size;
    if (name.value() instanceof VerilogExpression.AssignmentPattern pattern
        && pattern.count() == null
        && pattern.entries().get(0).key() == null) {
      size = pattern.entries().size();
    } else if (name.value() instanceof VerilogExpression.Concatenation whole) {
      size = whole.parts().size();
    } else {
      return bounds;
    }
    List<VerilogType.Bounds> sized = new ArrayList<>(bounds);
    VerilogExpression count = new VerilogExpression.RealLiteral(name.place(), size);
    sized.set(0, new VerilogType.Bounds(name.place(), count, null));
    return sized;
  }
}
