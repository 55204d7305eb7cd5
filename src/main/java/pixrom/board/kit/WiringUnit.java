package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;

/** An entity or a module that only wires others together. Its methods add to it. */
final class WiringUnit {
  /** A part of a unit's body. */
  sealed interface Statement permits Instance, Assignment, Remark {}

  /** Drives a net for ever. */
  record Assignment(Actual.Net target, Actual value) implements Statement {}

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
    body.add(new Assignment(target, value));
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
