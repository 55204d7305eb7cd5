package pixrom.circuit.vhdl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Handle;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;

/**
 * A port of an instance, as a port map sees it.
 *
 * @param type null where the unit is in another language and no component describes it
 */
record FormalPort(UnitPort port, @Nullable VhdlType type) {
  /**
   * What a port will be connected to. A port with no bounds takes them from it.
   *
   * @param actual gives its type, where the port's is the one given; null if that is not known
   */
  record Peer(Instantiation.Connection connection, Function<VhdlType, @Nullable VhdlType> actual) {}

  String key() {
    return port.name().toLowerCase(Locale.ROOT);
  }

  static UnitPort.Direction direction(Mode mode) {
    return switch (mode) {
      case IN -> UnitPort.Direction.IN;
      case OUT, BUFFER -> UnitPort.Direction.OUT;
      case INOUT -> UnitPort.Direction.INOUT;
    };
  }

  static Optional<Peer> peerOf(Data port, int position, List<Peer> peers) {
    return IntStream.range(0, peers.size())
        .filter(
            n -> {
              String name = peers.get(n).connection.name();
              return name.isEmpty() ? n == position : name.equalsIgnoreCase(port.name().key());
            })
        .mapToObj(peers::get)
        .findFirst();
  }

  /** The subtype of a declared port, with all its bounds. */
  static VhdlType typeOf(Site site, Data port, int position, List<Peer> peers) {
    VhdlType type = site.type(port.type());
    Place place = port.name().place();
    if (type instanceof Handle) {
      throw place.unsupported("a port of type " + type.name());
    } else if (type.isConstrained()) {
      return type;
    }
    Peer peer = peerOf(port, position, peers).orElse(null);
    VhdlType actual = peer == null ? null : peer.actual.apply(type);
    if (actual != null && (type.admits(actual) || areTwins(type, actual))) {
      return Fitting.complete(type, actual, place);
    } else if (peer != null && peer.connection.width() > 0 && type.isVector()) {
      return ((Array) type).with(Bounds.downFrom(peer.connection.width()), place);
    }
    return Subtypes.constrained(
        port.initial() == null ? type : site.fitted(port.initial(), type).type(), port.name());
  }

  /** Whether two array types come of one declaration that was copied from file to file. */
  static boolean areTwins(VhdlType one, VhdlType other) {
    return !one.admits(other)
        && one instanceof Array a
        && other instanceof Array b
        && a.name().equalsIgnoreCase(b.name())
        && a.element().width() == b.element().width()
        && (a.element().admits(b.element()) || areTwins(a.element(), b.element()));
  }

  static Optional<Node> whenOpen(Site site, Data port, VhdlType type) {
    return Optional.ofNullable(port.initial())
        .map(value -> Fitting.stored(site.fitted(value, type), type));
  }

  /** This port as one of another name and type, widened or cut if need be. */
  FormalPort seenAs(Site site, String name, VhdlType view, Place place) {
    Signal own = port.signal();
    if (type != null && type instanceof Scalar && view.admits(type)) {
      return new FormalPort(new UnitPort(name, port.direction(), own, port.whenOpen()), type);
    }
    if (type != null && areTwins(type, view)) {
      site.tolerate(place, "two types called " + type.name() + " were taken as one");
    }
    Signal seen = own;
    if (view.width() != own.width()) {
      if (!view.is(Kind.INTEGER)) {
        site.tolerate(
            place,
            "the port "
                + name
                + " has "
                + own.width()
                + " bits, but is connected as "
                + view.width()
                + "; their low bits were joined");
      }
      seen = Signal.hidden(own.path(), view.width(), place);
      boolean signed = view.is(Kind.SIGNED) || (view instanceof Scalar scalar && scalar.isSigned());
      Circuit circuit = site.design().circuit();
      switch (port.direction()) {
        case IN -> circuit.drive(own, seen.read().resize(own.width(), signed), place);
        case OUT -> circuit.drive(seen, own.read().resize(view.width(), port.signed()), place);
        case INOUT -> circuit.join(own, seen.read().resize(own.width(), false), place);
      }
    }
    Optional<Node> whenOpen = port.whenOpen().map(value -> value.resize(view.width(), false));
    return new FormalPort(new UnitPort(name, port.direction(), seen, whenOpen), view);
  }
}
