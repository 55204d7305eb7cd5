package pixrom.sim.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pixrom.sim.wiring.ButtonPress;

/** What has been held in which frames since power-up. */
final class PressLog {
  static final int MAX_PRESSES = 20_000;

  private final List<ButtonPress> over = new ArrayList<>();

  /** The frame since which each input has been held. */
  private final Map<String, Integer> since = new TreeMap<>();

  private int frames;

  /** Adds the next frame. */
  void add(Set<String> held) {
    for (String input : List.copyOf(since.keySet())) {
      if (!held.contains(input)) {
        ButtonPress press =
            new ButtonPress(input, Objects.requireNonNull(since.remove(input)), frames - 1);
        over.addAll(over.size() > MAX_PRESSES ? List.of() : List.of(press));
      }
    }
    held.forEach(input -> since.putIfAbsent(input, frames));
    frames++;
  }

  /** In the order in which they began, unless there were too many to keep. */
  Optional<List<ButtonPress>> presses() {
    List<ButtonPress> all = new ArrayList<>(over);
    since.forEach((input, first) -> all.add(new ButtonPress(input, first, frames - 1)));
    all.sort(Comparator.comparingInt(ButtonPress::first));
    return Optional.of(all).filter(presses -> over.size() <= MAX_PRESSES);
  }
}
