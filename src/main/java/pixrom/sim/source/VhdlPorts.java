package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.sim.wiring.TopPort;

/** Reads the ports of a VHDL entity. */
final class VhdlPorts {
  private VhdlPorts() {}

  /**
   * @param libraries the packages in sight
   * @param used the names that the entity's architecture mentions
   */
  static List<TopPort> of(DesignUnit entity, List<SourceTokens> libraries, Set<String> used) {
    VhdlTypes types = new VhdlTypes(libraries);
    Constants constants = constants(entity, libraries);
    List<TopPort> ports = new ArrayList<>();
    for (VhdlObject object : VhdlObject.clause(entity, "port")) {
      SourceTokens type = types.resolve(object.type());
      TopPort.Kind kind = VhdlTypes.kind(type);
      for (SourceTokens name : object.names()) {
        ports.add(
            new TopPort(
                name.spelling(),
                direction(object.mode()),
                kind,
                VhdlTypes.isVector(type) || kind == TopPort.Kind.INTEGER,
                kind == TopPort.Kind.INTEGER
                    ? bitsOf(type, constants)
                    : range(type.inside(1), constants),
                object.type().spelling(),
                used.contains(name.text(0)),
                object.value().size() > 0));
      }
    }
    return ports;
  }

  private static TopPort.Direction direction(String mode) {
    return switch (mode) {
      case "in" -> TopPort.Direction.IN;
      case "inout" -> TopPort.Direction.EITHER;
      default -> TopPort.Direction.OUT;
    };
  }

  private static Constants constants(DesignUnit entity, List<SourceTokens> libraries) {
    List<VhdlObject> objects = new ArrayList<>(VhdlObject.clause(entity, "generic"));
    for (SourceTokens library : libraries) {
      library.split(";", "is").stream()
          .filter(statement -> statement.is(0, "constant"))
          .forEach(statement -> objects.add(VhdlObject.of(statement)));
    }
    Map<String, SourceTokens> values = new HashMap<>();
    for (VhdlObject object : objects) {
      object.names().forEach(name -> values.putIfAbsent(name.text(0), object.value()));
    }
    return new Constants(values);
  }

  private static Optional<TopPort.Range> range(SourceTokens bounds, Constants constants) {
    return constants.range(bounds.split("to", "downto"));
  }

  /** The bits that synthesis gives to {@code integer range 0 to n}. */
  private static Optional<TopPort.Range> bitsOf(SourceTokens type, Constants constants) {
    return range(type.from(2), constants)
        .map(values -> Math.max(1, Math.max(values.left(), values.right())))
        .map(most -> new TopPort.Range(Integer.SIZE - 1 - Integer.numberOfLeadingZeros(most), 0));
  }
}
