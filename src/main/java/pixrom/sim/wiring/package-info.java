/**
 * Works out which ports are the clocks, the reset and the monitor's pins: from the user's word, the
 * pin constraints, the ports' names and what the ports do.
 */
package pixrom.sim.wiring;
