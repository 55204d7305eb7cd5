package pixrom.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Rig;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;

/** Holds the engine to the interpreter. */
class EngineTest {
  /** Past the first window of profiling, after which the design is compiled again. */
  private static final int UNTIL_RECOMPILED = 6400;

  static LongStream fewSeeds() {
    return LongStream.range(0, 5);
  }

  static LongStream manySeeds() {
    return LongStream.range(5, 60);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void everySignalAndEventAgreesWithTheInterpreter(long seed) {
    RandomCircuit design = new RandomCircuit(seed, 2 + (int) (seed % 5));
    List<Signal> signals = new ArrayList<>(design.circuit.top().allSignals());
    signals.removeAll(List.of(design.rig.clk, design.otherClock));
    Node pins =
        Node.reduce(signals.stream().map(s -> s.read().resize(40, false)).toList(), Node::xor);
    Netlist netlist = Netlist.link(design.circuit, pins, signals);
    List<String> expected = new ArrayList<>();
    List<String> heard = new ArrayList<>();
    List<Clock> clocks = List.of(new Clock(design.rig.clk, 3), new Clock(design.otherClock, 1));
    Engine engine =
        Engine.start(netlist, clocks, netlist.pins().value(), (event, text) -> heard.add(text));
    for (int compilation = 0; compilation < 2; compilation++) {
      Machine plain = new Interpreter(netlist, (event, text) -> expected.add(text));
      for (int tick = 0; tick < 90; tick++) {
        for (Signal input : tick % 7 == 0 ? design.inputs : List.<Signal>of()) {
          Bits value = input.width() == 1 ? Bits.of(tick % 42 == 0) : design.bits(input.width());
          plain.set(input, value);
          engine.set(input, value);
        }
        plain.settle();
        for (int half = 2 * tick; half < 2 * tick + 2; half++) {
          plain.set(design.rig.clk, Bits.of(half % 2 == 0));
          plain.set(design.otherClock, Bits.of(half % 6 < 3));
          plain.settle();
        }
        long probe = plain.read(netlist.pins().value()).toLong();
        long[] sampled = new long[1];
        engine.run(1, (ticks, value) -> sampled[0] = value);
        for (Signal signal : signals) {
          Node value = netlist.valueOf(signal);
          assertThat(engine.read(value)).as("%s at %d", signal, tick).isEqualTo(plain.read(value));
        }
        assertThat(sampled[0]).as("the probe at %d", tick).isEqualTo(probe);
        assertThat(heard).as("events at %d", tick).containsExactlyInAnyOrderElementsOf(expected);
        heard.clear();
        expected.clear();
      }
      engine.run(compilation == 0 ? UNTIL_RECOMPILED : 0, (ticks, value) -> heard.clear());
      engine.restart();
    }
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("manySeeds")
  void manyMoreDesignsAgree(long seed) {
    everySignalAndEventAgreesWithTheInterpreter(seed);
  }

  @Test
  void stateAndTimeCarryOverWhenItCompilesAgain() {
    Rig rig = new Rig();
    Signal fast = rig.input("fast", 1);
    Signal slowCount = counter(rig, rig.clk);
    Signal fastCount = counter(rig, fast);
    rig.circuit.report(
        Event.of(Event.Kind.STOP, Rig.HERE, slowCount.read().equalTo(Node.of(32, 12_345)), ""));
    Netlist netlist = Netlist.link(rig.circuit, slowCount.read().bit(9), List.of(fastCount));
    List<Engine> engines = new ArrayList<>();
    List<Long> stops = new ArrayList<>();
    engines.add(
        Engine.start(
            netlist,
            List.of(new Clock(rig.clk, 25.175e6), new Clock(fast, 100e6)),
            netlist.pins().value(),
            (event, text) -> stops.add(engines.get(0).ticks())));
    long[] high = new long[1];
    engines.get(0).run(251_750, (ticks, value) -> high[0] += ticks * value);
    assertThat(high[0])
        .isEqualTo(LongStream.rangeClosed(1, 251_750).filter(n -> (n & 512) != 0).count());
    assertThat(engines.get(0).read(netlist.valueOf(fastCount)).toLong())
        .isBetween(1_000_000L, 1_000_001L);
    assertThat(stops).containsExactly(12_344L);
  }

  @Test
  void aChainOfTwentyThousandChoicesIsSplitIntoMethods() {
    Rig rig = new Rig();
    Signal in = rig.input("in", 16);
    Signal out = rig.signal("out", 16);
    Node chain = Node.zero(16);
    Node shared = in.read().times(in.read()).plus(in.read());
    for (int n = 0; n < 20_000; n++) {
      chain = in.read().equalTo(Node.of(16, n)).mux(shared.xor(Node.of(16, n)), chain);
    }
    Node value = chain;
    rig.clocked(rig.clk.read(), p -> p.schedule(Location.of(out), value));
    Netlist netlist = Netlist.link(rig.circuit, List.of(out));
    Engine engine =
        Engine.start(
            netlist, List.of(new Clock(rig.clk, 1)), netlist.valueOf(out), Machine.Listener.NONE);
    for (int n : new int[] {3, 9_999, 19_999, 20_000}) {
      engine.set(in, Bits.of(16, n));
      engine.run(
          1,
          (ticks, probe) -> assertThat(probe).isEqualTo(n < 20_000 ? (n * n + n ^ n) & 0xFFFF : 0));
    }
  }

  @Test
  void anOscillatorIsReportedOnceAndTheRestRunsOn() {
    Rig rig = new Rig();
    Signal ring = rig.signal("ring", 1);
    Signal count = counter(rig, rig.clk);
    rig.circuit.drive(ring, ring.read().not(), Rig.HERE);
    Netlist netlist = Netlist.link(rig.circuit, List.of(ring, count));
    Engine engine =
        Engine.start(
            netlist,
            List.of(new Clock(rig.clk, 1)),
            Node.FALSE,
            (event, text) -> rig.heard.add(text));
    engine.run(50, (ticks, probe) -> {});
    assertThat(rig.heard).singleElement().asString().startsWith("ring feeds itself");
    assertThat(engine.read(netlist.valueOf(count)).toLong()).isEqualTo(50);
  }

  private static Signal counter(Rig rig, Signal clock) {
    Signal count = rig.signal("count", 32);
    rig.clocked(
        clock.read(), p -> p.schedule(Location.of(count), count.read().plus(Node.of(32, 1))));
    return count;
  }
}
