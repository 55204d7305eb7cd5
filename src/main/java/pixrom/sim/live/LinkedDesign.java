package pixrom.sim.live;

import java.util.List;
import pixrom.circuit.Node;
import pixrom.circuit.netlist.Netlist;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;

/**
 * A design linked for watching some of its wires, with what it takes to make it run.
 *
 * @param stimulus the likeliest levels of its inputs
 */
record LinkedDesign(ChipPins chip, Netlist netlist, ClockTree clocks, Stimulus stimulus) {
  /**
   * @param timing how many of the wires, from the first, are or may be the syncs
   */
  static LinkedDesign of(ChipPins chip, List<Bit> wires, int timing, BoardFacts facts) {
    Netlist netlist =
        Netlist.link(chip.circuit(), chip.read(wires), CircuitClues.namedAsResets(chip.circuit()));
    Node syncs = netlist.pins().value().slice(0, timing);
    ClockTree clocks = new ClockTree(chip, netlist, syncs, facts);
    CircuitClues clues = new CircuitClues(chip, netlist, clocks.oscillators());
    return new LinkedDesign(
        chip,
        netlist,
        clocks,
        Stimulus.plan(chip.ports(), clocks.oscillators(), clues, facts.pins(), facts.overrides()));
  }
}
