package pixrom.board.kit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pixrom.model.Lists;

/**
 * What the code knows of one fixed module, whose source is a resource in each language. Its methods
 * return a declaration with more in it.
 *
 * @param name of the entity or module, and of its file in a kit
 * @param resource the stem of its source's name, where several sources give the same unit
 * @param needs the modules that it has instances of
 * @param latency pixels from the beam to the colour, for a module that a colour passes through
 */
record KitModule(
    String name,
    String resource,
    List<String> generics,
    List<Pin> pins,
    List<KitModule> needs,
    OptionalInt latency) {

  /** One of its ports. */
  record Pin(String name, boolean output, Width width) {}

  /** How wide a port is: a {@link Type} of its own, or what a generic says. */
  sealed interface Width permits Type, SizedBy {}

  /** A vector with as many bits as a generic's value. */
  record SizedBy(String generic) implements Width {}

  static KitModule named(String name) {
    return new KitModule(name, name, List.of(), List.of(), List.of(), OptionalInt.empty());
  }

  KitModule from(String stem) {
    return new KitModule(name, stem, generics, pins, needs, latency);
  }

  KitModule withGenerics(String... names) {
    List<String> all = Stream.concat(generics.stream(), Arrays.stream(names)).toList();
    return new KitModule(name, resource, all, pins, needs, latency);
  }

  KitModule in(Width width, String... names) {
    return withPins(false, width, names);
  }

  KitModule out(Width width, String... names) {
    return withPins(true, width, names);
  }

  private KitModule withPins(boolean output, Width width, String... names) {
    Stream<Pin> more = Arrays.stream(names).map(pin -> new Pin(pin, output, width));
    return new KitModule(
        name, resource, generics, Stream.concat(pins.stream(), more).toList(), needs, latency);
  }

  KitModule needing(KitModule other) {
    return new KitModule(name, resource, generics, pins, Lists.appended(needs, other), latency);
  }

  KitModule withLatency(int pixels) {
    return new KitModule(name, resource, generics, pins, needs, OptionalInt.of(pixels));
  }

  /** This module and all that it needs, however indirectly. */
  Stream<KitModule> withDependencies() {
    return Stream.concat(Stream.of(this), needs.stream().flatMap(KitModule::withDependencies));
  }
}
