/** Works out, from their names, which ports are the clock, the reset and the monitor's pins. */
package pixrom.sim.wiring;
