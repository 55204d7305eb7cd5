package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.read.Lines;
import pixrom.memory.PixelFormat;
import pixrom.model.ColorNames;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** Makes sprites of tables whose cells are colours' names, as the bird of exercise 5.4 is. */
final class NamedColors {
  private static final Pattern CLEAR = Pattern.compile("(c_)?(transparent|clear|none)");
  private static final Pattern DURATIONS = Pattern.compile("durations in video frames: ([\\d ]+)");

  /** For each literal, in lower case, all of its type's. */
  private final Map<String, List<String>> types = new HashMap<>();

  private final Map<String, Channels> values = new HashMap<>();

  /** What a case gives the literals that it does not list, by their type. */
  private final Map<List<String>, Channels> otherValues = new IdentityHashMap<>();

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  void declare(List<String> literals) {
    literals.forEach(literal -> types.put(key(literal), literals));
  }

  /** Where the values that the code gives a literal go. */
  Channels valueOf(String literal) {
    return values.computeIfAbsent(key(literal), unused -> new Channels());
  }

  /** Where the values go that the code gives the other literals of this one's type. */
  Channels othersBeside(String literal) {
    return otherValues.computeIfAbsent(
        types.getOrDefault(key(literal), List.of()), unused -> new Channels());
  }

  /** Whether every cell is an enumeration's literal, or every cell a constant of 12 bits. */
  static boolean fits(Table table) {
    return table.cells().stream().allMatch(cell -> cell instanceof ConstantValue.Symbol)
        || (table.size().isPresent()
            && table.cells().stream()
                .allMatch(
                    cell ->
                        cell instanceof ConstantValue.Bits word
                            && word.bits() == 12
                            && !word.name().isEmpty()));
  }

  /** The table's sprite. A list of names that are not colours, such as states, is nothing. */
  Optional<Imported> sprite(Findings.Found found) {
    Table table = found.table();
    List<String> names = names(table);
    if (table.size().isEmpty() && names.stream().allMatch(name -> color(name).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Imported.Sizable(
            (given, feedback) -> {
              Size size = table.size().or(() -> given).orElseThrow(() -> askForSize(table));
              return Project.of(sprite(found, size, names, feedback));
            }));
  }

  private static InputException askForSize(Table table) {
    return table
        .declaration()
        .error(
            "nothing says what size of picture the "
                + table.cells().size()
                + " colours of "
                + table.name()
                + " make",
            "Give " + Parameter.SIZE.with("WxH") + ".");
  }

  /**
   * The table's type's literals in their order, or else the names in the order that they appear.
   */
  private List<String> names(Table table) {
    List<String> declared = types.get(key(name(table.cells().get(0))));
    Map<String, String> names = new LinkedHashMap<>();
    (declared == null ? List.<String>of() : declared).forEach(name -> names.put(key(name), name));
    for (ConstantValue cell : new LinkedHashSet<>(table.cells())) {
      boolean unknown = names.putIfAbsent(key(name(cell)), name(cell)) == null;
      if (cell instanceof ConstantValue.Bits word) {
        valueOf(word.name()).assign("", word);
      } else if (unknown && declared != null) {
        throw new InputException(
                Lines.quote(name(cell)) + " is not one of the colours that the type lists",
                "Correct it, or add it to the type.")
            .atLine(((ConstantValue.Symbol) cell).line());
      }
    }
    Limits.checkRange("the number of colours", names.size(), 1, Limits.MAX_COLORS);
    return List.copyOf(names.values());
  }

  private static String name(ConstantValue cell) {
    return cell instanceof ConstantValue.Symbol symbol
        ? symbol.name()
        : ((ConstantValue.Bits) cell).name();
  }

  private Sprite sprite(Findings.Found found, Size size, List<String> names, Feedback feedback) {
    List<ConstantValue> cells = found.table().cells();
    if (cells.size() % size.area() != 0) {
      throw found
          .table()
          .declaration()
          .error(
              "its " + cells.size() + " colours do not fit " + size,
              "Give another " + Parameter.SIZE + ".");
    }
    int count = (int) (cells.size() / size.area());
    Limits.checkSprite(size.width(), size.height(), count, 1);
    List<String> opaque =
        names.stream().filter(name -> !CLEAR.matcher(key(name)).matches()).toList();
    Map<String, Integer> indices = new HashMap<>();
    opaque.forEach(name -> indices.put(key(name), indices.size()));
    List<Grid> frames = new ArrayList<>();
    for (int frame = 0; frame < count; frame++) {
      int start = frame * (int) size.area();
      frames.add(
          Grid.of(
              size.width(),
              size.height(),
              (x, y) ->
                  indices.getOrDefault(
                      key(name(cells.get(start + y * size.width() + x))), Grid.CLEAR)));
    }
    String name = found.table().name();
    return Sprite.animated(
        count > 1 ? name.replaceFirst("(?<=.)_frames$", "") : name,
        palette(opaque, feedback),
        frames,
        durations(found.comments(), count));
  }

  private static List<Integer> durations(List<String> comments, int count) {
    Matcher stated = DURATIONS.matcher(String.join("\n", comments));
    List<String> words = stated.find() ? List.of(stated.group(1).split(" +")) : List.of();
    return words.size() == count && words.stream().allMatch(word -> word.matches("\\d{1,5}"))
        ? words.stream().map(Integer::valueOf).toList()
        : Collections.nCopies(count, Sprite.DEFAULT_DURATION);
  }

  private Palette palette(List<String> names, Feedback feedback) {
    List<Swatch> swatches = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String name : names) {
      Optional<Rgb444> color = color(name);
      if (color.isEmpty()) {
        unknown.add(name);
      }
      // The step is odd, so no two stand-ins are the same, and large, so they differ clearly.
      swatches.add(new Swatch(name, color.orElse(new Rgb444(0x5B7 * unknown.size() & 0xFFF))));
    }
    if (!unknown.isEmpty()) {
      feedback.warn(
          "Neither a case nor its name gives a value to "
              + unknown.size()
              + " of "
              + names.size()
              + " colours, so they have stand-ins: "
              + Lines.quote(String.join(", ", unknown))
              + ".");
    }
    return Palette.of(swatches);
  }

  private Optional<Rgb444> color(String name) {
    return Stream.of(values.get(key(name)), otherValues.get(types.get(key(name))))
        .flatMap(channels -> Stream.ofNullable(channels).filter(given -> !given.isEmpty()))
        .flatMap(channels -> decode(channels.word()).stream())
        .findFirst()
        .or(() -> ColorNames.colorOf(name.replaceFirst("(?i)^(colou?r|col|clr)_", "")));
  }

  private static Optional<Rgb444> decode(ConstantValue.Bits word) {
    return Arrays.stream(PixelFormat.values())
        .filter(format -> format.bits() == word.bits() && format.bits() >= 3)
        .findFirst()
        .map(format -> format.decode(word.number().intValue(), Rounding.NEAREST));
  }
}
