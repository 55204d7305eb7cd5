package pixrom.circuit;

import java.util.List;
import java.util.Optional;
import pixrom.syntax.Place;

/**
 * A request for an instance of a unit. Names match exactly if they can, and else in any letter
 * case. A setting or a connection with an empty name goes by its position.
 *
 * @param namespace the instance's own
 * @param connections what the caller will connect. Unconstrained ports and stand-ins for units that
 *     have no source take their widths from it.
 */
public record Instantiation(
    String unit,
    Namespace namespace,
    List<Setting> settings,
    List<Connection> connections,
    Place place) {

  /** Stands before a unit's name to prefer a vendor's primitive to the design's own unit. */
  public static final String PRIMITIVE = "unisim.";

  /** A generic or a parameter that is given. */
  public record Setting(String name, Generic value) {}

  /**
   * @param width 0 if it is left open, or not known yet
   * @param direction known if a component declares it, or the connection cannot be assigned
   */
  public record Connection(String name, int width, Optional<UnitPort.Direction> direction) {}
}
