package pixrom.sim.live;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.sim.device.BoardInput;
import pixrom.sim.device.BoardInputs;
import pixrom.sim.device.Glow;
import pixrom.sim.device.Lights;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/** The buttons, switches and lights of a run whose rig keeps every signal. */
public final class Panel {
  private final LiveRun run;
  private final Lights lights;
  private Rig linkedFor;
  private Node lightWires;

  public Panel(LiveRun run) {
    this.run = run;
    LinkedDesign design = run.rig().design();
    Set<Bit> monitor = run.rig().cable().wires().stream().collect(Collectors.toSet());
    List<TopPort> outputs =
        design.chip().ports().stream()
            .filter(port -> port.direction() != TopPort.Direction.IN && port.used())
            .toList();
    lights =
        new Lights(
            design.facts().wires(outputs).stream()
                .filter(wire -> !monitor.contains(wire.bit()))
                .toList());
    linkedFor = run.rig();
    lightWires = linked(design, lights.wires());
  }

  private static Node linked(LinkedDesign design, List<Bit> wires) {
    return wires.isEmpty()
        ? Node.FALSE
        : Node.concatLowFirst(
            wires.stream()
                .map(
                    bit ->
                        design
                            .netlist()
                            .valueOf(design.chip().signal(bit.port()))
                            .bit(bit.position()))
                .toList());
  }

  /** The buttons and switches that the design reads. */
  public List<BoardInput> inputs(Stimulus stimulus) {
    LinkedDesign design = run.rig().design();
    InputUses uses = new InputUses(design, stimulus.reset().map(Stimulus.Reset::bit), lightWires);
    return BoardInputs.among(
        design.facts().wires(run.levels().ports()).stream()
            .filter(wire -> uses.isRead(wire.bit()))
            .toList(),
        stimulus.reset().map(Stimulus.Reset::bit),
        uses::namesOf,
        run.levels()::restsHigh,
        run.hasKeyboard());
  }

  /** Whether there are LEDs or digits to {@link #look} at. */
  public boolean hasLights() {
    return !lights.wires().isEmpty();
  }

  public List<String> ledNames() {
    return lights.ledNames();
  }

  /** Looks at the lights' wires as they are now. */
  public void look() {
    if (linkedFor != run.rig()) {
      linkedFor = run.rig();
      lightWires = linked(linkedFor.design(), lights.wires());
    }
    Bits levels = linkedFor.engine().read(lightWires);
    lights.look(levels::bit);
  }

  /** What the looks since the last call have seen. */
  public Glow glow() {
    return lights.glow();
  }
}
