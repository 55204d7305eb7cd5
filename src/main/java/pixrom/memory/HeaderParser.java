package pixrom.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pixrom.model.Inks;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** Reads what {@link MemoryHeader} writes. */
final class HeaderParser {
  private static final String REMEDY =
      "Export the file again, or delete its header and give the size yourself.";
  private static final Set<String> LISTS = Set.of("durations", "colours", "inks");

  private final Map<String, List<String>> values = new HashMap<>();

  private HeaderParser() {}

  static Optional<MemoryHeader.Parsed> parse(List<String> comments) {
    HeaderParser parser = null;
    for (String comment : comments) {
      String line = comment.strip();
      boolean signature =
          line.regionMatches(true, 0, MemoryHeader.SIGNATURE, 0, MemoryHeader.SIGNATURE.length());
      if (signature && parser != null) {
        break;
      } else if (signature) {
        checkVersion(line.substring(MemoryHeader.SIGNATURE.length()));
        parser = new HeaderParser();
      } else if (parser != null) {
        parser.take(unquoted(line));
      }
    }
    return parser == null ? Optional.empty() : Optional.of(parser.parsed());
  }

  /** A comment that would end in a backslash is written in quotes. */
  private static String unquoted(String line) {
    return line.startsWith("\"") && line.endsWith("\\\"")
        ? line.substring(1, line.length() - 1)
        : line;
  }

  private static void checkVersion(String version) {
    if (number("header version", firstWord(version), 10) > MemoryHeader.VERSION) {
      throw new InputException("its header is from a newer pixrom", "Update pixrom to read it.");
    }
  }

  private void take(String line) {
    int colon = line.indexOf(':');
    if (colon > 0) {
      String key = line.substring(0, colon).strip().toLowerCase(Locale.ROOT);
      // Comments that people add further down must not override the header.
      if (LISTS.contains(key) || !values.containsKey(key)) {
        values.computeIfAbsent(key, k -> new ArrayList<>()).add(line.substring(colon + 1).strip());
      }
    }
  }

  private MemoryHeader.Parsed parsed() {
    int wordBits = number("width");
    int depth = number("depth");
    MemoryImage.checkSize(wordBits, depth);
    if (has("words")) {
      return new MemoryHeader.Parsed(wordBits, depth, Optional.empty());
    }
    Contents contents = contents();
    Layout layout =
        new Layout(
            contents,
            new Packing(
                has("packing") ? number("packing") : 1,
                !has("packing") || leftHigh(),
                has("stride") ? Padding.exactly(number("stride")) : Padding.NONE,
                Padding.exactly(depth)));
    if (layout.wordBits() != wordBits) {
      throw new InputException(
          "its header gives words of "
              + wordBits
              + " bits, but pixels that fill "
              + layout.wordBits(),
          REMEDY);
    }
    return new MemoryHeader.Parsed(wordBits, depth, Optional.of(layout));
  }

  private boolean leftHigh() {
    String side = word("left pixel");
    if (!side.equals("high") && !side.equals("low")) {
      throw unreadable("left pixel");
    }
    return side.equals("high");
  }

  private Contents contents() {
    String size = word("size");
    int by = size.indexOf('x');
    int width = number("size", size.substring(0, Math.max(0, by)), 10);
    int height = number("size", size.substring(by + 1), 10);
    if (has("sprite")) {
      return new Contents.OfSprite(name("sprite"), width, height, durations(), coding());
    }
    if (has("font")) {
      return new Contents.OfFont(
          name("font"), width, height, number("first code"), number("glyphs"));
    }
    if (has("screen")) {
      return new Contents.OfScreen(
          name("screen"), width, height, name("drawn with"), number("scale"), inks());
    }
    if (has("tileset")) {
      return new Contents.OfTiles(name("tileset"), width, height, number("tiles"), coding());
    }
    if (has("map")) {
      return new Contents.OfMap(name("map"), width, height, name("drawn with"), cellCoding());
    }
    if (has("flags of")) {
      return new Contents.OfFlags(
          name("flags of"),
          width,
          Stream.iterate(0, bit -> has("bit " + bit), bit -> bit + 1)
              .map(bit -> name("bit " + bit))
              .toList());
    }
    return new Contents.OfPalette(name("palette"), width, format());
  }

  private CellCoding cellCoding() {
    int flips = 0;
    for (int i = 0; i < CellCoding.ORDER.size(); i++) {
      flips |= has(MemoryHeader.FLIP_KEYS.get(i)) ? CellCoding.ORDER.get(i) : 0;
    }
    return new CellCoding(number("tile bits"), has("empty"), flips);
  }

  private List<Integer> durations() {
    if (!has("frames")) {
      return List.of(Sprite.DEFAULT_DURATION);
    }
    List<Integer> durations = list("durations").map(word -> number("durations", word, 10)).toList();
    if (durations.size() != number("frames")) {
      throw unreadable("durations");
    }
    return durations;
  }

  private PixelCoding coding() {
    PixelFormat format = format();
    PixelCoding coding =
        format == PixelFormat.INDEX
            ? PixelCoding.indexed(number("index bits"), table())
            : PixelCoding.direct(format);
    if (has("key")) {
      coding = coding.withKey(key());
    }
    return has("mask bit") ? coding.withMask() : coding;
  }

  private int key() {
    return number("key", word("key"), 16);
  }

  private Inks inks() {
    return has("inks")
        ? Inks.own(
            list("inks")
                .limit(Inks.OWN_COUNT + 1)
                .map(word -> Rgb444.parse(word).orElseThrow(() -> unreadable("inks")))
                .toList())
        : Inks.PLAIN;
  }

  private Palette table() {
    Palette table =
        Palette.ofColors(
            list("colours")
                .limit(Limits.MAX_COLORS + 1)
                .map(word -> Rgb444.parse(word).orElseThrow(() -> unreadable("colours")))
                .toList());
    if (!has("key")) {
      return table;
    }
    Limits.checkRange("the transparent index", key(), 0, table.size() - 1);
    return table.withSwatches(
        Lists.replaced(
            table.swatches(), key(), new Swatch("Transparent", table.get(key()).color(), true)));
  }

  private PixelFormat format() {
    String word = word("pixels");
    return Arrays.stream(PixelFormat.values())
        .filter(format -> format.word().equals(word))
        .findFirst()
        .orElseThrow(() -> unreadable("pixels"));
  }

  private boolean has(String key) {
    return values.containsKey(key);
  }

  private List<String> all(String key) {
    List<String> found = values.get(key);
    if (found == null) {
      throw new InputException("its header has no \"" + key + "\" line", REMEDY);
    }
    return found;
  }

  private String name(String key) {
    String name = all(key).get(0);
    return name.isEmpty() ? "unnamed" : name;
  }

  private Stream<String> list(String key) {
    return all(key).stream().flatMap(line -> Arrays.stream(line.split("\\s+")));
  }

  private String word(String key) {
    return firstWord(all(key).get(0));
  }

  private static String firstWord(String value) {
    return value.split("[\\s,]", 2)[0].toLowerCase(Locale.ROOT);
  }

  private int number(String key) {
    return number(key, word(key), 10);
  }

  private static int number(String key, String digits, int radix) {
    try {
      return Integer.parseInt(digits, radix);
    } catch (NumberFormatException e) {
      throw unreadable(key);
    }
  }

  private static InputException unreadable(String key) {
    return new InputException("the \"" + key + "\" line of its header cannot be read", REMEDY);
  }
}
