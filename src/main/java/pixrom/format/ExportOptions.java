package pixrom.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Radix;
import pixrom.memory.Transparency;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Mention;
import pixrom.model.Recipe;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** The options that formats of more than one family share. Their names are stored in recipes. */
public final class ExportOptions {
  public static final Option<Optional<String>> NAME =
      new Option.Text<>(
          "name",
          "Name",
          "The name in the code. Default: the item's name, made legal.",
          "IDENT",
          "The item's name",
          Optional::of);

  public static final Option<PixelFormat> PIXELS =
      Option.Choice.of(
          "pixels",
          "Pixels",
          "How a colour becomes bits, red highest. With index, a palette file or lookup table comes too.",
          PixelFormat.RGB444,
          PixelFormat::title);

  public static final Option<Transparency> TRANSPARENCY =
      Option.Choice.of(
          "transparency",
          "Transparency",
          "What a transparent pixel becomes: black, a key colour that the picture does not use, or a 0 in a mask bit above the colour.",
          Transparency.BLACK,
          Transparency::title);

  public static final Option<Optional<Rgb444>> KEY_COLOR =
      new Option.Text<>(
          "key-color",
          "Key colour",
          "The key colour, such as F0F. Default: magenta, or the next colour that is free.",
          "RGB",
          "Magenta, if free",
          Rgb444::parse);

  public static final Option<Boolean> TRANSPARENT_FIRST =
      new Option.Flag(
          "transparent-first",
          "Transparent is index 0",
          "With index, make 0 the transparent index and move the colours up.");

  public static final Option<Optional<CodeRanges>> CODES =
      new Option.Text<>(
          "codes",
          "Glyph codes",
          "Which glyphs of a font, in hex, such as 80-8F or 20-7E,80.",
          "RANGES",
          "All",
          List.of(
              new Option.Suggestion("00-7F", "ASCII (00-7F)"),
              new Option.Suggestion("20-7E", "Printable (20-7E)"),
              new Option.Suggestion("80-FF", "Upper half (80-FF)")),
          CodeRanges::parse);

  public static final Option<Boolean> NO_COMMENTS =
      new Option.Flag(
          "no-comments", "No comments", "Leave out the header and every other comment.");

  public static final Option<Integer> SCALE =
      new Option.Whole(
          "scale",
          "Scale",
          "Enlarge an image, or the sprite that VHDL draws, N times.",
          1,
          Limits.MAX_SCALE,
          1);

  public static final Option<Optional<String>> SWAP = swap(List.of());

  private ExportOptions() {}

  /** The option for an item that has these swaps. */
  static Option<Optional<String>> swap(List<String> swaps) {
    return new Option.Text<>(
        Recipe.SWAP,
        "Palette swap",
        "Write the picture in the colours of this palette swap. Default: its own colours.",
        "NAME",
        "Its own colours",
        swaps.stream().map(Option.Suggestion::of).toList(),
        Optional::of);
  }

  /** The option for a format that can spell words in these ways, the usual one first. */
  public static Option<Radix> radix(Radix... radixes) {
    Map<String, Radix> choices = new LinkedHashMap<>();
    for (Radix radix : radixes) {
      choices.put(String.valueOf(radix.base()), radix);
    }
    return new Option.Choice<>(
        "radix",
        "Numbers in",
        "The base that words are written in. Only mif has 8, and only mif and coe have 10.",
        choices,
        radixes[0],
        Radix::title);
  }

  /** The sprite with its palette in the order that {@link #TRANSPARENT_FIRST} asks for. */
  public static Sprite reordered(Sprite sprite, Options options) {
    if (!options.get(TRANSPARENT_FIRST)) {
      return sprite;
    } else if (options.get(PIXELS) != PixelFormat.INDEX) {
      throw new InputException(
          TRANSPARENT_FIRST.mention() + " is for indices",
          "Add " + new Mention(PIXELS.name(), "index") + ", or leave it out.");
    }
    List<Swatch> swatches = sprite.palette().swatches();
    int clear = sprite.palette().transparentIndex().orElse(swatches.size());
    List<Swatch> moved =
        clear < swatches.size()
            ? Lists.moved(swatches, clear, 0)
            : Lists.inserted(swatches, 0, new Swatch("Transparent", Rgb444.BLACK, true));
    List<Grid> frames =
        IntStream.range(0, sprite.frameCount())
            .mapToObj(sprite::flatten)
            .map(
                grid ->
                    Grid.of(
                        grid.width(),
                        grid.height(),
                        (x, y) -> grid.get(x, y) + (grid.get(x, y) < clear ? 1 : 0)))
            .toList();
    return Sprite.animated(
            sprite.name(), sprite.palette().withSwatches(moved), frames, sprite.durations())
        .withTags(sprite.tags());
  }

  /** The font with only the glyphs that {@link #CODES} chooses. */
  public static Font chosenGlyphs(Font font, Options options) {
    return options.get(CODES).map(codes -> codes.select(font)).orElse(font);
  }

  /** The coding that {@link #PIXELS}, {@link #TRANSPARENCY} and {@link #KEY_COLOR} choose. */
  public static PixelCoding coding(Sprite sprite, Options options) {
    Optional<Rgb444> key = options.get(KEY_COLOR);
    Transparency transparency =
        key.isPresent() && !options.has(TRANSPARENCY)
            ? Transparency.KEY
            : options.get(TRANSPARENCY);
    if (key.isPresent() && transparency != Transparency.KEY) {
      throw new InputException(
          "a key colour is given, but transparency is not \"key\"", "Leave out one of the two.");
    }
    return PixelCoding.of(sprite, options.get(PIXELS), transparency, key);
  }
}
