package pixrom.sim.source;

import java.util.List;

/**
 * The edits that start one file's registers at zero, as an FPGA does.
 *
 * @param registers the names of those that a clock loads, for telling the user
 */
record Zeroing(List<SourcePatch> edits, List<String> registers) {}
