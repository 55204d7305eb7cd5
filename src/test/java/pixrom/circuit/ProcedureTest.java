package pixrom.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pixrom.circuit.Rig.HERE;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pixrom.circuit.netlist.Cone;
import pixrom.circuit.netlist.Netlist;
import pixrom.syntax.Refusal;

class ProcedureTest {
  private final Rig rig = new Rig();

  private static void increment(Procedure p, Signal variable) {
    p.assign(Location.of(variable), p.read(variable).plus(Node.of(variable.width(), 1)));
  }

  @Test
  void aScheduledValueIsNotSeenUntilTheProcessHasRun() {
    Signal a = rig.signal("a", 8);
    Signal b = rig.signal("b", 8);
    Signal c = rig.signal("c", 8);
    rig.clocked(
        rig.clk.read(),
        p -> {
          increment(p, a);
          p.schedule(Location.of(b), p.read(a));
          p.schedule(Location.of(c), p.read(b));
        });
    rig.start();
    rig.tick(3);
    assertThat(List.of(rig.get(a), rig.get(b), rig.get(c))).containsExactly(3L, 3L, 2L);
  }

  @Test
  void aLoopThatIsLeftEarlyFindsTheFirstOneAndLeavesNoLatch() {
    Signal in = rig.input("in", 8);
    Signal first = rig.signal("first", 4);
    rig.process(
        p -> {
          Signal i = p.local(Node.zero(4));
          p.assign(Location.of(first), Node.of(4, 14));
          p.block(
              exit -> {
                p.loop(
                    HERE,
                    () -> p.read(i).below(8),
                    () -> {
                      p.when(
                          in.read().element(p.read(i), 1),
                          () -> {
                            p.assign(Location.of(first), p.read(i));
                            exit.run();
                          });
                      increment(p, i);
                    });
                p.assign(Location.of(first), Node.of(4, 15));
              });
        });
    Netlist netlist = rig.start();
    for (int value = 0; value < 256; value++) {
      assertThat(rig.set(in, value).get(first))
          .isEqualTo(value == 0 ? 15 : Integer.numberOfTrailingZeros(value));
    }
    assertThat(netlist.registers()).isEmpty();
  }

  @Test
  void aLoopThatSignalsKeepGoingIsAHangOnlyWhenItHappens() {
    Signal stuck = rig.input("stuck", 1);
    rig.clocked(rig.clk.read(), p -> p.loop(HERE, stuck::read, () -> {}));
    rig.start();
    assertThat(rig.tick(2).heard).isEmpty();
    assertThat(rig.set(stuck, 1).tick(2).heard).containsExactly("HANG this loop does not end");
  }

  @Test
  void aLoopThatNeverEndsIsRefused() {
    assertThatThrownBy(() -> rig.process(p -> p.loop(HERE, () -> Node.TRUE, () -> {})))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("4,194,304 turns");
  }

  @Test
  void aCaseOfConstantsBecomesATable() {
    Signal address = rig.input("address", 12);
    Signal data = rig.signal("data", 16);
    rig.process(
        p ->
            p.choose(
                address.read(),
                IntStream.range(5, 1000)
                    .mapToObj(
                        n ->
                            new Procedure.Arm(
                                List.of(Bits.of(12, 3 * n)),
                                () -> p.assign(Location.of(data), Node.of(16, 7 * n))))
                    .toList(),
                () -> p.assign(Location.of(data), Node.of(16, 1))));
    Netlist netlist = rig.start();
    for (int n = 0; n < 4096; n++) {
      assertThat(rig.set(address, n).get(data))
          .isEqualTo(n % 3 == 0 && n >= 15 && n < 3000 ? n / 3 * 7 : 1);
    }
    assertThat(Cone.of(List.of(netlist.valueOf(data)))).hasSizeLessThan(12);
  }

  @Test
  void aMemoryThatIsAssignedAtOnceIsReadBackAndDropsStrayWrites() {
    Signal address = rig.input("address", 8);
    Signal ram = rig.signal("ram", 100 * 12);
    Signal seen = rig.signal("seen", 4);
    rig.clocked(
        rig.clk.read(),
        p -> {
          Location word = Location.of(ram).element(address.read(), 12);
          p.assign(word, p.read(word).plus(Node.of(12, 0x120)));
          p.schedule(Location.of(seen), p.read(word.slice(4, 4)));
        });
    assertThat(rig.start().rams()).hasSize(1);
    assertThat(rig.set(address, 99).tick(3).get(seen)).isEqualTo(6);
    assertThat(rig.set(address, 100).tick(1).get(seen)).isZero();
    assertThat(rig.set(address, 98).tick(1).get(seen)).isEqualTo(2);
  }

  @Test
  void anInitialBlockFillsAMemory() {
    Signal rom = rig.signal("rom", 50_000 * 16);
    Procedure p = rig.circuit.initialProcedure(HERE);
    for (int n = 0; n < 50_000; n++) {
      p.assign(Location.of(rom).element(Node.of(32, n), 16), Node.of(16, n));
    }
    p.finish();
    assertThat(rig.circuit.initialValue(rom).orElseThrow().slice(16 * 40_001, 16).toLong())
        .isEqualTo(40_001);
  }
}
