/** Watches a design's pins on the monitor, and says what is wrong with them and why. */
package pixrom.sim.diagnosis;
