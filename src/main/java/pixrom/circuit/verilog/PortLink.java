package pixrom.circuit.verilog;

import java.util.List;
import pixrom.circuit.Circuit;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;

/** Connects one port of an instance. */
final class PortLink {
  private final ExpressionReader reader;
  private final Circuit circuit;
  private final VerilogItem.Use use;
  private final UnitPort port;
  private final Signal signal;
  private final DataType type;

  PortLink(VerilogScope scope, VerilogItem.Use use, UnitPort port, DataType type) {
    this.reader = scope.reader(use.place());
    this.circuit = scope.circuit();
    this.use = use;
    this.port = port;
    this.signal = port.signal();
    this.type = type;
  }

  /** Synthesis tools tie an open input low. True if that may be a surprise. */
  boolean leaveOpen() {
    if (port.direction() != UnitPort.Direction.IN || isDrivenInside()) {
      return false;
    }
    circuit.drive(signal, port.whenOpen().orElse(Node.zero(signal.width())), use.place());
    return port.whenOpen().isEmpty() && reader.scope().session().named().contains(signal);
  }

  private boolean isDrivenInside() {
    return !circuit.drivers(signal).isEmpty();
  }

  /**
   * Connects the port.
   *
   * @param position of this instance among an array of so many, which may share a wide value out
   */
  void connect(VerilogExpression actual, int position, int count) {
    Place place = actual.place();
    boolean pattern = actual instanceof VerilogExpression.AssignmentPattern;
    int width = pattern ? type.width() : reader.term(actual).width();
    boolean shared = count > 1 && width == (long) count * type.width();
    int lo = shared ? position * type.width() : 0;
    PartSelects.Target target = pattern ? null : new PartSelects(reader).findTarget(actual);
    warnOfImplicitNet(actual);
    if (port.direction() == UnitPort.Direction.INOUT || (target != null && runsBackwards())) {
      Node net = reader.termLike(actual, type).value();
      circuit.join(signal, net.slice(lo, width - lo).resize(type.width(), false), place);
    } else if (port.direction() == UnitPort.Direction.IN) {
      Node value =
          shared
              ? reader.termLike(actual, type).value().slice(lo, type.width())
              : reader.assigned(actual, type);
      reader.procedure().schedule(Location.of(signal), value);
    } else if (target == null) {
      reader.scope().tolerate(place, "the output " + port.name() + " is connected to no net");
    } else if (shared) {
      Node padded =
          Node.concat(Node.floating(width - lo - type.width()), signal.read(), Node.floating(lo));
      target.write(padded, this::driveUnlessFloating);
    } else {
      Node value = reader.convert(Term.of(type, signal.read()), target.type(), place);
      target.write(value, reader.procedure()::schedule);
    }
    reader.procedure().finish();
  }

  private void driveUnlessFloating(Location location, Node value) {
    int lo = 0;
    for (Node part : value.op() == Op.CONCAT ? value.inputs() : List.of(value)) {
      if (part.op() != Op.FLOATING) {
        reader.procedure().schedule(location.slice(lo, part.width()), part);
      }
      lo += part.width();
    }
  }

  /** Tools let a value pass the wrong way through a port whose direction is declared wrongly. */
  private boolean runsBackwards() {
    if (port.direction() == UnitPort.Direction.IN) {
      return isDrivenInside();
    }
    return !isDrivenInside()
        && circuit.initialValue(signal).isEmpty()
        && reader.scope().session().named().contains(signal);
  }

  private void warnOfImplicitNet(VerilogExpression actual) {
    if (type.width() > 1
        && reader.binding(actual) instanceof NameBinding.Variable net
        && reader.scope().session().implicitNets().contains(net.signal())) {
      String message = "%s is not declared, so it is one bit wide, though the port %s has %d";
      reader
          .scope()
          .tolerate(
              actual.place(), message.formatted(net.signal().name(), port.name(), type.width()));
    }
  }
}
