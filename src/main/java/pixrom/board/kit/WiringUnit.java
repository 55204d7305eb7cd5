package pixrom.board.kit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An entity or a module that wires others together, with little logic of its own. Its methods add
 * to it.
 */
final class WiringUnit {
  /** A part of a unit's body. */
  sealed interface Statement permits Instance, Assignment, Selection, Remark {}

  /** Drives a net for ever. */
  record Assignment(Actual.Net target, Actual value) implements Statement {}

  /** Drives a net with the value of the first case that holds. */
  record Selection(Actual.Net target, List<Case> cases, Actual otherwise) implements Statement {}

  /** A value to take while a bit or a number equals a constant. */
  record Case(Actual subject, Actual equals, Actual value) {
    static Case when(Actual bit, Actual value) {
      return new Case(bit, Actual.bit(true), value);
    }
  }

  /** A net that starts as zero, and takes a value on each clock on which a bit is high. */
  record Flop(Actual.Net target, Actual value, Actual.Net enable) {}

  /** A comment that opens a paragraph. */
  record Remark(String text) implements Statement {}

  /** A port; its comment may be empty. */
  record Terminal(Actual.Net net, boolean output, String comment) {}

  private final String name;
  private final List<String> heading;
  private final List<Terminal> ports = new ArrayList<>();
  private final List<Actual.Net> signals = new ArrayList<>();
  private final List<Statement> body = new ArrayList<>();
  private final List<Actual.Net> spare = new ArrayList<>();
  private final Set<Actual.Net> assigned = new HashSet<>();
  private final List<Flop> flops = new ArrayList<>();

  WiringUnit(String name, String... heading) {
    this.name = name;
    this.heading = List.of(heading);
  }

  Actual.Net input(Actual.Net net, String comment) {
    ports.add(new Terminal(net, false, comment));
    return net;
  }

  Actual.Net output(Actual.Net net, String comment) {
    ports.add(new Terminal(net, true, comment));
    return net;
  }

  Actual.Net signal(Actual.Net net) {
    signals.add(net);
    return net;
  }

  Actual.Net signal(String signalName, Type type) {
    return signal(new Actual.Net(signalName, type));
  }

  Instance add(Instance instance) {
    body.add(instance);
    return instance;
  }

  Instance add(KitModule module, String label) {
    return add(new Instance(module, label));
  }

  void assign(Actual.Net target, Actual value) {
    select(target, List.of(), value);
  }

  void select(Actual.Net target, List<Case> cases, Actual otherwise) {
    assigned.add(target);
    body.add(
        cases.isEmpty()
            ? new Assignment(target, otherwise)
            : new Selection(target, cases, otherwise));
  }

  /** Declares a net that follows another while {@code enable} is high, and otherwise holds. */
  Actual.Net hold(String heldName, Actual.Net value, Actual.Net enable) {
    Actual.Net held = new Actual.Net(heldName, value.type());
    flops.add(new Flop(held, value, enable));
    return held;
  }

  /** Whether a net is driven by this unit's own logic, and not by an instance. */
  boolean isAssigned(Actual.Net net) {
    return assigned.contains(net);
  }

  List<Flop> flops() {
    return flops;
  }

  void remark(String text) {
    body.add(new Remark(text));
  }

  /** Notes nets that are not wholly read, on purpose, so that a linter can be told. */
  void leaveSpare(Actual.Net... nets) {
    spare.addAll(List.of(nets));
  }

  String name() {
    return name;
  }

  List<String> heading() {
    return heading;
  }

  List<Terminal> ports() {
    return ports;
  }

  List<Actual.Net> signals() {
    return signals;
  }

  List<Statement> body() {
    return body;
  }

  List<Actual.Net> spare() {
    return spare;
  }

  List<Instance> instances() {
    return body.stream().filter(Instance.class::isInstance).map(Instance.class::cast).toList();
  }
}
