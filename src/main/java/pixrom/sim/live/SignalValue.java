package pixrom.sim.live;

import java.io.Serializable;

/**
 * A signal at one clock, in its author's terms.
 *
 * @param traceable whether it is narrow enough for {@link Inspector#trace}
 */
public record SignalValue(String name, String value, boolean traceable) implements Serializable {}
