package pixrom.circuit.lucid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Generic;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Location;
import pixrom.circuit.Namespace;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidItem;
import pixrom.syntax.lucid.LucidVersion;

/** An instance of a unit in any language, or an array of them, whose ports are then arrays too. */
final class LucidInstance {
  private final LucidItem.Instance item;
  private final List<Instantiation.Connection> used;
  private final LucidScope scope;
  private final Circuit circuit;
  private final int count;
  private final List<List<LucidModule.TypedPort>> copies = new ArrayList<>();
  private final Map<String, LucidItem.Connection> connected = new LinkedHashMap<>();
  private final Map<String, LucidName> parts = new HashMap<>();

  LucidInstance(
      LucidItem.Instance item,
      List<Instantiation.Connection> used,
      LucidScope scope,
      Namespace namespace,
      LucidBody.Design design) {
    this.item = item;
    this.used = used;
    this.scope = scope;
    circuit = scope.circuit();
    LucidItem.Declarator declared = item.declared();
    LucidType array = scope.arrayOf(LucidType.BIT, declared);
    count = array.width();
    for (int n = 0; n < count; n++) {
      String name = declared.sizes().isEmpty() ? declared.name() : declared.name() + "[" + n + "]";
      copies.add(make(namespace.child(name), n, design));
    }
    item.connections().stream()
        .filter(each -> !each.parameter())
        .forEach(each -> connected.put(each.name(), each));
    List<LucidModule.TypedPort> first = copies.get(0);
    for (LucidItem.Connection connection : connected.values()) {
      if (first.stream().noneMatch(port -> port.port().name().equals(connection.name()))) {
        throw connection
            .place()
            .mistake(
                item.unit() + " has no port " + connection.name(),
                "Compare this with its declaration.");
      }
    }
    for (int p = 0; p < first.size(); p++) {
      declarePort(p, namespace);
    }
    scope.declare(declared.name(), new LucidName.Bundle(this::part, array), declared.place());
  }

  /** V1 marks Xilinx's primitives with a prefix. */
  static String unitOf(LucidItem.Instance item) {
    return item.unit().replaceFirst("^xil_(?=[A-Z])", "");
  }

  /** The ports of a core or a primitive may differ in letter case from those that Alchitry read. */
  private @Nullable LucidName part(String name) {
    LucidName exact = parts.get(name);
    return exact != null
        ? exact
        : parts.entrySet().stream()
            .filter(each -> each.getKey().equalsIgnoreCase(name))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
  }

  private List<LucidModule.TypedPort> make(Namespace namespace, int n, LucidBody.Design design) {
    Elaboration elaboration = design.elaboration();
    Map<String, Supplier<LucidValue>> given = new LinkedHashMap<>();
    List<Instantiation.Setting> settings = new ArrayList<>();
    for (LucidItem.Connection setting : item.connections()) {
      if (setting.parameter()) {
        given.put(setting.name(), () -> share(setting, n, 0));
      }
    }
    Instantiation request =
        new Instantiation(unitOf(item), namespace, settings, used, item.place());
    Definition unit = elaboration.find(request);
    if (unit instanceof LucidModule module) {
      return elaboration.instance(
          item.place(), () -> module.build(given, namespace, design, item.place()));
    }
    item.connections().stream()
        .filter(LucidItem.Connection::parameter)
        .forEach(
            setting ->
                settings.add(new Instantiation.Setting(setting.name(), generic(setting, n))));
    return elaboration.instantiate(unit, request).stream()
        .map(
            port ->
                new LucidModule.TypedPort(port, LucidType.of(port.signal().shape(), port.signed())))
        .toList();
  }

  private Generic generic(LucidItem.Connection setting, int n) {
    Optional<BigDecimal> real = LucidFunctions.real(setting.value());
    if (real.isPresent()) {
      return new Generic.Real(real.get().doubleValue());
    } else if (setting.value() instanceof LucidExpression.Literal literal
        && literal.text().startsWith("\"")) {
      return new Generic.Text(LucidNumbers.characters(literal));
    }
    LucidValue value = share(setting, n, 0);
    return new Generic.Integral(
        Bits.of(value.width(), value.number(setting.place())), value.signed());
  }

  /**
   * What one of an array gets. In V2, a connection in its own brackets has an element for each.
   *
   * @param portWidth 0 for a parameter
   */
  private LucidValue share(LucidItem.Connection connection, int n, int portWidth) {
    LucidValue whole = scope.read(connection.value());
    int dimensions = item.declared().sizes().size();
    if (dimensions == 0 || connection.shared() || scope.version() == LucidVersion.V1) {
      return whole;
    }
    LucidType each = whole.type();
    for (int i = 0; i < dimensions; i++) {
      each = each.element();
    }
    if (whole.width() != (long) count * each.width()
        || (portWidth > 0 && each.width() != portWidth)) {
      throw connection
          .place()
          .mistake(
              connection.name() + " needs an element for each of the " + count + " instances",
              "Give it an array, or put the connection in a block around them.");
    }
    return whole.becoming(each, whole.node().slice(n * each.width(), each.width()));
  }

  private void declarePort(int p, Namespace namespace) {
    LucidModule.TypedPort first = copies.get(0).get(p);
    UnitPort port = first.port();
    boolean input = port.direction() == UnitPort.Direction.IN;
    LucidName.Access access =
        input && !connected.containsKey(port.name())
            ? LucidName.Access.WRITE
            : LucidName.Access.READ;
    if (item.declared().sizes().isEmpty()) {
      parts.put(port.name(), LucidName.Stored.of(port.signal(), first.type(), access));
      return;
    }
    LucidType type = scope.arrayOf(first.type(), item.declared()).withSign(false);
    Signal all =
        namespace.signal(item.declared().name() + "." + port.name(), type.shape(), item.place());
    parts.put(port.name(), LucidName.Stored.of(all, type, access));
    int width = port.signal().width();
    for (int n = 0; n < count; n++) {
      Signal own = copies.get(n).get(p).port().signal();
      if (own.width() != width) {
        throw item.place()
            .mistake(
                "the instances' ports " + port.name() + " differ in width",
                "Declare them one by one.");
      }
      Location part = Location.of(all).slice(n * width, width);
      if (access == LucidName.Access.WRITE) {
        circuit.drive(own, part.read(), item.place());
      } else {
        circuit.drive(part, own.read(), item.place());
      }
    }
  }

  /** Once every name of the module is declared, and its blocks have run. */
  void connect() {
    for (int n = 0; n < count; n++) {
      for (LucidModule.TypedPort typed : copies.get(n)) {
        UnitPort port = typed.port();
        Signal signal = port.signal();
        LucidItem.Connection connection = connected.get(port.name());
        if (connection == null) {
          port.whenOpen()
              .filter(
                  level ->
                      port.direction() == UnitPort.Direction.IN
                          && circuit.drivers(signal).isEmpty())
              .ifPresent(level -> circuit.drive(signal, level, item.place()));
        } else if (port.direction() == UnitPort.Direction.IN) {
          circuit.drive(
              signal,
              share(connection, n, signal.width()).fitted(signal.width()),
              connection.place());
        } else if (port.direction() == UnitPort.Direction.INOUT) {
          circuit.join(
              signal,
              share(connection, n, signal.width()).fitted(signal.width()),
              connection.place());
        } else {
          throw connection
              .place()
              .mistake(
                  port.name() + " is an output, and cannot be connected",
                  "Read it as " + item.declared().name() + "." + port.name() + ".");
        }
      }
    }
  }
}
