package pixrom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pixrom.board.Boards;
import pixrom.format.Size;
import pixrom.format.convert.Coloring;
import pixrom.format.convert.Dither;
import pixrom.format.convert.ImportSettings;
import pixrom.format.convert.Shaping;
import pixrom.format.convert.Target;
import pixrom.format.convert.WordReading;
import pixrom.format.registry.Importers;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rounding;
import pixrom.workspace.InputFiles;

/** The options that say how to read an INPUT. Every command that takes one mixes them in. */
final class InputOptions {
  /** One end of a word. */
  enum End {
    HIGH,
    LOW
  }

  /** The way that words run through a picture. */
  enum WordOrder {
    ROWS,
    COLUMNS
  }

  /** Which byte of a word comes first. */
  enum Endian {
    BIG,
    LITTLE
  }

  @Option(
      names = "--rounding",
      paramLabel = "R",
      order = 200,
      description =
          "How 8-bit channels become 4-bit: nearest (default), or truncate as most scripts do.")
  private Rounding rounding = Rounding.NEAREST;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      order = 201,
      description = "The size of a picture or glyph in a memory file that does not state it.")
  private @Nullable String size;

  @Option(
      names = "--input-pixels",
      paramLabel = "P",
      order = 202,
      description =
          "How a memory file's words are coded: mono, index, grey8, or channels from the highest bit down, such as rgb444, rgb565, bgr233 or argb1555. Default: by their width.")
  private @Nullable String pixels;

  @Option(
      names = "--input-palette",
      paramLabel = "FILE",
      order = 203,
      description = "The colours that a memory file's indices stand for.")
  private @Nullable Path inputPalette;

  @Option(
      names = "--input-left-pixel",
      paramLabel = "END",
      order = 204,
      description = "Where the left pixel of several in a word is: high or low.")
  private @Nullable End leftPixel;

  @Option(
      names = "--input-byte-order",
      paramLabel = "ORDER",
      order = 205,
      description = "For pixels of several bytes: big (default) or little.")
  private Endian byteOrder = Endian.BIG;

  @Option(
      names = "--input-stride",
      paramLabel = "N",
      order = 206,
      description = "Pixels from one row's start to the next, where rows are padded.")
  private int stride;

  @Option(
      names = "--input-order",
      paramLabel = "ORDER",
      order = 206,
      description = "Whether a memory file's words run along rows (default) or down columns.")
  private @Nullable WordOrder wordOrder;

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      order = 207,
      description = "The reader to use, such as bin or memb. Default: by content.")
  private String format = "";

  @Option(
      names = "--as",
      paramLabel = "KIND",
      order = 208,
      description =
          "What to make of it: sprite, sprites (one for each slice), font, screen, palette, map, maps (one for each layer) or tileset.")
  private Target target = Target.AUTO;

  @Option(
      names = "--first-code",
      paramLabel = "N",
      order = 209,
      description = "The code of the first glyph in a sheet or a memory file, such as 32 or 0x20.")
  private @Nullable String firstCode;

  @Option(
      names = "--unscale",
      paramLabel = "N",
      order = 210,
      description = "Undo an enlargement by N, or by whatever it is found to be: auto.")
  private String unscale = "1";

  @Option(
      names = "--slice",
      paramLabel = "WxH",
      order = 211,
      description = "Cut a sheet into cells of this size, which become frames or tiles.")
  private @Nullable String slice;

  @Option(
      names = "--slice-margin",
      paramLabel = "N",
      order = 212,
      description = "Pixels around a sheet's cells.")
  private int margin;

  @Option(
      names = "--slice-spacing",
      paramLabel = "N",
      order = 213,
      description = "Pixels between a sheet's cells.")
  private int spacing;

  @Option(names = "--resize", paramLabel = "WxH", order = 214, description = "Resize each frame.")
  private @Nullable String resize;

  @Option(names = "--smooth", order = 215, description = "Resize by averaging, for photographs.")
  private boolean smooth;

  @Option(
      names = "--transparent-color",
      paramLabel = "RGB",
      order = 216,
      description = "Make a colour transparent: F0F, FF00FF, or corner for the top left pixel's.")
  private String transparent = "";

  @Option(names = "--colors", paramLabel = "N", order = 217, description = "Reduce to N colours.")
  private @Nullable Integer colors;

  @Option(
      names = "--map-palette",
      paramLabel = "FILE",
      order = 218,
      description = "Map to the colours of a palette or of an image.")
  private @Nullable Path mapPalette;

  @Option(
      names = "--dither",
      paramLabel = "KIND",
      order = 219,
      description = "none (default), ordered or floyd-steinberg.")
  private String dither = "none";

  @Option(
      names = "--tileset",
      paramLabel = "FILE",
      order = 221,
      description =
          "The tiles, for a CSV, memory file or array of tile numbers. --slice gives their size.")
  private @Nullable Path tileset;

  InputOptions() {}

  InputOptions(Rounding rounding) {
    this.rounding = rounding;
  }

  /** Everything in a file, as items. */
  Project project(Path file, Feedback feedback) {
    return read(file, feedback).project(settings(feedback), feedback);
  }

  /** A file, not yet converted: for a command that can also use its bare words. */
  Input read(Path file, Feedback feedback) {
    if (Files.isDirectory(file)) {
      return InputFiles.read(file, "", feedback);
    }
    boolean words = format.isEmpty() && (size != null || pixels != null);
    Shaping shaping = shaping();
    return Input.read(
        file.toString(),
        InputFiles.source(file),
        words ? Importers.ANY_MEMORY : format,
        image -> shaping.checkResult(image, target),
        feedback);
  }

  /** Every file that a command reads: these, those that the options name, and any board file. */
  List<Path> sources(List<Path> files, @Nullable String board) {
    List<Path> sources = new ArrayList<>(files);
    Stream.of(inputPalette, mapPalette, tileset).filter(Objects::nonNull).forEach(sources::add);
    if (board != null && !Boards.NAMES.contains(board.toLowerCase(Locale.ROOT))) {
      sources.add(Path.of(board));
    }
    return sources;
  }

  ImportSettings settings(Feedback feedback) {
    if (colors != null) {
      Limits.checkRange("--colors", colors, 1, 4096);
    }
    ImportSettings settings =
        new ImportSettings(
            target,
            firstCode == null
                ? OptionalInt.empty()
                : OptionalInt.of(number("--first-code", firstCode)),
            reading(feedback),
            shaping(),
            new Coloring(
                rounding,
                transparent,
                colors == null ? 0 : colors,
                palette(mapPalette, feedback),
                Dither.named(dither)));
    if (tileset == null) {
      return settings;
    }
    Feedback named = message -> feedback.warn(tileset + ": " + message);
    return settings.withTileset(InputFiles.read(tileset, "", named).tileset(settings, named));
  }

  private WordReading reading(Feedback feedback) {
    WordReading reading =
        new WordReading(
            size(size),
            null,
            palette(inputPalette, feedback),
            leftPixel == null ? null : Boolean.valueOf(leftPixel == End.HIGH),
            byteOrder == Endian.LITTLE,
            stride,
            null,
            wordOrder == null ? null : Boolean.valueOf(wordOrder == WordOrder.COLUMNS));
    return pixels == null ? reading : reading.withPixels(pixels);
  }

  private Shaping shaping() {
    return new Shaping(
        unscale.equalsIgnoreCase("auto") ? Shaping.DETECT : number("--unscale", unscale),
        size(slice),
        margin,
        spacing,
        size(resize),
        smooth);
  }

  private static @Nullable Size size(@Nullable String text) {
    return text == null ? null : Size.parse(text);
  }

  private static int number(String option, String text) {
    if (!text.matches("\\d{1,8}|0[xX]\\p{XDigit}{1,6}")) {
      throw new InputException(option + " cannot be \"" + text + "\"", "Give a whole number.");
    }
    return text.matches("\\d+") ? Integer.parseInt(text) : Integer.decode(text);
  }

  private @Nullable Palette palette(@Nullable Path file, Feedback feedback) {
    if (file == null) {
      return null;
    }
    Feedback named = message -> feedback.warn(file + ": " + message);
    return Input.read(
            file.toString(),
            InputFiles.source(file),
            "",
            image -> Shaping.NONE.checkResult(image, Target.PALETTE),
            named)
        .palette(rounding, named);
  }
}
