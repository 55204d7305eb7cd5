/**
 * Runs a design in the built-in engine, as if on a board: with its clocks, buttons, memory chip and
 * monitor. A {@link pixrom.sim.live.Rig} is made once, and starts any number of {@link
 * pixrom.sim.live.LiveRun}s.
 */
package pixrom.sim.live;
