/**
 * Checks a user's own design: simulates it or reads its trace, plugs its pins into the monitor, and
 * reports what is shown and what is wrong. {@link pixrom.sim.Check} is the way in.
 */
package pixrom.sim;
