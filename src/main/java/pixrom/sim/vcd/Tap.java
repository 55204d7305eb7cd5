package pixrom.sim.vcd;

/**
 * One wire in a dump.
 *
 * @param code the short name under which its signal's changes are written
 * @param place its digit in the signal's values, counted from the right
 */
record Tap(String code, int place) {}
