package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the ports of a Verilog module, whether its header or its body declares them. */
final class VerilogPorts {
  private VerilogPorts() {}

  /**
   * @param libraries the packages and macros in sight
   */
  static List<Port> of(Unit module, List<Unit> libraries) {
    Tokens tokens = module.tokens();
    Constants constants = constants(module, libraries);
    List<VerilogObject> header = VerilogObject.list(VerilogObject.portList(tokens));
    Map<String, Tokens> laterTypes = new HashMap<>();
    Map<String, Integer> mentions = new HashMap<>();
    tokens.stream().forEach(token -> mentions.merge(token.text(), 1, Integer::sum));
    for (Tokens statement : VerilogObject.statements(tokens)) {
      if (statement.is(0, "input", "output", "inout")) {
        for (VerilogObject object : VerilogObject.list(statement)) {
          laterTypes.put(object.name().text(), object.type());
          mentions.merge(object.name().text(), object.value().size() > 0 ? 0 : -1, Integer::sum);
        }
      }
    }
    boolean connectsAll =
        IntStream.range(0, tokens.size()).anyMatch(i -> tokens.is(i, ".") && tokens.is(i + 1, "*"));
    List<Port> ports = new ArrayList<>();
    Port.Direction direction = Port.Direction.EITHER;
    for (VerilogObject object : header) {
      String name = object.name().text();
      Tokens type = laterTypes.getOrDefault(name, object.type());
      direction = direction(type).orElse(direction);
      int bracket = type.find(0, "[");
      ports.add(
          new Port(
              name,
              direction,
              object.dimensions().isEmpty() && !type.is(type.after(bracket), "[")
                  ? Port.Kind.LOGIC
                  : Port.Kind.OTHER,
              bracket < type.size()
                  || !type.last().text().matches("(in|out)put|inout|wire|reg|logic|bit|var|tri"),
              constants.range(type.inside(bracket).split(":")),
              "",
              mentions.getOrDefault(name, 0) > 1 || object.value().size() > 0 || connectsAll,
              false));
    }
    return ports;
  }

  private static Optional<Port.Direction> direction(Tokens type) {
    return switch (type.text(0)) {
      case "input" -> Optional.of(Port.Direction.IN);
      case "output" -> Optional.of(Port.Direction.OUT);
      case "inout" -> Optional.of(Port.Direction.EITHER);
      default -> Optional.empty();
    };
  }

  private static Constants constants(Unit module, List<Unit> libraries) {
    Map<String, Tokens> values = new HashMap<>();
    Tokens tokens = module.tokens();
    if (tokens.is(2, "#")) {
      define(tokens.inside(3), values);
    }
    for (Unit unit : Stream.concat(Stream.of(module), libraries.stream()).toList()) {
      values.putIfAbsent(unit.key(), unit.tokens());
      VerilogObject.statements(unit.tokens()).stream()
          .filter(statement -> statement.is(0, "parameter", "localparam"))
          .forEach(statement -> define(statement, values));
    }
    return new Constants(values);
  }

  private static void define(Tokens parameters, Map<String, Tokens> values) {
    VerilogObject.list(parameters)
        .forEach(object -> values.putIfAbsent(object.name().text(), object.value()));
  }
}
