package pixrom.circuit.lucid;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidVersion;

/**
 * Works out expressions with no module round them, as V2 does. A number that has an X or a Z, or
 * more digits than its size holds, is refused: in a picture it is a slip.
 */
public final class LucidConstants {
  private final Map<String, LucidName> names = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final LucidReader reader;

  /**
   * One vector of bits, or an array of them.
   *
   * @param sizes the array's dimensions, outermost first; none for a vector
   * @param width of one vector
   * @param bits with index 0 lowest, which is the last one written between braces
   */
  public record Value(List<Integer> sizes, int width, Bits bits, boolean signed) {
    public boolean isArray() {
      return !sizes.isEmpty();
    }

    /** How many vectors it has. */
    public int words() {
      return bits.width() / Math.max(1, width);
    }

    /** All the bits as one number. */
    public BigInteger number() {
      return signed ? bits.signed() : bits.unsigned();
    }
  }

  public LucidConstants() {
    Circuit circuit = new Circuit();
    reader =
        new LucidReader(
            new LucidScope(this::find, LucidVersion.V2, circuit),
            circuit.procedure(Place.NOWHERE),
            true);
  }

  private @Nullable LucidName find(String name) {
    used.add(name);
    return names.get(name);
  }

  public Value of(LucidExpression expression) {
    return shown(reader.value(expression), expression.place());
  }

  /** Gives a constant its value, in place of any that it had. If that is refused it has none. */
  public Value define(String name, LucidExpression expression) {
    LucidValue value;
    try {
      value = reader.value(expression);
    } finally {
      forget(name);
    }
    Value shown = shown(value, expression.place());
    names.put(name, new LucidName.Value(LucidValue.constant(value.type(), value.node())));
    return shown;
  }

  public void forget(String name) {
    names.remove(name);
  }

  /** Makes a name a signal that has this value. */
  public void assume(String name, int width, int value) {
    names.put(
        name,
        new LucidName.Value(LucidValue.of(LucidType.vector(width, false), Node.of(width, value))));
  }

  /** Whether an expression has named this. */
  public boolean hasUsed(String name) {
    return used.contains(name);
  }

  private static Value shown(LucidValue value, Place place) {
    Node node = value.node();
    if (!node.isConstant()) {
      throw place.mistake("this has no definite value", "See that it does not divide by zero.");
    }
    List<Integer> sizes = value.type().sizes();
    int inner = sizes.size() - 1;
    return inner < 1
        ? new Value(List.of(), node.width(), node.bits(), value.signed())
        : new Value(sizes.subList(0, inner), sizes.get(inner), node.bits(), false);
  }
}
