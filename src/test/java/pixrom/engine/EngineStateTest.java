package pixrom.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;

/** A run goes on alike from a saved state, and in a new copy of its design. */
class EngineStateTest {
  private record Running(RandomCircuit design, Engine engine) {
    static Running of(long seed) {
      RandomCircuit design = new RandomCircuit(seed, 4);
      List<Signal> signals = new ArrayList<>(design.circuit.top().allSignals());
      signals.removeAll(List.of(design.rig.clk, design.otherClock));
      Node pins =
          Node.reduce(signals.stream().map(s -> s.read().resize(40, false)).toList(), Node::xor);
      Netlist netlist = Netlist.link(design.circuit, pins, signals);
      List<Clock> clocks = List.of(new Clock(design.rig.clk, 7), new Clock(design.otherClock, 3));
      return new Running(
          design, Engine.start(netlist, clocks, netlist.pins().value(), Machine.Listener.NONE));
    }

    List<Long> probes() {
      Random random = new Random(1);
      List<Long> probes = new ArrayList<>();
      for (int tick = 0; tick < 50; tick++) {
        engine.run(1, (ticks, value) -> probes.add(value));
        for (Signal input : design.inputs) {
          engine.set(input, Bits.of(input.width(), input.width() == 1 ? 0 : random.nextLong()));
        }
      }
      engine.run(1, (ticks, value) -> probes.add(value));
      return probes;
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void itGoesOnAsItWouldHave(long seed) {
    Running first = Running.of(seed);
    Running second = Running.of(seed);
    List<Long> fromPowerUp = first.probes();
    EngineState saved = first.engine.save();
    second.engine.takeOver(first.engine);
    List<Long> expected = first.probes();
    assertThat(expected).isNotEqualTo(fromPowerUp);

    assertThat(second.probes()).isEqualTo(expected);
    assertThat(second.engine.ticks()).isEqualTo(first.engine.ticks());
    first.engine.restore(saved);
    assertThat(first.probes()).isEqualTo(expected);
  }
}
