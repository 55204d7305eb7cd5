package pixrom.circuit.lucid;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidItem;
import pixrom.syntax.lucid.LucidVersion;

/** The names of a module, a global or a block, and the declarations that need no hardware. */
final class LucidScope {
  private final Function<String, @Nullable LucidName> outer;
  private final Map<String, LucidName> names = new HashMap<>();
  private final LucidVersion version;
  private final Circuit circuit;

  LucidScope(Function<String, @Nullable LucidName> outer, LucidVersion version, Circuit circuit) {
    this.outer = outer;
    this.version = version;
    this.circuit = circuit;
  }

  LucidScope inner() {
    return new LucidScope(this::find, version, circuit);
  }

  LucidVersion version() {
    return version;
  }

  Circuit circuit() {
    return circuit;
  }

  @Nullable LucidName own(String name) {
    return names.get(name);
  }

  @Nullable LucidName find(String name) {
    LucidName found = names.get(name);
    return found != null ? found : outer.apply(name);
  }

  void declare(String name, LucidName meaning, Place place) {
    if (names.put(name, meaning) != null) {
      throw place.mistake(name + " is declared twice", "Rename one of them.");
    }
  }

  /** An expression outside any {@code always} block. */
  LucidValue read(LucidExpression expression) {
    return new LucidReader(this, circuit.procedure(expression.place())).value(expression);
  }

  /** Declares a constant, a struct or an enum; false for any other item. */
  boolean define(LucidItem item, Namespace namespace) {
    if (item instanceof LucidItem.Constant constant) {
      defineConstant(constant.name(), read(constant.value()), constant.place(), namespace);
    } else if (item instanceof LucidItem.Struct struct) {
      List<LucidType.Member> members =
          struct.members().stream()
              .map(member -> new LucidType.Member(member.name(), typeOf(member)))
              .toList();
      HdlLimits.checkWidth(
          members.stream().mapToLong(member -> member.type().width()).sum(), struct.place());
      declare(
          struct.name(),
          new LucidName.Type(new LucidType(List.of(), members, false)),
          struct.place());
    } else if (item instanceof LucidItem.Enumeration states) {
      declare(
          states.name(),
          new LucidName.Bundle(states(states.values(), true)::get, stateType(states.values())),
          states.place());
    } else {
      return false;
    }
    return true;
  }

  void defineConstant(String name, LucidValue value, Place place, Namespace namespace) {
    Node bits = value.node();
    if (!bits.twoState().isConstant()) {
      throw place.mistake(
          name + " is not a constant", "Use only literals, constants and parameters in it.");
    }
    declare(
        name,
        new LucidName.Value(value.folded() ? value : LucidValue.constant(value.type(), bits)),
        place);
    namespace.constant(name, value.type().shape(), bits.twoState().bits(), place);
  }

  static LucidType stateType(List<String> states) {
    return LucidType.vector(LucidValue.bitsFor(BigInteger.valueOf(states.size() - 1L)), false);
  }

  /** Each name's number, counted from 0. */
  static Map<String, LucidName> states(List<String> names, boolean folded) {
    LucidType type = stateType(names);
    Map<String, LucidName> states = new HashMap<>();
    for (int code = 0; code < names.size(); code++) {
      Node bits = Node.of(type.width(), code);
      states.put(
          names.get(code),
          new LucidName.Value(
              folded ? LucidValue.constant(type, bits) : LucidValue.of(type, bits)));
    }
    return states;
  }

  LucidType typeOf(LucidItem.Declarator declared) {
    LucidType element =
        declared.struct().isEmpty() ? LucidType.BIT : struct(declared.struct(), declared.place());
    return arrayOf(element, declared).withSign(declared.signed());
  }

  LucidType arrayOf(LucidType element, LucidItem.Declarator declared) {
    LucidType type = element;
    for (int i = declared.sizes().size() - 1; i >= 0; i--) {
      LucidExpression size = declared.sizes().get(i);
      int count = read(size).count(size.place());
      if (count == 0) {
        throw size.place().mistake(declared.name() + " has a size of 0", "Make it 1 or more.");
      }
      type = type.times(count, size.place());
    }
    return type;
  }

  LucidType struct(List<String> path, Place place) {
    LucidName found = find(path.get(0));
    if (path.size() == 2 && found instanceof LucidName.Bundle global) {
      found = global.parts().apply(path.get(1));
    }
    if (found instanceof LucidName.Type struct) {
      return struct.type();
    }
    throw place.mistake(
        "no struct is called " + String.join(".", path), "Declare it, or add its global's file.");
  }
}
