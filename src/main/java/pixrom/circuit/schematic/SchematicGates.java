package pixrom.circuit.schematic;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.circuit.Circuit;
import pixrom.circuit.Location;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.syntax.schematic.Schematic;

/** Quartus's primitive symbols. On a bus, one stands for a row of them; this builds one bit. */
final class SchematicGates {
  private static final Pattern GATE = Pattern.compile("(B?)(N?)(AND|OR)(?:2|3|4|6|8|12)|XN?OR");
  private static final Pattern FLIP_FLOP = Pattern.compile("(?:D|T|JK|SR)FFE?");
  private static final Set<String> BUFFERS =
      Set.of(
          "WIRE",
          "LCELL",
          "SOFT",
          "GLOBAL",
          "CARRY",
          "CASCADE",
          "ROW_GLOBAL",
          "ALT_INBUF",
          "ALT_OUTBUF");
  private static final Set<String> OTHERS =
      Set.of("NOT", "EXP", "VCC", "GND", "TRI", "OPNDRN", "LATCH", "DLATCH", "21MUX");
  private static final Pattern PORT =
      Pattern.compile("(?i)IN\\d*|OUT|OE|CLK|CLRN|PRN|ENA|[1ABDIJKOQRSTY]");

  private SchematicGates() {}

  static String kind(Schematic.Symbol symbol) {
    return symbol.unit().toUpperCase(Locale.ROOT);
  }

  /** The unit behind a symbol. Quartus's MUX is told from the many that people write by its bus. */
  static String unit(Schematic.Symbol symbol) {
    boolean quartus =
        symbol.unit().equals("MUX")
            && symbol.terminals().stream().anyMatch(port -> port.name().equals("data[WIDTH-1..0]"));
    return quartus ? "quartus_mux" : symbol.unit();
  }

  /** A unit of the user's own can have a primitive's name, but hardly its ports too. */
  static boolean isGate(Schematic.Symbol symbol) {
    String kind = kind(symbol);
    boolean logic = GATE.matcher(kind).matches();
    return (logic
            || FLIP_FLOP.matcher(kind).matches()
            || BUFFERS.contains(kind)
            || OTHERS.contains(kind))
        && symbol.terminals().stream()
            .allMatch(
                port ->
                    logic ? port.name().matches("IN\\d+|OUT") : PORT.matcher(port.name()).matches())
        && symbol.terminals().stream().filter(port -> port.way() == Schematic.Way.OUTPUT).count()
            == 1;
  }

  /** Whether an input does nothing when it is high, and so may be left open. */
  static boolean restsHigh(String port) {
    return Set.of("CLRN", "PRN", "ENA", "OE").contains(port);
  }

  /**
   * @param inputs by their names in capitals
   */
  static Node output(
      Schematic.Symbol symbol, Map<String, Node> inputs, Namespace namespace, Circuit circuit) {
    String kind = kind(symbol);
    Function<String, Node> in = port -> inputs.getOrDefault(port, Node.of(restsHigh(port)));
    Node only = inputs.values().stream().findFirst().orElse(Node.FALSE);
    Matcher gate = GATE.matcher(kind);
    if (gate.matches()) {
      return logic(gate, inputs.isEmpty() ? List.of(only) : List.copyOf(inputs.values()));
    } else if (kind.endsWith("LATCH") || FLIP_FLOP.matcher(kind).matches()) {
      Signal q = namespace.signal(symbol.instance(), Shape.BIT, symbol.place());
      store(kind, q, in, circuit);
      return q.read();
    }
    return switch (kind) {
      case "VCC", "GND" -> Node.of(kind.equals("VCC"));
      case "NOT", "EXP" -> only.not();
      case "TRI" -> in.apply("OE").mux(in.apply("IN"), Node.floating(1));
      case "OPNDRN" -> only.mux(Node.floating(1), Node.FALSE);
      case "21MUX" -> in.apply("S").mux(in.apply("A"), in.apply("B"));
      default -> only;
    };
  }

  /** A B in front inverts the inputs, and an N the output. */
  private static Node logic(Matcher gate, List<Node> inputs) {
    if (gate.group(3) == null) {
      Node odd = Node.reduce(inputs, Node::xor);
      return gate.group().equals("XOR") ? odd : odd.not();
    }
    List<Node> seen = gate.group(1).isEmpty() ? inputs : inputs.stream().map(Node::not).toList();
    Node value = Node.reduce(seen, gate.group(3).equals("AND") ? Node::and : Node::or);
    return gate.group(2).isEmpty() ? value : value.not();
  }

  private static void store(String kind, Signal q, Function<String, Node> in, Circuit circuit) {
    Node old = q.read();
    Node next =
        switch (kind.charAt(0)) {
          case 'T' -> old.xor(in.apply("T"));
          case 'J' -> old.mux(in.apply("K").not(), in.apply("J"));
          case 'S' -> old.mux(in.apply("R").not(), in.apply("S"));
          default -> in.apply("D");
        };
    Node clear = in.apply("CLRN").not();
    Node preset = in.apply("PRN").not();
    Node forced = clear.or(preset);
    Node moment =
        kind.endsWith("LATCH")
            ? Node.TRUE
            : in.apply("CLK").rises().or(clear.becomesTrue()).or(preset.becomesTrue());
    Procedure process = circuit.procedure(q.place());
    process.when(
        moment,
        () ->
            process.when(
                forced,
                () -> process.schedule(Location.of(q), clear.not()),
                () -> process.when(in.apply("ENA"), () -> process.schedule(Location.of(q), next))));
    process.finish();
  }
}
