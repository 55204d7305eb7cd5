package pixrom.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pixrom.circuit.Rig.HERE;

import org.junit.jupiter.api.Test;
import pixrom.circuit.netlist.Flaw;
import pixrom.circuit.netlist.Netlist;

class NetlistTest {
  private final Rig rig = new Rig();

  private Signal counter(String name, Node clock) {
    Signal count = rig.signal(name, 8);
    rig.clocked(clock, p -> p.schedule(Location.of(count), count.read().plus(Node.of(8, 1))));
    return count;
  }

  @Test
  void derivedGatedAndFallingClocksKeepTheirRates() {
    Signal open = rig.input("open", 1);
    Signal fast = counter("fast", rig.clk.read());
    Signal slow = counter("slow", fast.read().bit(1));
    Signal gated = counter("gated", rig.clk.read().and(open.read()));
    Signal falling = counter("falling", rig.clk.read().not());
    Netlist netlist = rig.start();
    rig.tick(5).set(open, 1).tick(7).set(rig.clk, 1);
    assertThat(new long[] {rig.get(fast), rig.get(slow), rig.get(gated), rig.get(falling)})
        .containsExactly(13, 3, 8, 12);
    assertThat(netlist.clocksOf(netlist.valueOf(slow))).containsExactly(rig.clk);
  }

  @Test
  void aLatchIsOpenAtOnceAndThenHolds() {
    Signal gate = rig.input("gate", 1);
    Signal d = rig.input("d", 4);
    Signal q = rig.signal("q", 4);
    rig.process(p -> p.when(gate.read(), () -> p.schedule(Location.of(q), d.read())));
    rig.start();
    assertThat(rig.set(gate, 1).set(d, 9).get(q)).isEqualTo(9);
    assertThat(rig.set(gate, 0).set(d, 3).get(q)).isEqualTo(9);
  }

  @Test
  void aVectorThatFeedsItsOwnHigherBitsIsNoLoop() {
    Signal in = rig.input("in", 1);
    Signal chain = rig.signal("chain", 3);
    Node value = chain.read();
    rig.circuit.drive(chain, Node.concat(value.bit(1).not(), value.bit(0).not(), in.read()), HERE);
    assertThat(rig.start().registers()).isEmpty();
    assertThat(rig.set(in, 1).get(chain)).isEqualTo(0b101);
  }

  @Test
  void anOscillatorIsReportedOnce() {
    Signal ring = rig.signal("ring", 1);
    rig.circuit.drive(ring, ring.read().not(), HERE);
    rig.start();
    assertThat(rig.tick(2).heard).singleElement().asString().startsWith("UNSETTLED ring");
  }

  @Test
  void aRegisteredTristateKeepsFloatingOnAPulledNet() {
    Signal pull = rig.input("pull", 1);
    Signal free = rig.input("free", 1);
    Signal other = rig.input("other", 1);
    Signal port = rig.signal("port", 1);
    Signal bus = rig.signal("bus", 1);
    rig.clocked(
        rig.clk.read(),
        p -> {
          p.when(pull.read(), () -> p.schedule(Location.of(port), Node.FALSE));
          p.when(free.read(), () -> p.schedule(Location.of(port), Node.floating(1)));
        });
    rig.circuit.join(port, bus.read(), HERE);
    rig.circuit.drive(bus, other.read().mux(Node.FALSE, Node.floating(1)), HERE);
    rig.circuit.pull(bus, true);
    assertThat(rig.start(bus.read()).flaws()).isEmpty();
    assertThat(rig.set(free, 1).tick(1).set(free, 0).tick(1).get(port)).isOne();
    assertThat(rig.set(other, 1).tick(1).get(port)).isZero();
    assertThat(rig.set(other, 0).get(port)).isOne();
    assertThat(rig.set(pull, 1).tick(1).get(bus)).isZero();
  }

  @Test
  void undrivenAndContestedBitsAreFollowedToThePins() {
    Signal show = rig.input("show", 1);
    Signal loose = rig.signal("loose", 1);
    Signal twice = rig.signal("twice", 1);
    Signal held = rig.signal("held", 1);
    rig.circuit.drive(twice, show.read(), HERE);
    rig.circuit.drive(twice, Node.FALSE, HERE);
    rig.clocked(rig.clk.read(), p -> p.schedule(Location.of(held), loose.read().and(show.read())));
    Netlist netlist = rig.start(Node.concat(loose.read(), twice.read(), held.read()));
    assertThat(rig.tick(1).get(netlist.pins().unknown())).isZero();
    assertThat(rig.set(show, 1).tick(1).get(netlist.pins().unknown())).isEqualTo(0b011);
    assertThat(rig.get(netlist.pins().floating())).isEqualTo(0b100);
    assertThat(netlist.flaws())
        .extracting(Flaw::kind, Flaw::signal)
        .containsExactly(tuple(Flaw.Kind.UNDRIVEN, loose), tuple(Flaw.Kind.DRIVEN_TWICE, twice));
  }
}
