package pixrom.circuit.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;

/** Reads expressions, at some point of a process. */
final class LucidReader {
  private static final int FREE_BITS = 1 << 10;
  private static final int COPY_STEPS = 4;

  private final LucidScope scope;
  private final Procedure process;
  private final LucidOperators operators;
  private final LucidSelection selection;
  private final boolean exact;

  /** Whether the operand that is being read is one that counts, as a ?: or an && decides. */
  private Supplier<Node> counts = () -> Node.TRUE;

  LucidReader(LucidScope scope, Procedure process) {
    this(scope, process, false);
  }

  /**
   * @param exact whether a number must be all digits, and fit its size
   */
  LucidReader(LucidScope scope, Procedure process, boolean exact) {
    this.exact = exact;
    this.scope = scope;
    this.process = process;
    operators = new LucidOperators(scope.version());
    selection = new LucidSelection(scope, this);
  }

  LucidSelection selection() {
    return selection;
  }

  void report(Event.Kind kind, Place place, Node condition, String message) {
    if (!condition.isZero()) {
      process.report(Event.of(kind, place, condition.and(counts.get()), message));
    }
  }

  /** Names and repeats let a short text ask for any amount of work, so wide values are counted. */
  LucidValue value(LucidExpression written) {
    LucidValue value = read(written);
    if (value.width() > FREE_BITS) {
      scope.circuit().spend(value.width() / Long.SIZE, written.place());
    }
    return value;
  }

  private LucidValue read(LucidExpression written) {
    if (written instanceof LucidExpression.Literal literal) {
      return LucidNumbers.of(literal, scope.version(), exact);
    } else if (written instanceof LucidExpression.Group group) {
      return value(group.inner()).bracketed();
    } else if (written instanceof LucidExpression.Unary unary) {
      return operators.unary(unary, value(unary.operand()));
    } else if (written instanceof LucidExpression.Binary binary) {
      return binary(binary);
    } else if (written instanceof LucidExpression.Choice choice) {
      LucidValue condition = value(choice.condition());
      Node chosen = condition.isTrue();
      return operators.choice(
          chosen,
          condition.folded(),
          valueIf(() -> chosen, choice.then()),
          valueIf(chosen::not, choice.otherwise()));
    } else if (written instanceof LucidExpression.Braces braces) {
      return braces(braces);
    } else if (written instanceof LucidExpression.Copies copies) {
      return copies(copies);
    } else if (written instanceof LucidExpression.StructValue struct) {
      return struct(struct);
    } else if (written instanceof LucidExpression.Call call) {
      return new LucidFunctions(this, call).value();
    }
    return named(written);
  }

  private LucidValue valueIf(Supplier<Node> condition, LucidExpression written) {
    Supplier<Node> outer = counts;
    counts = () -> outer.get().and(condition.get());
    LucidValue value = value(written);
    counts = outer;
    return value;
  }

  private LucidValue binary(LucidExpression.Binary binary) {
    LucidValue left = value(binary.left());
    LucidValue right =
        switch (binary.operator()) {
          case "&&" -> valueIf(left::isTrue, binary.right());
          case "||" -> valueIf(() -> left.isTrue().not(), binary.right());
          default -> value(binary.right());
        };
    return operators.binary(binary.operator(), left, right, binary.place());
  }

  private LucidValue named(LucidExpression written) {
    LucidName found = selection.find(written, false);
    if (found instanceof LucidName.Bundle inout
        && inout.parts().apply("enable") != null
        && inout.parts().apply("read") instanceof LucidName.Stored pin
        && pin.access() == LucidName.Access.PIN) {
      // One of V1's inouts, passed on whole to an instance.
      found = pin;
    }
    if (found instanceof LucidName.Value value) {
      return value.value();
    } else if (found instanceof LucidName.Stored stored) {
      Location at = stored.location();
      return LucidValue.of(
          stored.type(), stored.access() == LucidName.Access.PIN ? at.read() : process.read(at));
    }
    throw written.place().mistake("this is not a value", "Name one of its parts, as in counter.q.");
  }

  private LucidValue braces(LucidExpression.Braces braces) {
    List<Node> nodes = new ArrayList<>(braces.parts().size());
    LucidType element = null;
    long count = 0;
    boolean folded = true;
    for (LucidExpression written : braces.parts()) {
      LucidValue part = value(written);
      LucidType own = braces.joined() ? part.type().element() : asElement(part.type());
      if (element != null
          && (own.width() != element.width() || own.sizes().size() != element.sizes().size())) {
        throw written
            .place()
            .mistake(
                "this element's size is not that of the ones before it",
                "Give each the same size, as in 8d5.");
      }
      element = own;
      count += braces.joined() ? part.type().count() : 1;
      folded &= part.folded();
      nodes.add(part.node());
    }
    LucidType type = Objects.requireNonNull(element).times(count, braces.place());
    return folded
        ? LucidValue.constant(type, Node.concat(nodes))
        : LucidValue.of(type, Node.concat(nodes));
  }

  private static LucidType asElement(LucidType type) {
    return type.isNumber() ? LucidType.vector(type.width(), false) : type.withSign(false);
  }

  private LucidValue copies(LucidExpression.Copies copies) {
    int times = value(copies.count()).count(copies.place());
    LucidValue value = value(copies.value());
    LucidType type =
        value.type().element().times((long) times * value.type().count(), copies.place());
    scope.circuit().spend(times * COPY_STEPS, copies.place());
    return value.becoming(type, times == 0 ? Node.zero(0) : value.node().repeat(times));
  }

  private LucidValue struct(LucidExpression.StructValue written) {
    LucidType type = scope.struct(written.struct(), written.place());
    List<String> names = type.members().stream().map(LucidType.Member::name).toList();
    if (!written.members().keySet().equals(Set.copyOf(names))) {
      throw written
          .place()
          .mistake(
              "these are not the struct's members",
              "Give each of " + String.join(", ", names) + ".");
    }
    List<Node> nodes = new ArrayList<>();
    for (LucidType.Member member : type.members()) {
      nodes.add(
          value(Objects.requireNonNull(written.members().get(member.name())))
              .fitted(member.type().width()));
    }
    return LucidValue.constant(type, Node.concat(nodes));
  }
}
