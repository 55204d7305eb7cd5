package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;

/** An entity or a module that only wires others together. Its methods add to it. */
final class Unit {
  /** A part of a unit's body. */
  sealed interface Statement permits Instance, Assignment, Remark {}

  /** Drives a net for ever. */
  record Assignment(Value.Net target, Value value) implements Statement {}

  /** A comment that opens a paragraph. */
  record Remark(String text) implements Statement {}

  /** A port; its comment may be empty. */
  record Terminal(Value.Net net, boolean output, String comment) {}

  private final String name;
  private final List<String> heading;
  private final List<Terminal> ports = new ArrayList<>();
  private final List<Value.Net> signals = new ArrayList<>();
  private final List<Statement> body = new ArrayList<>();
  private final List<Value.Net> spare = new ArrayList<>();

  Unit(String name, String... heading) {
    this.name = name;
    this.heading = List.of(heading);
  }

  Value.Net input(Value.Net net, String comment) {
    ports.add(new Terminal(net, false, comment));
    return net;
  }

  Value.Net output(Value.Net net, String comment) {
    ports.add(new Terminal(net, true, comment));
    return net;
  }

  Value.Net signal(Value.Net net) {
    signals.add(net);
    return net;
  }

  Value.Net signal(String signalName, Type type) {
    return signal(new Value.Net(signalName, type));
  }

  Instance add(Instance instance) {
    body.add(instance);
    return instance;
  }

  Instance add(String unit, String label) {
    return add(new Instance(unit, label));
  }

  void assign(Value.Net target, Value value) {
    body.add(new Assignment(target, value));
  }

  void remark(String text) {
    body.add(new Remark(text));
  }

  /** Notes nets that are not wholly read, on purpose, so that a linter can be told. */
  void leaveSpare(Value.Net... nets) {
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

  List<Value.Net> signals() {
    return signals;
  }

  List<Statement> body() {
    return body;
  }

  List<Value.Net> spare() {
    return spare;
  }

  List<Instance> instances() {
    return body.stream().filter(Instance.class::isInstance).map(Instance.class::cast).toList();
  }
}
