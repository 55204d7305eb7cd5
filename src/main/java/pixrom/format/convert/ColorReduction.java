package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;
import pixrom.model.Rgb444;

/** Picks the few colours that stand best for a picture's many. */
final class ColorReduction {
  private static final int REFINEMENTS = 8;

  private final Census census;

  private ColorReduction(Census census) {
    this.census = census;
  }

  /** At most {@code count} of the picture's own colours, darkest first. */
  static List<Rgb444> choose(Census census, int count) {
    ColorReduction reduction = new ColorReduction(census);
    List<Rgb444> chosen = reduction.split(count);
    for (int i = 0; i < REFINEMENTS; i++) {
      chosen = reduction.refine(chosen);
    }
    return chosen.stream().sorted(Comparator.comparingInt(Rgb444.BLACK::distanceTo)).toList();
  }

  /** Some colours, the one that stands for them, and how badly it does. */
  private record Group(List<Rgb444> colors, Rgb444 center, long error) {}

  /** Halves the worst group until there are enough. */
  private List<Rgb444> split(int count) {
    PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingLong(g -> -g.error()));
    groups.add(group(census.colors()));
    while (groups.size() < count && groups.element().error() > 0) {
      Group worst = groups.remove();
      Rgb444 one = farthest(worst.colors(), worst.center());
      groups.addAll(around(List.of(one, farthest(worst.colors(), one)), worst.colors()));
    }
    return groups.stream().map(Group::center).toList();
  }

  /** One round of k-means. */
  private List<Rgb444> refine(List<Rgb444> centers) {
    return around(centers, census.colors()).stream().map(Group::center).toList();
  }

  private List<Group> around(List<Rgb444> centers, List<Rgb444> colors) {
    Map<Rgb444, List<Rgb444>> members = new LinkedHashMap<>();
    for (Rgb444 color : colors) {
      members.computeIfAbsent(nearest(centers, color), center -> new ArrayList<>()).add(color);
    }
    return members.values().stream().map(this::group).toList();
  }

  private Group group(List<Rgb444> colors) {
    Rgb444 mean =
        Rgb444.of(
            mean(colors, Rgb444::red), mean(colors, Rgb444::green), mean(colors, Rgb444::blue));
    Rgb444 center = nearest(colors, mean);
    return new Group(colors, center, weighted(colors, center::distanceTo));
  }

  private int mean(List<Rgb444> colors, ToIntFunction<Rgb444> channel) {
    return (int) Math.round((double) weighted(colors, channel) / weighted(colors, color -> 1));
  }

  private long weighted(List<Rgb444> colors, ToIntFunction<Rgb444> value) {
    return colors.stream().mapToLong(color -> census.uses(color) * value.applyAsInt(color)).sum();
  }

  private static Rgb444 nearest(List<Rgb444> colors, Rgb444 to) {
    return Collections.min(colors, Comparator.comparingInt(to::distanceTo));
  }

  private static Rgb444 farthest(List<Rgb444> colors, Rgb444 from) {
    return Collections.max(colors, Comparator.comparingInt(from::distanceTo));
  }
}
