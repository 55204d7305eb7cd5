package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.sim.wiring.TopPort;

/** Reads the ports of a Verilog module, whether its header or its body declares them. */
final class VerilogPorts {
  private VerilogPorts() {}

  /**
   * @param libraries the packages and macros in sight
   */
  static List<TopPort> of(DesignUnit module, List<DesignUnit> libraries) {
    SourceTokens tokens = module.tokens();
    Constants constants = constants(module, libraries);
    List<VerilogObject> header = VerilogObject.list(VerilogObject.portList(tokens));
    Map<String, SourceTokens> laterTypes = new HashMap<>();
    Map<String, Integer> mentions = new HashMap<>();
    tokens.stream().forEach(token -> mentions.merge(token.text(), 1, Integer::sum));
    for (SourceTokens statement : VerilogObject.statements(tokens)) {
      if (statement.is(0, "input", "output", "inout")) {
        for (VerilogObject object : VerilogObject.list(statement)) {
          laterTypes.put(object.name().text(), object.type());
          mentions.merge(object.name().text(), object.value().size() > 0 ? 0 : -1, Integer::sum);
        }
      }
    }
    boolean connectsAll =
        IntStream.range(0, tokens.size()).anyMatch(i -> tokens.is(i, ".") && tokens.is(i + 1, "*"));
    List<TopPort> ports = new ArrayList<>();
    TopPort.Direction direction = TopPort.Direction.EITHER;
    for (VerilogObject object : header) {
      String name = object.name().text();
      SourceTokens type = laterTypes.getOrDefault(name, object.type());
      direction = direction(type).orElse(direction);
      int bracket = type.find(0, "[");
      ports.add(
          new TopPort(
              name,
              direction,
              object.dimensions().isEmpty() && !type.is(type.after(bracket), "[")
                  ? TopPort.Kind.LOGIC
                  : TopPort.Kind.OTHER,
              bracket < type.size()
                  || !type.last().text().matches("(in|out)put|inout|wire|reg|logic|bit|var|tri"),
              constants.range(type.inside(bracket).split(":")),
              "",
              mentions.getOrDefault(name, 0) > 1 || object.value().size() > 0 || connectsAll,
              false));
    }
    return ports;
  }

  private static Optional<TopPort.Direction> direction(SourceTokens type) {
    return switch (type.text(0)) {
      case "input" -> Optional.of(TopPort.Direction.IN);
      case "output" -> Optional.of(TopPort.Direction.OUT);
      case "inout" -> Optional.of(TopPort.Direction.EITHER);
      default -> Optional.empty();
    };
  }

  private static Constants constants(DesignUnit module, List<DesignUnit> libraries) {
    Map<String, SourceTokens> values = new HashMap<>();
    SourceTokens tokens = module.tokens();
    if (tokens.is(2, "#")) {
      define(tokens.inside(3), values);
    }
    for (DesignUnit unit : Stream.concat(Stream.of(module), libraries.stream()).toList()) {
      values.putIfAbsent(unit.key(), unit.tokens());
      VerilogObject.statements(unit.tokens()).stream()
          .filter(statement -> statement.is(0, "parameter", "localparam"))
          .forEach(statement -> define(statement, values));
    }
    return new Constants(values);
  }

  private static void define(SourceTokens parameters, Map<String, SourceTokens> values) {
    VerilogObject.list(parameters)
        .forEach(object -> values.putIfAbsent(object.name().text(), object.value()));
  }
}
