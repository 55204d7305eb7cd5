package pixrom.sim.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import pixrom.sim.device.Ps2Keyboard;
import pixrom.sim.device.Ps2Mouse;

/**
 * Turns what a user does, in their time, into what is held through each frame, in the design's. A
 * tap lasts as long as a quick one does on a board, however slowly the design runs.
 */
final class Fingers {
  /** About 67 ms, which outlasts the usual debouncers. */
  static final int SHORTEST_FRAMES = 4;

  /**
   * Taps beyond these, on a design too slow for them, would be played long after they were meant.
   */
  private static final int MAX_WAITING_TOUCHES = 4;

  private final List<ToDesign.Touch> waiting = new ArrayList<>();
  private final SortedSet<String> held = new TreeSet<>();

  /** The frames for which an input that has just changed must still stay as it is. */
  private final Map<String, Integer> settling = new HashMap<>();

  private int dx;
  private int dy;

  void touch(ToDesign.Touch touch) {
    List<ToDesign.Touch> same =
        waiting.stream().filter(each -> each.input().equals(touch.input())).toList();
    boolean down = same.isEmpty() ? held.contains(touch.input()) : same.get(same.size() - 1).down();
    if (touch.down() == down) {
      return;
    } else if (same.size() < MAX_WAITING_TOUCHES) {
      waiting.add(touch);
    } else {
      waiting.remove(waiting.lastIndexOf(same.get(same.size() - 1)));
    }
  }

  void move(int right, int down) {
    dx += right;
    dy += down;
  }

  /**
   * What is held through the next frame. One key goes down in a frame, so typing keeps its order.
   */
  SortedSet<String> nextFrame() {
    settling.replaceAll((input, frames) -> frames - 1);
    settling.values().removeIf(frames -> frames == 0);
    Set<String> blocked = new HashSet<>(settling.keySet());
    boolean typed = false;
    for (Iterator<ToDesign.Touch> touches = waiting.iterator(); touches.hasNext(); ) {
      ToDesign.Touch touch = touches.next();
      boolean types = touch.down() && touch.input().startsWith(Ps2Keyboard.PREFIX);
      if (blocked.add(touch.input()) && !(types && typed)) {
        touches.remove();
        settling.put(touch.input(), SHORTEST_FRAMES);
        held.remove(touch.input());
        held.addAll(touch.down() ? Set.of(touch.input()) : Set.of());
      }
      typed |= types;
    }
    SortedSet<String> inputs = new TreeSet<>(held);
    if (dx != 0 || dy != 0) {
      inputs.add(Ps2Mouse.move(limited(dx), limited(dy)));
      move(-limited(dx), -limited(dy));
    }
    return inputs;
  }

  private static int limited(int move) {
    return Math.max(-Ps2Mouse.MAX_MOVE, Math.min(Ps2Mouse.MAX_MOVE, move));
  }
}
