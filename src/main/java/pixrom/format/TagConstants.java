package pixrom.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.model.AnimationTag;
import pixrom.model.Item;
import pixrom.model.Sprite;

/** A sprite's tags as named numbers in code. For anything that has no tags, it writes nothing. */
public final class TagConstants {
  private static final List<String> ENDINGS = List.of("_FIRST", "_LAST", "_DIRECTION", "_LOOPS");

  /** By what the names of their constants start with. */
  private final Map<String, AnimationTag> tags = new LinkedHashMap<>();

  /** Claims names such as {@code HERO_WALK_FIRST}, where the sprite's own is {@code owner}. */
  public TagConstants(Item item, String owner, Names scope) {
    for (AnimationTag tag : tagsOf(item)) {
      tags.put(scope.claimConstant(owner + "_" + tag.name(), ENDINGS.toArray(String[]::new)), tag);
    }
  }

  private static List<AnimationTag> tagsOf(Item item) {
    return item instanceof Sprite sprite ? sprite.tags() : List.of();
  }

  /**
   * Names the tags in comments, for a unit that has no place for constants that others can read.
   */
  public static void comment(Item item, CodeWriter code) {
    if (code.writesComments() && !tagsOf(item).isEmpty()) {
      code.line();
      tagsOf(item).forEach(tag -> code.comment(describe(tag)));
    }
  }

  private static String describe(AnimationTag tag) {
    return "Tag \""
        + tag.name()
        + "\" plays frames "
        + tag.first()
        + " to "
        + tag.last()
        + ", "
        + tag.manner();
  }

  public void writeVhdl(CodeWriter code) {
    write(code, TagConstants::inVhdl);
  }

  /** The declaration of a named number. */
  public static String inVhdl(String name, int value) {
    return "constant " + name + " : natural := " + value + ";";
  }

  /** Writes each constant as the line that {@code declaration} makes of its name and value. */
  public void write(CodeWriter code, BiFunction<String, Integer, String> declaration) {
    if (!tags.isEmpty()) {
      code.comment(
          "A tag's direction is 0 for forward, 1 reverse, 2 ping-pong or 3 reverse ping-pong.");
    }
    tags.forEach(
        (stem, tag) -> {
          code.comment(describe(tag));
          List<Integer> values =
              List.of(tag.first(), tag.last(), tag.direction().ordinal(), tag.loops() ? 1 : 0);
          for (int i = 0; i < ENDINGS.size(); i++) {
            code.line(declaration.apply(stem + ENDINGS.get(i), values.get(i)));
          }
        });
  }
}
