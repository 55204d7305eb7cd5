/**
 * Runs a netlist as JVM bytecode. It knows nothing of video or files.
 *
 * <p>Most of a game changes once a line or once a frame. {@code plan} therefore cuts the logic into
 * tasks by how often their inputs were seen to change, and {@code code} writes methods that run a
 * task only when one did, and that compute only the chosen arm of each multiplexer.
 */
package pixrom.engine;
