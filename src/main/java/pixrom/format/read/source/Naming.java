package pixrom.format.read.source;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.Lists;

/** What the names that people give to signals, arrays and constants say about them. */
final class Naming {
  private static final Pattern BREAK = Pattern.compile("_|\\d+|(?<=[a-z])(?=[A-Z])");
  private static final String BEFORE = "(draw|pix|pixel|pos|off|offset|rel|cnt|count|addr|[psdi])?";
  private static final String AFTER =
      "(pos|coord|off|offset|addr|c|cnt|count|counter|reg|idx|index|num|sel)?";
  private static final Pattern ACROSS = Pattern.compile(BEFORE + "(x|h|col|column)" + AFTER);
  private static final Pattern DOWN = Pattern.compile(BEFORE + "(y|v|row|line)" + AFTER);
  private static final List<Pattern> CHANNELS =
      Stream.of("r(ed)?", "g(reen|rn)?", "b(lue?)?")
          .map(channel -> Pattern.compile("(vga|out|o)?" + channel + "(out)?"))
          .toList();

  private Naming() {}

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static List<String> parts(String name) {
    return BREAK.splitAsStream(name).map(Naming::key).toList();
  }

  private static boolean hasPart(String name, Pattern pattern) {
    return parts(name).stream().anyMatch(pattern.asMatchPredicate());
  }

  /** Such as {@code col_reg} or {@code DrawX}. */
  static boolean isAcross(String name) {
    return hasPart(name, ACROSS) && !hasPart(name, DOWN);
  }

  static boolean isDown(String name) {
    return hasPart(name, DOWN) && !hasPart(name, ACROSS);
  }

  /** Such as {@code vcount} or {@code DrawY}, which is the beam's and no sprite's. */
  static boolean isLine(String name) {
    return isDown(name) && key(name).matches("v.*|.*(row|line|draw|pix).*");
  }

  static boolean isState(String name) {
    return key(name).matches(".*(state|estado|fsm).*");
  }

  static boolean isPalette(String name) {
    return key(name)
        .matches(".*(pal+et|cmap|colou?r_?(map|table|list|s$)|clut).*|(.*_)?(pal|lut)(_.*)?");
  }

  static boolean isColor(String name) {
    return key(name).matches(".*(rgb|colou?r|pix).*");
  }

  /** Which of r, g and b a name stands for; empty if none, or more than one. */
  static String channel(String name) {
    String found =
        IntStream.range(0, 3)
            .filter(n -> hasPart(name, CHANNELS.get(n)))
            .mapToObj(n -> "rgb".substring(n, n + 1))
            .collect(Collectors.joining());
    return found.length() == 1 ? found : "";
  }

  /**
   * The three things that are red, green and blue, also where their names only end in r, g and b.
   */
  static <T> Optional<List<T>> redGreenBlue(List<T> things, Function<T, String> nameOf) {
    return Stream.of(nameOf, nameOf.andThen(name -> name.replaceFirst("(?i)([rgb])$", "_$1")))
        .flatMap(names -> channels(things, names).values().stream())
        .findFirst();
  }

  /** A name that says nothing, so that the unit's is better. */
  static boolean isPlain(String name) {
    return key(name).matches("rom|ram|mem");
  }

  /**
   * The things whose names differ only in saying red, green and blue, in that order, by what their
   * names share.
   */
  static <T> Map<String, List<T>> channels(Collection<T> things, Function<T, String> nameOf) {
    Map<String, SortedMap<Integer, T>> groups = new LinkedHashMap<>();
    for (T thing : things) {
      String name = nameOf.apply(thing);
      List<String> parts = parts(name);
      for (int i = 0; i < 3 * parts.size(); i++) {
        if (CHANNELS.get(i % 3).matcher(parts.get(i / 3)).matches()) {
          String stem = String.join("_", Lists.removed(parts, i / 3)) + name.replaceAll("\\D", "");
          groups.computeIfAbsent(stem, unused -> new TreeMap<>()).putIfAbsent(i % 3, thing);
        }
      }
    }
    Map<String, List<T>> whole = new LinkedHashMap<>();
    groups.forEach(
        (stem, group) -> {
          if (group.size() == 3) {
            whole.put(stem, List.copyOf(group.values()));
          }
        });
    return whole;
  }
}
