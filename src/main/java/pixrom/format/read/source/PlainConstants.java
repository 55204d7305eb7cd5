package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.circuit.Bits;
import pixrom.format.Size;
import pixrom.model.Limits;

/** A file's plain constants, some of which give a picture's size or its transparent colour. */
final class PlainConstants {
  private static final Pattern WIDTH =
      Pattern.compile("(.*?)_?(width|wide|cols|columns|(?<![a-z])[wx]|size_?x|x_?size)(_.*)?");
  private static final Pattern HEIGHT =
      Pattern.compile("(.*?)_?(height|high|rows|(?<![a-z])[hy]|size_?y|y_?size)(_.*)?");
  private static final Pattern KEY =
      Pattern.compile(".*(transp|chroma|key_?colou?r|colou?r_?key).*|(.*_)?trans(_.*)?");
  private static final int MOST_SIDES = 64;

  private final Map<String, Bits> values = new LinkedHashMap<>();

  void define(String name, Bits value) {
    if (value.width() <= Long.SIZE) {
      values.put(Naming.key(name), value);
    }
  }

  void forget(String name) {
    values.remove(name);
  }

  Optional<Bits> valueOf(String name) {
    return Optional.ofNullable(values.get(Naming.key(name)));
  }

  /** Each width with the height that is named like it. Those named after the table come first. */
  List<Size> sizes(String table) {
    Map<String, Integer> heights = sides(HEIGHT);
    List<Size> sizes = new ArrayList<>();
    sides(WIDTH)
        .forEach(
            (owner, width) -> {
              Integer height = heights.get(owner);
              if (height != null) {
                sizes.add(isOwn(owner, table) ? 0 : sizes.size(), new Size(width, height));
              }
            });
    return sizes;
  }

  /** The size that is named after a table, as {@code LOGO_WIDTH} is after {@code logo_bits}. */
  Optional<Size> ownSize(String table) {
    String stem = Naming.key(table).replaceFirst("_(bits|data|bitmap|bmp|map|pixels)$", "");
    return side(stem + "_width")
        .flatMap(width -> side(stem + "_height").map(height -> new Size(width, height)));
  }

  private Optional<Integer> side(String name) {
    return valueOf(name).map(Bits::toCount).filter(side -> side > 0 && side <= Limits.MAX_SIDE);
  }

  private static boolean isOwn(String owner, String table) {
    return !owner.isEmpty() && Naming.key(table).contains(owner);
  }

  private Map<String, Integer> sides(Pattern kind) {
    Map<String, Integer> sides = new LinkedHashMap<>();
    for (String name : values.keySet()) {
      Matcher match = kind.matcher(name);
      if (sides.size() < MOST_SIDES && match.matches()) {
        side(name)
            .ifPresent(
                side ->
                    sides.putIfAbsent(match.group(1) + Objects.toString(match.group(3), ""), side));
      }
    }
    return sides;
  }

  /** The name of the constant that marks transparent pixels among words of some width. */
  Optional<String> key(int wordBits) {
    return values.entrySet().stream()
        .filter(
            constant ->
                constant.getValue().width() == wordBits
                    || (constant.getValue().width() >= Integer.SIZE
                        && constant.getValue().length() <= wordBits))
        .map(Map.Entry::getKey)
        .filter(KEY.asMatchPredicate())
        .findFirst();
  }
}
