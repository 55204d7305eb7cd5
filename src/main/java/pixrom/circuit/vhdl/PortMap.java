package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;
import pixrom.syntax.vhdl.VhdlExpression.Selected;

/** Connects an instance's ports. */
final class PortMap {
  private final Site site;
  private final List<Association> items;
  private final Name unit;

  PortMap(Site site, List<Association> items, Name unit) {
    this.site = site;
    this.items = items;
    this.unit = unit;
  }

  /** The names that a formal part may mean: {@code q} in {@code q(3)} or {@code to_integer(q)}. */
  private static Stream<Name> roots(VhdlExpression formal) {
    if (formal instanceof Applied applied) {
      return Stream.concat(roots(applied.prefix()), roots(applied.arguments().get(0).value()));
    } else if (formal instanceof Selected selected) {
      return roots(selected.prefix());
    }
    return formal instanceof Name name ? Stream.of(name) : Stream.empty();
  }

  private static boolean isWhole(Association item) {
    return item.choices().isEmpty() || item.choices().get(0) instanceof Name;
  }

  boolean connects(String port, int position) {
    return IntStream.range(0, items.size())
        .filter(n -> !(items.get(n).value() instanceof Open))
        .anyMatch(
            n ->
                items.get(n).choices().isEmpty()
                    ? n == position
                    : roots(items.get(n).choices().get(0))
                        .anyMatch(root -> root.key().equalsIgnoreCase(port)));
  }

  List<FormalPort.Peer> peers() {
    return items.stream().map(this::peer).toList();
  }

  private FormalPort.Peer peer(Association item) {
    String name =
        item.choices().stream().flatMap(PortMap::roots).findFirst().map(Name::spelling).orElse("");
    if (!isWhole(item) || item.value() instanceof Open) {
      return new FormalPort.Peer(
          new Instantiation.Connection(name, 0, Optional.empty()), formal -> null);
    }
    Meaning actual = site.meaning(item.value());
    VhdlType type = typeOf(actual, item.value().place());
    boolean input = !(actual instanceof Part part) || part.mode() == Mode.IN;
    return new FormalPort.Peer(
        new Instantiation.Connection(
            name,
            type == null ? 0 : type.width(),
            input ? Optional.of(UnitPort.Direction.IN) : Optional.empty()),
        formal ->
            actual instanceof Pending pending && pending.fits().test(formal)
                ? pending.as().apply(formal).type()
                : type);
  }

  private @Nullable VhdlType typeOf(Meaning actual, Place place) {
    if (actual instanceof Part part) {
      return part.type();
    }
    Value value = VhdlExpressions.value(site, actual, place);
    if (value instanceof Pending pending
        && (pending.usual() == null || pending.certainty() == Certainty.NEEDS_BOUNDS)) {
      return null;
    }
    VhdlType type = Fitting.settle(value, place).type();
    return type.is(Kind.INTEGER) ? Standard.INTEGER : type;
  }

  void connect(List<FormalPort> ports) {
    Map<String, Integer> positions = new HashMap<>();
    List<List<Association>> groups = new ArrayList<>();
    for (FormalPort port : ports) {
      positions.putIfAbsent(port.key(), groups.size());
      groups.add(new ArrayList<>(1));
    }
    for (int n = 0; n < items.size(); n++) {
      Association item = items.get(n);
      int position = item.choices().isEmpty() ? n : positionOf(item.choices().get(0), positions);
      if (position >= ports.size()) {
        throw item.value()
            .place()
            .mistake(
                unit.spelling() + " has only " + ports.size() + " ports",
                "Check the port map against its declaration.");
      } else if (!(item.value() instanceof Open)) {
        groups.get(position).add(item);
      }
    }
    for (int n = 0; n < ports.size(); n++) {
      connect(ports.get(n), groups.get(n));
    }
  }

  private int positionOf(VhdlExpression formal, Map<String, Integer> positions) {
    return roots(formal)
        .flatMap(root -> Stream.ofNullable(positions.get(root.key())))
        .findFirst()
        .orElseThrow(
            () ->
                formal
                    .place()
                    .mistake(
                        unit.spelling()
                            + " has no port "
                            + roots(formal).findFirst().map(Name::spelling).orElse("like this"),
                        "Check the port map against its declaration."));
  }

  private void connect(FormalPort given, List<Association> group) {
    Circuit circuit = site.design().circuit();
    if (group.isEmpty()) {
      UnitPort port = given.port();
      if (port.direction() == UnitPort.Direction.IN) {
        port.whenOpen().ifPresent(value -> circuit.drive(port.signal(), value, unit.place()));
      }
      return;
    }
    Place place = group.get(0).value().place();
    FormalPort port =
        given.type() != null
            ? withTwinType(given, given.type(), group.get(0))
            : given.seenAs(site, given.port().name(), viewOf(given.port(), group.get(0)), place);
    Signal signal = port.port().signal();
    Part whole = Part.of(Objects.requireNonNull(port.type()), signal, Storage.SIGNAL, Mode.INOUT);
    Site outer = site.design().process(site.region(), place);
    Site inner = outer.in(site.region().inner());
    inner.region().put(port.key(), whole);
    Node net = Node.floating(signal.width());
    for (Association item : group) {
      Meaning formal = item.choices().isEmpty() ? whole : inner.meaning(item.choices().get(0));
      Place at = item.value().place();
      switch (port.port().direction()) {
        case IN -> Parts.write(outer, partOf(formal, at), outer.value(item.value()), at);
        case OUT -> drive(outer, item.value(), VhdlExpressions.value(outer, formal, at));
        case INOUT -> net = attach(outer, net, partOf(formal, at), item.value());
      }
    }
    outer.procedure().finish();
    if (port.port().direction() == UnitPort.Direction.INOUT) {
      circuit.join(signal, net, place);
    }
  }

  /** Vivado joins a port to a signal whose type is a copy of the port's. */
  private FormalPort withTwinType(FormalPort port, VhdlType type, Association item) {
    if (type instanceof VhdlType.Array
        && !type.isVector()
        && isWhole(item)
        && site.meaning(item.value()) instanceof Part actual
        && FormalPort.areTwins(type, actual.type())
        && type.width() == actual.type().width()) {
      return port.seenAs(site, port.port().name(), actual.type(), item.value().place());
    }
    return port;
  }

  /** An output's actual may be written with a conversion around it, as synthesis tools allow. */
  private static void drive(Site site, VhdlExpression actual, Value value) {
    Place place = actual.place();
    if (actual instanceof Applied conversion
        && !(conversion.prefix() instanceof Attribute)
        && site.meaning(conversion.prefix()) instanceof TypeMark) {
      Part target = Parts.target(site, conversion.arguments().get(0).value());
      Parts.write(site, target, VhdlExpressions.convert(site, value, target.type(), place), place);
    } else {
      Parts.write(site, Parts.target(site, actual), value, place);
    }
  }

  private static Node attach(Site site, Node net, Part formal, VhdlExpression actual) {
    Place place = actual.place();
    if (!formal.at().isFixed()) {
      throw place.unsupported("a part of a port that depends on a signal");
    }
    Node bits = Fitting.store(site, site.value(actual), formal.type(), place);
    int top = formal.at().lo() + bits.width();
    return Node.concat(net.slice(top, net.width() - top), bits, net.slice(0, formal.at().lo()));
  }

  private static Part partOf(Meaning formal, Place place) {
    if (formal instanceof Part part) {
      return part;
    }
    throw place.unsupported("a conversion of a port that is not an output");
  }

  /** A port in another language is taken to have the type of whatever it is connected to. */
  private VhdlType viewOf(UnitPort port, Association item) {
    Place place = item.value().place();
    VhdlType own = isWhole(item) ? typeOf(site.meaning(item.value()), place) : null;
    if (own != null) {
      return own;
    }
    Bounds bounds =
        port.signal().shape() instanceof Shape.Vector vector
            ? new Bounds(
                vector.range().left(),
                vector.range().left() < vector.range().right(),
                vector.range().right())
            : Bounds.downFrom(port.signal().width());
    return Standard.LOGIC_VECTOR.with(bounds, place);
  }
}
