package pixrom.circuit.lucid;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.circuit.Circuit;
import pixrom.circuit.Location;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidItem;

/** A dff or an fsm. It keeps its value unless its {@code d} is assigned. */
final class LucidRegister {
  private final LucidScope scope;
  private final LucidItem.Register item;
  private final Map<String, LucidName> states;
  private final Map<String, LucidExpression> connected = new HashMap<>();
  private final Signal d;
  private final Signal q;

  LucidRegister(LucidItem.Register item, LucidScope scope, Namespace namespace) {
    this.scope = scope;
    this.item = item;
    LucidItem.Declarator declared = item.declared();
    states = LucidScope.states(item.states(), false);
    LucidType type =
        states.isEmpty()
            ? scope.typeOf(declared)
            : scope.arrayOf(LucidScope.stateType(item.states()), declared);
    q = namespace.signal(declared.name(), type.shape(), declared.place());
    d = namespace.signal(declared.name() + ".d", type.shape(), declared.place());
    Map<String, LucidName> parts = new HashMap<>(states);
    parts.put("d", LucidName.Stored.of(d, type, LucidName.Access.WRITE));
    parts.put("q", LucidName.Stored.of(q, type, LucidName.Access.READ));
    scope.declare(declared.name(), new LucidName.Bundle(parts::get, type), declared.place());
    for (LucidItem.Connection connection : item.connections()) {
      Set<String> known =
          connection.parameter() ? Set.of("INIT", "IOB") : Set.of("clk", "rst", "arst", "d");
      if (!known.contains(connection.name())) {
        throw connection
            .place()
            .mistake(
                "a dff has no " + connection.name(), "Connect .clk, .rst or .arst, and set #INIT.");
      }
      connected.put(connection.name(), connection.value());
    }
  }

  /** Starts a block that assigns it. */
  void hold(Procedure process) {
    process.assign(Location.of(d), q.read());
  }

  void build(boolean assigned) {
    Circuit circuit = scope.circuit();
    Place place = q.place();
    Node clock =
        level("clk")
            .orElseThrow(() -> place.mistake(q.name() + " has no clock", "Connect its .clk."));
    LucidExpression input = connected.get("d");
    if (input != null || !assigned) {
      circuit.drive(d, input == null ? q.read() : scope.read(input).fitted(d.width()), place);
    }
    Node start = start();
    circuit.initialise(q, start.bits());
    Node atOnce = level("arst").orElse(Node.FALSE);
    Node reset = level("rst").orElse(Node.FALSE).or(atOnce);
    Procedure process = circuit.procedure(place);
    process.when(
        atOnce.isZero() ? clock.rises() : clock.rises().or(atOnce.becomesTrue()),
        () -> process.schedule(Location.of(q), reset.mux(start, d.read())));
    process.finish();
  }

  private Optional<Node> level(String port) {
    return Optional.ofNullable(connected.get(port)).map(value -> scope.read(value).fitted(1));
  }

  private Node start() {
    LucidExpression given = connected.get("INIT");
    if (given == null) {
      return Node.zero(q.width());
    }
    LucidScope withStates = scope.inner();
    states.forEach((name, state) -> withStates.declare(name, state, given.place()));
    Node start = withStates.read(given).fitted(q.width()).twoState();
    if (!start.isConstant()) {
      throw given
          .place()
          .mistake(
              "the INIT of " + item.declared().name() + " is not a constant",
              "Use only literals, constants and parameters in it.");
    }
    return start;
  }
}
