/**
 * Finds a user's HDL, reads enough of it to know its units and ports, and prepares the copy that is
 * simulated. It does not judge syntax: the simulator does, with better messages.
 */
package pixrom.sim.source;
