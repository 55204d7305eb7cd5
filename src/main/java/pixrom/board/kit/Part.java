package pixrom.board.kit;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import pixrom.hdl.Names;
import pixrom.model.PlacedSprite;
import pixrom.model.Thing;

/**
 * One thing that a kit draws.
 *
 * @param name what a game's ports call it. Things of different scenes may share one.
 * @param scenes the numbers of the scenes that show it
 */
record Part(Thing thing, String name, Set<Integer> scenes) {
  Part {
    scenes = Collections.unmodifiableSet(new TreeSet<>(scenes));
  }

  boolean isArray() {
    return thing instanceof PlacedSprite sprite && sprite.isArray();
  }

  /** What a game's ports call its group, if it is in one. */
  Optional<String> group() {
    return Optional.of(thing.role().group()).filter(group -> !group.isBlank()).map(Part::spell);
  }

  boolean answersTo(String nameOrGroup) {
    return name.equals(nameOrGroup) || group().equals(Optional.of(nameOrGroup));
  }

  /** Text as a part of a port's name. */
  static String spell(String text) {
    return Names.spell(text).toLowerCase(Locale.ROOT);
  }
}
