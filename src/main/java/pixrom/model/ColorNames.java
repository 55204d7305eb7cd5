package pixrom.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Hands out distinct plain names for colours: Red, DarkGreen, then Red2 for a second red. */
public final class ColorNames {
  private static final List<Swatch> PLAIN =
      List.of(
          plain("Black", 0x000),
          plain("DarkGrey", 0x444),
          plain("Grey", 0x888),
          plain("LightGrey", 0xCCC),
          plain("White", 0xFFF),
          plain("Red", 0xF00),
          plain("DarkRed", 0x800),
          plain("LightRed", 0xF66),
          plain("Pink", 0xFAC),
          plain("Orange", 0xF80),
          plain("Brown", 0x852),
          plain("Tan", 0xDB8),
          plain("Gold", 0xEB2),
          plain("Yellow", 0xFF0),
          plain("LightYellow", 0xFF9),
          plain("Olive", 0x880),
          plain("Lime", 0x9D2),
          plain("Green", 0x0F0),
          plain("DarkGreen", 0x070),
          plain("LightGreen", 0x8E8),
          plain("SeaGreen", 0x3A5),
          plain("Teal", 0x088),
          plain("Cyan", 0x0FF),
          plain("LightCyan", 0xAFF),
          plain("Blue", 0x00F),
          plain("DarkBlue", 0x008),
          plain("SkyBlue", 0x39E),
          plain("LightBlue", 0x9BF),
          plain("SlateBlue", 0x55B),
          plain("Purple", 0x808),
          plain("Violet", 0xA6E),
          plain("Magenta", 0xF0F),
          plain("Rose", 0xE38));

  /** A photograph asks for thousands of names, before the JVM has compiled much. */
  private static final Rgb444[] COLORS = new Rgb444[PLAIN.size()];

  static {
    for (int i = 0; i < COLORS.length; i++) {
      COLORS[i] = PLAIN.get(i).color();
    }
  }

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> uses = new HashMap<>();

  private static Swatch plain(String name, int value) {
    return new Swatch(name, new Rgb444(value));
  }

  /** A source of names that none of these entries has. */
  public static ColorNames beside(List<Swatch> swatches) {
    ColorNames names = new ColorNames();
    swatches.forEach(swatch -> names.taken.add(key(swatch.name())));
    return names;
  }

  /** The plain name closest to a colour. */
  public static String nearest(Rgb444 color) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < COLORS.length; i++) {
      int distance = COLORS[i].distanceTo(color);
      if (distance < least) {
        best = i;
        least = distance;
      }
    }
    return PLAIN.get(best).name();
  }

  /** The colour that a name such as {@code C_DarkGreen} or {@code light_gray} plainly means. */
  public static Optional<Rgb444> colorOf(String name) {
    String wanted = key(name).replaceAll("[^a-z]", "").replace("gray", "grey");
    return PLAIN.stream().filter(s -> key(s.name()).equals(wanted)).map(Swatch::color).findFirst();
  }

  /** Names count as equal whatever their case, and with or without VHDL's prefix. */
  private static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith("c_") ? lower.substring(2) : lower;
  }

  /** Takes a name, and says whether it was still free. */
  public boolean claim(String name) {
    return taken.add(key(name));
  }

  /** The nearest plain name, numbered if it has been handed out. */
  public String next(Rgb444 color) {
    String base = nearest(color);
    int use = uses.getOrDefault(base, 0);
    String name;
    do {
      use++;
      name = use == 1 ? base : base + use;
    } while (!claim(name));
    uses.put(base, use);
    return name;
  }
}
