package pixrom.engine.plan;

import pixrom.circuit.Node;
import pixrom.circuit.Signal;

/**
 * An edge that rules wait for.
 *
 * @param level rises at the edge
 * @param last a cell with the level as it was last seen
 * @param fired a cell that is 1 during the step of the edge, for rules that depend on two edges
 */
public record Trigger(Node level, Signal last, Signal fired) {}
