package pixrom.sim.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pixrom.circuit.Namespace;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Netlist;
import pixrom.sim.device.Ps2Socket;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/**
 * A design linked for watching some of its wires, with what it takes to make it run.
 *
 * @param stimulus the likeliest levels of its inputs
 */
record LinkedDesign(
    ChipPins chip,
    BoardFacts facts,
    Netlist netlist,
    ClockTree clocks,
    Stimulus stimulus,
    List<Ps2Socket> sockets) {
  /**
   * @param timing how many of the wires, from the first, are or may be the syncs
   */
  static LinkedDesign of(ChipPins chip, List<Bit> wires, int timing, BoardFacts facts) {
    List<Signal> watched = new ArrayList<>(CircuitClues.namedAsResets(chip.circuit()));
    chip.inputs().keySet().stream()
        .filter(port -> port.direction() == TopPort.Direction.EITHER)
        .forEach(port -> watched.add(chip.signal(port)));
    Netlist netlist = Netlist.link(chip.circuit(), chip.read(wires), watched);
    ClockTree clocks = new ClockTree(chip, netlist, netlist.pins().value().slice(0, timing), facts);
    CircuitClues clues = new CircuitClues(chip, netlist, clocks.oscillators());
    List<TopPort> read =
        chip.inputs().keySet().stream()
            .filter(port -> clocks.isRead(chip.input(port)) && !clocks.oscillators().contains(port))
            .toList();
    return new LinkedDesign(
        chip,
        facts,
        netlist,
        clocks,
        Stimulus.plan(chip.ports(), clocks.oscillators(), clues, facts.pins(), facts.overrides()),
        Ps2Socket.among(facts.wires(read), innerNames(chip.circuit().top()).toList()));
  }

  private static Stream<String> innerNames(Namespace within) {
    return Stream.concat(
        within.signals().stream().filter(signal -> !within.name().isEmpty()).map(Signal::name),
        within.children().stream()
            .flatMap(child -> Stream.concat(Stream.of(child.name()), innerNames(child))));
  }

  /** The same, with the logic kept that reaches no pin. It is given the same inputs. */
  LinkedDesign withEverySignal(List<Bit> wires, int timing) {
    List<Signal> signals =
        chip.circuit().top().allSignals().stream().filter(signal -> signal.width() > 0).toList();
    Netlist whole = Netlist.link(chip.circuit(), chip.read(wires), signals);
    ClockTree all = new ClockTree(chip, whole, whole.pins().value().slice(0, timing), facts);
    return new LinkedDesign(chip, facts, whole, all, stimulus, sockets);
  }

  List<TopPort> ps2Ports() {
    return sockets.stream().flatMap(socket -> Stream.of(socket.clock(), socket.data())).toList();
  }
}
