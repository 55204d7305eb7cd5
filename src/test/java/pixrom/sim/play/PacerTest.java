package pixrom.sim.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pacer, on a clock of the test's own. */
class PacerTest {
  private final Pacer pacer = new Pacer();
  private final List<FromDesign.Speed> speeds = new ArrayList<>();
  private long now;

  /** Returns how many seconds the frames took. */
  private double run(int frames, long millisEach) {
    long start = now;
    for (int n = 0; n < frames; n++) {
      now += pacer.waitAt(now) + millisEach * 1_000_000;
      pacer.frameDone(now, 1 / 60.0).ifPresent(speeds::add);
    }
    return (now + pacer.waitAt(now) - start) / 1e9;
  }

  @Test
  void aQuickDesignIsHeldToItsBoardsRate() {
    assertThat(run(600, 2)).isCloseTo(10, within(0.001));
    assertThat(speeds)
        .isNotEmpty()
        .allSatisfy(speed -> assertThat(speed.reached()).isCloseTo(60, within(0.01)));
  }

  @Test
  void aSlowStretchIsToldAsItIsAndNotMadeUpFor() {
    run(100, 25);
    assertThat(speeds.get(0).reached()).isCloseTo(40, within(0.01));
    assertThat(speeds.get(0).onBoard()).isCloseTo(60, within(0.01));
    assertThat(run(60, 2)).isGreaterThan(0.99);
  }
}
