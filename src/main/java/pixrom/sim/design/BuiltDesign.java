package pixrom.sim.design;

import java.util.List;
import pixrom.circuit.Elaboration;
import pixrom.circuit.UnitPort;

/** A design that has been elaborated. More may still be attached to its ports. */
public record BuiltDesign(Elaboration elaboration, List<UnitPort> ports) {}
