package pixrom.circuit.lucid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Event;
import pixrom.circuit.Generic;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.UnitPort;
import pixrom.syntax.Outline;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidUnit;
import pixrom.syntax.lucid.LucidVersion;

/** A module, as something that any language can instantiate. */
final class LucidModule implements Definition {
  private final LucidUnits units;
  private final LucidUnit unit;
  private final LucidVersion version;

  /** A port, with the dimensions and members that another Lucid module selects by. */
  record TypedPort(UnitPort port, LucidType type) {}

  LucidModule(LucidUnits units, LucidUnit unit, LucidVersion version) {
    this.units = units;
    this.unit = unit;
    this.version = version;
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
    return ports(direction -> true);
  }

  private List<String> ports(Predicate<String> direction) {
    return unit.ports().stream()
        .filter(port -> direction.test(port.direction()))
        .map(port -> port.declared().name())
        .toList();
  }

  @Override
  public Set<String> uses() {
    return unit.instances().stream().map(LucidInstance::unitOf).collect(Collectors.toSet());
  }

  Outline outline() {
    List<Outline.Use> uses =
        unit.instances().stream()
            .map(each -> new Outline.Use(LucidInstance.unitOf(each), each.place()))
            .toList();
    return new Outline(
        name(),
        place(),
        ports("input"::equals),
        ports(way -> !way.equals("input")),
        uses,
        unit.error());
  }

  @Override
  public List<UnitPort> instantiate(Instantiation request, Elaboration elaboration) {
    List<String> names = unit.parameters().stream().map(LucidUnit.Parameter::name).toList();
    Map<String, Supplier<LucidValue>> given = new LinkedHashMap<>();
    for (Instantiation.Setting setting : request.settings()) {
      String name =
          setting.name().isEmpty() && given.size() < names.size()
              ? names.get(given.size())
              : setting.name().toUpperCase(Locale.ROOT);
      if (!(setting.value() instanceof Generic.Integral whole)) {
        throw request.place().unsupported("a Lucid parameter that is not a whole number");
      }
      // An integer is as wide as it would be if it had been written in Lucid.
      given.put(
          name,
          () ->
              whole.signed()
                  ? LucidValue.constant(whole.bits().signed())
                  : LucidValue.constant(whole.bits().unsigned(), whole.bits().width(), false));
    }
    return build(
            given,
            request.namespace(),
            new LucidBody.Design(elaboration, new HashMap<>()),
            request.place())
        .stream()
        .map(TypedPort::port)
        .toList();
  }

  List<TypedPort> build(
      Map<String, Supplier<LucidValue>> given,
      Namespace namespace,
      LucidBody.Design design,
      Place use) {
    if (unit.error().isPresent()) {
      throw unit.error().get();
    }
    for (String name : given.keySet()) {
      if (unit.parameters().stream().noneMatch(parameter -> parameter.name().equals(name))) {
        throw use.mistake(
            name() + " has no parameter " + name, "Compare this with its declaration.");
      }
    }
    Circuit circuit = design.elaboration().circuit();
    if (units == AlchitryComponents.IDLE) {
      String note =
          name()
              + " talks to a computer or a microcontroller, which is not simulated; its outputs are held idle";
      circuit.report(Event.of(Event.Kind.STOOD_IN, use, Node.TRUE, note));
    }
    LucidScope scope =
        new LucidScope(name -> units.global(name, design.globals(), circuit), version, circuit);
    for (LucidUnit.Parameter parameter : unit.parameters()) {
      scope.defineConstant(
          parameter.name(), valueOf(parameter, given, scope, use), parameter.place(), namespace);
    }
    for (LucidUnit.Parameter parameter : unit.parameters()) {
      if (parameter.rule() != null && scope.read(parameter.rule()).isTrue().isZero()) {
        throw use.mistake(
            "the parameter " + parameter.name() + " of " + name() + " breaks its rule",
            "Give it a value that " + parameter.place() + " allows.");
      }
    }
    return new LucidBody(scope, namespace, design).build(unit);
  }

  private LucidValue valueOf(
      LucidUnit.Parameter parameter,
      Map<String, Supplier<LucidValue>> given,
      LucidScope scope,
      Place use) {
    Supplier<LucidValue> set = given.get(parameter.name());
    if (set != null) {
      return set.get();
    } else if (parameter.usual() == null || (parameter.required() && !use.equals(place()))) {
      throw use.mistake(
          name() + " needs a value for " + parameter.name(),
          "Set it with #" + parameter.name() + "(…).");
    }
    return scope.read(parameter.usual());
  }
}
