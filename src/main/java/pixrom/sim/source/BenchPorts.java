package pixrom.sim.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.circuit.Shape;
import pixrom.circuit.UnitPort;
import pixrom.sim.wiring.TopPort;

/**
 * The top's elaborated ports, with what a bench needs from their text: the spelling of a VHDL type,
 * and whether the unit mentions them at all.
 */
final class BenchPorts {
  private BenchPorts() {}

  /**
   * @param whole the entity, and then its architectures
   * @param libraries the packages in sight
   */
  static List<TopPort> ofVhdl(
      List<UnitPort> ports, List<DesignUnit> whole, List<SourceTokens> libraries) {
    VhdlTypes types = new VhdlTypes(libraries);
    Set<String> used =
        whole.stream()
            .skip(1)
            .flatMap(body -> body.tokens().stream())
            .map(SourceToken::text)
            .collect(Collectors.toSet());
    Map<String, VhdlObject> declared = new HashMap<>();
    for (VhdlObject object : VhdlObject.clause(whole.get(0), "port")) {
      object.names().forEach(name -> declared.put(name.text(0), object));
    }
    return ports.stream()
        .filter(port -> declared.containsKey(key(port)))
        .map(port -> ofVhdl(port, Objects.requireNonNull(declared.get(key(port))), types, used))
        .toList();
  }

  private static String key(UnitPort port) {
    return SourceLexer.scan(port.name(), SourceLanguage.VHDL).text(0);
  }

  private static TopPort ofVhdl(
      UnitPort port, VhdlObject object, VhdlTypes types, Set<String> used) {
    SourceTokens type = types.resolve(object.type());
    TopPort.Kind kind = VhdlTypes.kind(type);
    Shape shape = port.signal().shape();
    Optional<TopPort.Range> range =
        kind == TopPort.Kind.INTEGER
            ? Optional.of(new TopPort.Range(shape.width() - 1, 0)).filter(bits -> type.size() > 1)
            : TopPort.Range.of(shape).filter(bits -> shape instanceof Shape.Vector);
    return new TopPort(
        port.name(),
        direction(port),
        kind,
        shape instanceof Shape.Vector || kind == TopPort.Kind.INTEGER,
        range,
        object.type().spelling(),
        used.contains(key(port)),
        object.value().size() > 0);
  }

  static List<TopPort> ofVerilog(List<UnitPort> ports, DesignUnit module) {
    SourceTokens tokens = module.tokens();
    Map<String, Integer> mentions = new HashMap<>();
    tokens.stream().forEach(token -> mentions.merge(token.text(), 1, Integer::sum));
    VerilogObject.statements(tokens).stream()
        .filter(statement -> statement.is(0, "input", "output", "inout"))
        .flatMap(statement -> VerilogObject.list(statement).stream())
        .filter(object -> object.value().size() == 0)
        .forEach(object -> mentions.merge(object.name().text(), -1, Integer::sum));
    VerilogObject.list(VerilogObject.portList(tokens)).stream()
        .filter(object -> object.value().size() == 0)
        .forEach(object -> mentions.merge(object.name().text(), -1, Integer::sum));
    boolean connectsAll =
        IntStream.range(0, tokens.size()).anyMatch(i -> tokens.is(i, ".") && tokens.is(i + 1, "*"));
    return ports.stream()
        .map(port -> ofVerilog(port, connectsAll || mentions.getOrDefault(port.name(), 1) > 0))
        .toList();
  }

  private static TopPort ofVerilog(UnitPort port, boolean used) {
    Shape shape = port.signal().shape();
    Optional<TopPort.Range> range = TopPort.Range.of(shape);
    return new TopPort(
        port.name().matches("[\\w$]+") ? port.name() : "\\" + port.name(),
        direction(port),
        shape instanceof Shape.Array ? TopPort.Kind.OTHER : TopPort.Kind.LOGIC,
        range.isPresent(),
        range,
        "",
        used,
        false);
  }

  private static TopPort.Direction direction(UnitPort port) {
    return switch (port.direction()) {
      case IN -> TopPort.Direction.IN;
      case OUT -> TopPort.Direction.OUT;
      case INOUT -> TopPort.Direction.EITHER;
    };
  }
}
