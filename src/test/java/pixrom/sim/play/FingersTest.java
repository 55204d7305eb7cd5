package pixrom.sim.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FingersTest {
  private final Fingers fingers = new Fingers();

  private void tap(String input) {
    fingers.touch(new ToDesign.Touch(input, true));
    fingers.touch(new ToDesign.Touch(input, false));
  }

  private List<String> frames(int count) {
    return Stream.generate(() -> String.join(" ", fingers.nextFrame())).limit(count).toList();
  }

  @Test
  void twoTapsWithinAFrameAreTwoPressesThatADebouncerSees() {
    tap("b");
    tap("b");
    assertThat(frames(13))
        .containsExactly("b", "b", "b", "b", "", "", "", "", "b", "b", "b", "b", "");
  }

  @Test
  void hammeringOnASlowDesignIsNotPlayedForEver() {
    Stream.generate(() -> "b").limit(50).forEach(this::tap);
    assertThat(frames(100).subList(16, 100)).containsOnly("");
  }

  @Test
  void keysGoDownInTheOrderInWhichTheyWereTyped() {
    tap("key:z");
    tap("key:a");
    assertThat(frames(2)).containsExactly("key:z", "key:a key:z");
  }

  @Test
  void aLongMovementIsSpreadOverFrames() {
    fingers.move(300, -2);
    assertThat(frames(3)).containsExactly("mouse:255,-2", "mouse:45,0", "");
  }
}
