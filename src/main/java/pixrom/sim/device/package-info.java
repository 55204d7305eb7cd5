/**
 * What a board has beside its monitor: buttons, switches, LEDs, seven-segment digits, and a PS/2
 * keyboard and mouse. It knows wires and ticks, and nothing of what simulates them.
 */
package pixrom.sim.device;
