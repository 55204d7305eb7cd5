package pixrom.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A named run of a sprite's frames, such as a walk or a jump.
 *
 * @param first its lowest frame, from 0, whichever way it plays
 * @param last its highest frame
 * @param loops whether it starts again at its end, or stays on the frame that it ends with
 */
public record AnimationTag(String name, int first, int last, Direction direction, boolean loops) {
  /**
   * The order in which the frames play. Exports and Aseprite number these from 0, as they stand.
   */
  public enum Direction {
    FORWARD("forward"),
    REVERSE("reverse"),
    PING_PONG("ping-pong"),
    PING_PONG_REVERSE("reverse ping-pong");

    private final String words;

    Direction(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }

    public boolean startsAtLast() {
      return this == REVERSE || this == PING_PONG_REVERSE;
    }

    public boolean turnsBack() {
      return this == PING_PONG || this == PING_PONG_REVERSE;
    }
  }

  public AnimationTag {
    if (name.isBlank()) {
      throw new InputException("a tag needs a name", "Give it one, such as walk.");
    }
    if (first < 0 || last < first) {
      throw new InputException(
          "the tag \""
              + name
              + "\" "
              + (first < 0 ? "starts before the first frame" : "ends before it starts"),
          "Give it frames of the sprite, the lower one first. Its direction can reverse them.");
    }
  }

  public boolean contains(int frame) {
    return frame >= first && frame <= last;
  }

  /** The frames of one pass, in order. A ping-pong shows neither of its ends twice running. */
  public List<Integer> frames() {
    int span = last - first;
    int steps = direction.turnsBack() ? Math.max(1, 2 * span + (loops ? 0 : 1)) : span + 1;
    return IntStream.range(0, steps)
        .map(step -> step <= span ? step : 2 * span - step)
        .mapToObj(offset -> direction.startsAtLast() ? last - offset : first + offset)
        .toList();
  }

  public AnimationTag withRange(int newFirst, int newLast) {
    return new AnimationTag(name, newFirst, newLast, direction, loops);
  }

  /** How it plays, as in "ping-pong, looping". */
  public String manner() {
    return direction.words() + (loops ? ", looping" : ", once");
  }
}
