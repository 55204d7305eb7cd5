package pixrom.board.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pixrom.model.VideoMode;

/** One use of a unit inside another. Its methods add to it, and return it. */
final class Instance implements WiringUnit.Statement {
  /** A generic or a port with what it is given. */
  record Binding(String name, Actual value, boolean output) {}

  private final String unit;
  private final Optional<KitModule> module;
  private final String label;
  private final List<Binding> generics = new ArrayList<>();
  private final List<Binding> ports = new ArrayList<>();

  /** An instance of a unit that is generated. */
  Instance(String unit, String label) {
    this(unit, Optional.empty(), label);
  }

  /** An instance of a fixed module. */
  Instance(KitModule module, String label) {
    this(module.name(), Optional.of(module), label);
  }

  private Instance(String unit, Optional<KitModule> module, String label) {
    this.unit = unit;
    this.module = module;
    this.label = label;
  }

  Instance generic(String name, Actual value) {
    generics.add(new Binding(name, value, false));
    return this;
  }

  Instance generic(String name, long count) {
    return generic(name, new Actual.Count(count));
  }

  /** Adds the eight generics that give a mode's timing. */
  Instance timing(VideoMode mode) {
    return axis("H_", mode.h()).axis("V_", mode.v());
  }

  private Instance axis(String prefix, VideoMode.Axis axis) {
    return generic(prefix + "SYNC", axis.sync())
        .generic(prefix + "BACK", axis.back())
        .generic(prefix + "ACTIVE", axis.active())
        .generic(prefix + "FRONT", axis.front());
  }

  /** Adds the two generics that give a mode's sync polarities. */
  Instance polarities(VideoMode mode) {
    return generic("H_POSITIVE", Actual.bit(mode.h().positive()))
        .generic("V_POSITIVE", Actual.bit(mode.v().positive()));
  }

  Instance in(String port, Actual value) {
    ports.add(new Binding(port, value, false));
    return this;
  }

  /** Connects each net to the input of its own name. */
  Instance in(Actual.Net... nets) {
    Arrays.stream(nets).forEach(net -> in(net.name(), net));
    return this;
  }

  Instance out(String port, Actual.Net net) {
    ports.add(new Binding(port, net, true));
    return this;
  }

  /** Connects each net to the output of its own name. */
  Instance out(Actual.Net... nets) {
    Arrays.stream(nets).forEach(net -> out(net.name(), net));
    return this;
  }

  /**
   * Another instance of the same module.
   *
   * @param rewiring what each of its ports is given instead
   */
  Instance twin(String twinLabel, Function<Binding, Actual> rewiring) {
    Instance twin = new Instance(unit, module, twinLabel);
    twin.generics.addAll(generics);
    ports.forEach(
        port -> twin.ports.add(new Binding(port.name(), rewiring.apply(port), port.output())));
    return twin;
  }

  String unit() {
    return unit;
  }

  Optional<KitModule> module() {
    return module;
  }

  /** Stops a kit from being written with a generic or a port that is misspelt or forgotten. */
  void requireAsDeclared() {
    module.ifPresent(
        declared -> {
          requireSame(declared.generics(), generics);
          for (boolean output : List.of(false, true)) {
            requireSame(
                declared.pins().stream()
                    .filter(pin -> pin.output() == output)
                    .map(KitModule.Pin::name)
                    .toList(),
                ports.stream().filter(port -> port.output() == output).toList());
          }
        });
  }

  private void requireSame(List<String> declared, List<Binding> bindings) {
    Set<String> given = bindings.stream().map(Binding::name).collect(Collectors.toSet());
    if (bindings.size() != declared.size() || !given.containsAll(declared)) {
      throw new IllegalStateException(unit + " has " + declared + ", but is given " + given);
    }
  }

  String label() {
    return label;
  }

  List<Binding> generics() {
    return generics;
  }

  List<Binding> ports() {
    return ports;
  }
}
