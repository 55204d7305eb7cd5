package pixrom.circuit.lucid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import pixrom.circuit.Circuit;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Location;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidItem;
import pixrom.syntax.lucid.LucidUnit;
import pixrom.syntax.lucid.LucidVersion;

/** Builds the ports and the body of one instance of a module, whose parameters are declared. */
final class LucidBody {
  private final LucidScope scope;
  private final Namespace namespace;
  private final Design design;
  private final Circuit circuit;
  private final Map<String, LucidRegister> registers = new LinkedHashMap<>();
  private final List<LucidItem.Variable> variables = new ArrayList<>();
  private final List<LucidItem.Always> blocks = new ArrayList<>();
  private final Set<String> assigned = new HashSet<>();

  /** What must wait until every name is declared and every block has run. */
  private final List<Runnable> later = new ArrayList<>();

  /** What the modules of one design share: its globals are worked out once. */
  record Design(Elaboration elaboration, Map<String, LucidScope> globals) {}

  LucidBody(LucidScope scope, Namespace namespace, Design design) {
    this.scope = scope;
    this.namespace = namespace;
    this.design = design;
    circuit = design.elaboration().circuit();
  }

  List<LucidModule.TypedPort> build(LucidUnit unit) {
    List<LucidModule.TypedPort> ports = unit.ports().stream().map(this::port).toList();
    for (LucidItem item : unit.items()) {
      if (item instanceof LucidItem.Always block) {
        LucidProcess.collectTargets(block.body(), assigned);
      }
    }
    unit.items().forEach(item -> declare(item, unit));
    blocks.forEach(this::run);
    registers.forEach((name, register) -> register.build(assigned.contains(name)));
    later.forEach(Runnable::run);
    return ports;
  }

  private LucidModule.TypedPort port(LucidUnit.Port port) {
    LucidItem.Declarator declared = port.declared();
    LucidType type = scope.typeOf(declared);
    Signal signal = namespace.signal(declared.name(), type.shape(), declared.place());
    UnitPort.Direction direction =
        UnitPort.Direction.valueOf(port.direction().replace("put", "").toUpperCase(Locale.ROOT));
    LucidName meaning =
        switch (direction) {
          case IN -> LucidName.Stored.of(signal, type, LucidName.Access.READ);
          case OUT -> LucidName.Stored.of(signal, type, LucidName.Access.WRITE);
          case INOUT ->
              scope.version() == LucidVersion.V1
                  ? inoutInParts(signal, type)
                  : LucidName.Stored.of(signal, type, LucidName.Access.PIN);
        };
    scope.declare(declared.name(), meaning, declared.place());
    return new LucidModule.TypedPort(new UnitPort(direction, signal), type);
  }

  /** V1 drives each bit with {@code write} where {@code enable} is 1. */
  private LucidName inoutInParts(Signal pin, LucidType type) {
    Signal enable = namespace.signal(pin.name() + ".enable", type.shape(), pin.place());
    Signal write = namespace.signal(pin.name() + ".write", type.shape(), pin.place());
    later.add(
        () -> {
          for (int bit = 0; assigned.contains(pin.name()) && bit < pin.width(); bit++) {
            Node level = enable.read().bit(bit).mux(write.read().bit(bit), Node.floating(1));
            circuit.drive(Location.of(pin).slice(bit, 1), level, pin.place());
          }
        });
    Map<String, LucidName> parts =
        Map.of(
            "enable", LucidName.Stored.of(enable, type, LucidName.Access.WRITE),
            "write", LucidName.Stored.of(write, type, LucidName.Access.WRITE),
            "read", LucidName.Stored.of(pin, type, LucidName.Access.PIN));
    return new LucidName.Bundle(parts::get, type);
  }

  /** An instance's ports, as far as their use shows them. A unit with no source needs them. */
  private List<Instantiation.Connection> usedPorts(LucidItem.Instance instance, LucidUnit unit) {
    Map<String, UnitPort.Direction> ports = new LinkedHashMap<>();
    instance.connections().stream()
        .filter(each -> !each.parameter())
        .forEach(each -> ports.put(each.name(), UnitPort.Direction.IN));
    String prefix = instance.declared().name() + ".";
    for (String member : unit.members()) {
      if (member.startsWith(prefix)) {
        ports.putIfAbsent(
            member.substring(prefix.length()),
            assigned.contains(member) ? UnitPort.Direction.IN : UnitPort.Direction.OUT);
      }
    }
    return ports.entrySet().stream()
        .map(port -> new Instantiation.Connection(port.getKey(), 0, Optional.of(port.getValue())))
        .toList();
  }

  private void declare(LucidItem item, LucidUnit unit) {
    if (item instanceof LucidItem.Wire wire) {
      LucidItem.Declarator declared = wire.declared();
      LucidType type = scope.typeOf(declared);
      Signal signal = namespace.signal(declared.name(), type.shape(), declared.place());
      LucidExpression value = wire.value();
      scope.declare(
          declared.name(),
          LucidName.Stored.of(
              signal, type, value == null ? LucidName.Access.WRITE : LucidName.Access.READ),
          declared.place());
      if (value != null) {
        later.add(
            () ->
                circuit.drive(signal, scope.read(value).fitted(signal.width()), declared.place()));
      }
    } else if (item instanceof LucidItem.Variable variable) {
      variables.add(variable);
    } else if (item instanceof LucidItem.Register register) {
      registers.put(register.declared().name(), new LucidRegister(register, scope, namespace));
    } else if (item instanceof LucidItem.Instance instance) {
      later.add(
          new LucidInstance(instance, usedPorts(instance, unit), scope, namespace, design)
              ::connect);
    } else if (item instanceof LucidItem.Always block) {
      blocks.add(block);
    } else {
      scope.define(item, namespace);
    }
  }

  private void run(LucidItem.Always block) {
    Procedure process = circuit.procedure(block.place());
    Set<String> targets = new LinkedHashSet<>();
    LucidProcess.collectTargets(block.body(), targets);

    targets.stream()
        .map(registers::get)
        .filter(Objects::nonNull)
        .forEach(register -> register.hold(process));
    // Blocks share the variables of their loops, so each gets its own.
    LucidScope inner = scope.inner();
    for (LucidItem.Variable variable : variables) {
      LucidItem.Declarator declared = variable.declared();
      LucidType type = scope.arrayOf(LucidType.vector(Integer.SIZE, true), declared);
      Signal local = process.local(Node.unknown(type.width()));
      inner.declare(
          declared.name(),
          LucidName.Stored.of(local, type, LucidName.Access.WRITE),
          declared.place());
    }
    new LucidProcess(inner, process).run(block.body());
    process.finish();
  }
}
