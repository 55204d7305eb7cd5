package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the ports of a VHDL entity. */
final class VhdlPorts {
  private VhdlPorts() {}

  /**
   * @param libraries the packages in sight
   * @param used the names that the entity's architecture mentions
   */
  static List<Port> of(Unit entity, List<Tokens> libraries, Set<String> used) {
    VhdlTypes types = new VhdlTypes(libraries);
    Constants constants = constants(entity, libraries);
    List<Port> ports = new ArrayList<>();
    for (VhdlObject object : VhdlObject.clause(entity, "port")) {
      Tokens type = types.resolve(object.type());
      Port.Kind kind = VhdlTypes.kind(type);
      for (Tokens name : object.names()) {
        ports.add(
            new Port(
                name.spelling(),
                direction(object.mode()),
                kind,
                VhdlTypes.isVector(type) || kind == Port.Kind.INTEGER,
                kind == Port.Kind.INTEGER
                    ? bitsOf(type, constants)
                    : range(type.inside(1), constants),
                object.type().spelling(),
                used.contains(name.text(0)),
                object.value().size() > 0));
      }
    }
    return ports;
  }

  private static Port.Direction direction(String mode) {
    return switch (mode) {
      case "in" -> Port.Direction.IN;
      case "inout" -> Port.Direction.EITHER;
      default -> Port.Direction.OUT;
    };
  }

  private static Constants constants(Unit entity, List<Tokens> libraries) {
    List<VhdlObject> objects = new ArrayList<>(VhdlObject.clause(entity, "generic"));
    for (Tokens library : libraries) {
      library.split(";", "is").stream()
          .filter(statement -> statement.is(0, "constant"))
          .forEach(statement -> objects.add(VhdlObject.of(statement)));
    }
    Map<String, Tokens> values = new HashMap<>();
    for (VhdlObject object : objects) {
      object.names().forEach(name -> values.putIfAbsent(name.text(0), object.value()));
    }
    return new Constants(values);
  }

  private static Optional<Port.Range> range(Tokens bounds, Constants constants) {
    return constants.range(bounds.split("to", "downto"));
  }

  /** The bits that synthesis gives to {@code integer range 0 to n}. */
  private static Optional<Port.Range> bitsOf(Tokens type, Constants constants) {
    return range(type.from(2), constants)
        .map(values -> Math.max(1, Math.max(values.left(), values.right())))
        .map(most -> new Port.Range(Integer.SIZE - 1 - Integer.numberOfLeadingZeros(most), 0));
  }
}
