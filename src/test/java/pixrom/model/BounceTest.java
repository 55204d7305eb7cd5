package pixrom.model;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The closed form gives what the hardware's rule does, frame by frame. */
class BounceTest {
  @Property(seed = "2", tries = 500)
  void matchesTheRule(
      @ForAll @IntRange(min = -60, max = 90) int start,
      @ForAll @IntRange(min = -20, max = 20) int velocity,
      @ForAll @IntRange(min = -30, max = 50) int max) {
    int position = start;
    int v = velocity;
    for (int frame = 0; frame < 400; frame++) {
      assertThat(Bounce.positionAt(start, velocity, max, frame))
          .as("frame %d", frame)
          .isEqualTo(position);
      if ((v > 0 && position + v > max) || (v < 0 && position + v < 0)) {
        v = -v;
      } else {
        position += v;
      }
    }
  }
}
