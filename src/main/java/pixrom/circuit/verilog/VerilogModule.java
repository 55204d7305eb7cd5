package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.syntax.Outline;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogFile;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogType;
import pixrom.syntax.verilog.VerilogUnit;

/** A module or an interface, as something that any language can instantiate. */
public final class VerilogModule implements Definition {
  private final VerilogUnits units;
  private final VerilogFile file;
  private final VerilogUnit unit;

  VerilogModule(VerilogUnits units, VerilogFile file, VerilogUnit unit) {
    this.units = units;
    this.file = file;
    this.unit = unit;
  }

  public VerilogFile file() {
    return file;
  }

  public VerilogUnit unit() {
    return unit;
  }

  @Override
  public String name() {
    return unit.name();
  }

  @Override
  public Place place() {
    return unit.place();
  }

  @Override
  public List<String> portNames() {
    return unit.ports();
  }

  @Override
  public Set<String> uses() {
    return unit.uses().stream()
        .map(VerilogItem.Use::unit)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The parameters that can be set, in order. Setting any other is refused. */
  public List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (VerilogItem item : unit.items()) {
      if (item instanceof VerilogItem.Parameters group && !group.local()) {
        group.names().forEach(name -> names.add(name.name()));
      }
    }
    return names;
  }

  Outline outline() {
    Map<String, DeclaredName> names = DeclaredName.among(unit.items());
    Predicate<String> isInput =
        port -> names.containsKey(port) && names.get(port).direction().equals("input");
    return new Outline(
        name(),
        place(),
        unit.ports().stream().filter(isInput).toList(),
        unit.ports().stream().filter(isInput.negate()).toList(),
        unit.uses().stream().map(VerilogModule::outlineOf).toList(),
        unit.problems().stream().findFirst(),
        idleOutputs(names));
  }

  private List<String> idleOutputs(Map<String, DeclaredName> names) {
    if (!unit.problems().isEmpty() || unit.uses().stream().anyMatch(VerilogItem.Use::wildcard)) {
      return List.of();
    }
    Set<String> assigned = AssignedNames.in(unit.items());
    return names.values().stream()
        .filter(name -> name.direction().equals("output") && name.value() == null)
        .map(DeclaredName::name)
        .filter(name -> !assigned.contains(name))
        .toList();
  }

  void requireReadable() {
    if (!unit.problems().isEmpty()) {
      throw unit.problems().get(0);
    }
  }

  /** The very name if it is there, or else the same in another letter case. */
  static @Nullable String match(String name, List<String> names) {
    return names.contains(name)
        ? name
        : names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
  }

  @Override
  public boolean lacksSetting(String name) {
    return match(name, parameterNames()) == null;
  }

  @Override
  public List<UnitPort> instantiate(Instantiation request, Elaboration elaboration) {
    VerilogSession session = new VerilogSession(units, elaboration, request.namespace());
    ExpressionReader reader = new VerilogScope(session, null, request::namespace).reader(place());
    List<Map.Entry<String, GivenValue>> given =
        request.settings().stream()
            .map(s -> Map.entry(s.name(), GivenValue.of(s.value(), reader, request.place())))
            .toList();
    return build(session, request.namespace(), given, port -> null).ports();
  }

  UnitInstance.Made build(
      VerilogSession caller,
      Namespace namespace,
      List<Map.Entry<String, GivenValue>> given,
      Function<String, @Nullable NameBinding> interfaceOn) {
    requireReadable();
    VerilogSession session =
        caller.units() == units
            ? caller
            : new VerilogSession(units, caller.elaboration(), namespace);
    VerilogScope scope = new VerilogScope(session, session.fileScope(file), () -> namespace);
    file.problems().stream()
        .findFirst()
        .ifPresent(
            error -> error.asUnneeded().ifPresent(note -> scope.tolerate(error.place(), note)));
    Map<String, NameBinding> interfaces = interfaces(interfaceOn);
    Map<String, DeclaredName> names =
        new ModuleBody(unit, scope).build(settings(given), interfaces);
    List<UnitPort> ports = new ArrayList<>();
    Map<String, DataType> types = new HashMap<>();
    for (String name : new LinkedHashSet<>(unit.ports())) {
      DeclaredName declared = names.get(name);
      if (declared != null && scope.own(name) instanceof NameBinding.Variable variable) {
        ports.add(port(scope, declared, variable));
        types.put(name, variable.type());
      } else if (!interfaces.containsKey(name)) {
        throw place().mistake("the port " + name + " is not declared", "Give it a direction.");
      }
    }
    return new UnitInstance.Made(scope, ports, types);
  }

  private Map<String, NameBinding> interfaces(Function<String, @Nullable NameBinding> interfaceOn) {
    Map<String, NameBinding> interfaces = new HashMap<>();
    for (VerilogItem item : unit.items()) {
      if (item instanceof VerilogItem.Variables group
          && group.type() instanceof VerilogType.Named type
          && units.isInterface(PartSelects.rootName(type.name()))) {
        String port = group.names().get(0).name();
        NameBinding connected = interfaceOn.apply(port);
        if (connected == null) {
          throw item.place()
              .mistake(
                  "the port " + port + " is not connected to an interface",
                  "Connect it in a SystemVerilog module above this one.");
        }
        interfaces.put(port, connected);
      }
    }
    return interfaces;
  }

  private Map<String, GivenValue> settings(List<Map.Entry<String, GivenValue>> given) {
    List<String> names = parameterNames();
    Map<String, GivenValue> settings = new LinkedHashMap<>();
    int position = 0;
    for (Map.Entry<String, GivenValue> setting : given) {
      String written = setting.getKey();
      String name = written.contains(".") ? written : match(written, names);
      if (written.isEmpty() && position < names.size()) {
        name = names.get(position++);
      }
      if (name == null) {
        throw setting
            .getValue()
            .place()
            .mistake(
                name()
                    + " does not have "
                    + (written.isEmpty() ? "so many parameters" : "a parameter " + written),
                names.isEmpty() ? "It has none." : "It has " + String.join(", ", names) + ".");
      }
      settings.put(name, setting.getValue());
    }
    return settings;
  }

  private static UnitPort port(
      VerilogScope scope, DeclaredName declared, NameBinding.Variable variable) {
    UnitPort.Direction direction =
        switch (declared.direction()) {
          case "input" -> UnitPort.Direction.IN;
          case "output" -> UnitPort.Direction.OUT;
          default -> UnitPort.Direction.INOUT;
        };
    Signal signal = variable.signal();
    VerilogExpression usual = declared.value();
    Optional<Node> whenOpen =
        usual != null && direction == UnitPort.Direction.IN
            ? Optional.of(scope.reader(declared.place()).constant(usual, variable.type()))
            : scope.circuit().pullOf(signal).map(high -> Node.of(signal.width(), high ? -1 : 0));
    return new UnitPort(declared.name(), direction, signal, whenOpen);
  }

  private static Outline.Use outlineOf(VerilogItem.Use use) {
    return new Outline.Use(
        use.unit(),
        use.place(),
        use.connections().stream().flatMap(each -> Stream.ofNullable(each.name())).toList());
  }
}
