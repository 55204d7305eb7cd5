package pixrom.sim.wiring;

/**
 * An input that the top hands straight to a signal or port with another name, as in {@code
 * .reset(~KEY[0])}. The other name tells what a button is for.
 */
public record InputAlias(String name, Bit input, boolean inverted) {}
