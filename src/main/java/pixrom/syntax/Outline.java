package pixrom.syntax;

import java.util.List;
import java.util.Optional;

/**
 * What can be told of an entity, a module or a schematic without elaborating it. It is enough to
 * choose a design's top, and to name every missing unit at once.
 *
 * @param name as written
 * @param inputs the names of its input ports
 * @param outputs the names of its other ports
 * @param uses the units that it instantiates, in any generate branch
 * @param error why it could not be parsed; the lists may then be incomplete
 * @param idle the outputs that are known to be left alone
 */
public record Outline(
    String name,
    Place place,
    List<String> inputs,
    List<String> outputs,
    List<Use> uses,
    Optional<Refusal> error,
    List<String> idle) {

  public Outline(
      String name,
      Place place,
      List<String> inputs,
      List<String> outputs,
      List<Use> uses,
      Optional<Refusal> error) {
    this(name, place, inputs, outputs, uses, error, List.of());
  }

  /**
   * An instantiation of a unit.
   *
   * @param ports those that it connects by name, as far as that is known
   */
  public record Use(String unit, Place place, List<String> ports) {
    public Use(String unit, Place place) {
      this(unit, place, List.of());
    }
  }
}
