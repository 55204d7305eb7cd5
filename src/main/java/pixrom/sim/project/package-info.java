/**
 * A user's folder as it lies on disk: its files, what its project files list, and what its pin
 * constraints say. Nothing here reads HDL.
 */
package pixrom.sim.project;
