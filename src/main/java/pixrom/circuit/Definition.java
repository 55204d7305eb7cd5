package pixrom.circuit;

import java.util.List;
import java.util.Set;
import pixrom.syntax.Place;

/** An entity, a module, a schematic or a stand-in: something that any language can instantiate. */
public interface Definition {
  String name();

  Place place();

  /** Its ports' names in order, as far as its text shows them. They help to find the top. */
  List<String> portNames();

  /** Whether it is known to have no generic or parameter of this name. */
  default boolean lacksSetting(String name) {
    return false;
  }

  /** The names of the units that its text instantiates. They help to find the top. */
  Set<String> uses();

  /**
   * Elaborates one instance, declaring its ports and everything else in the request's namespace.
   * The caller then connects the ports: it drives the inputs, reads the outputs, and {@linkplain
   * Circuit#join joins} the rest. Callers come through {@link Elaboration#instantiate}.
   */
  List<UnitPort> instantiate(Instantiation request, Elaboration elaboration);
}
