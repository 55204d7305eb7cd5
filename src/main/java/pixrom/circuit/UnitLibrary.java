package pixrom.circuit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the unit that an instance asks for. */
@FunctionalInterface
public interface UnitLibrary {
  Optional<Definition> find(Instantiation request);

  /** The first of these with the very name, or else with it in another letter case. */
  static UnitLibrary of(List<? extends Definition> units) {
    List<Definition> all = List.copyOf(units);
    return request ->
        Stream.concat(
                all.stream().filter(unit -> unit.name().equals(request.unit())),
                all.stream().filter(unit -> unit.name().equalsIgnoreCase(request.unit())))
            .findFirst();
  }

  /** This, and then another for what this lacks. */
  default UnitLibrary orElse(UnitLibrary other) {
    return request -> find(request).or(() -> other.find(request));
  }
}
