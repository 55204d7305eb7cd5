package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.circuit.Bits;
import pixrom.format.FileWords;
import pixrom.format.read.Indices;
import pixrom.format.read.Lines;
import pixrom.memory.ChannelOrder;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.ColorNames;
import pixrom.model.Feedback;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Swatch;

/** Gives colours to tables whose cells are names, as those of exercise 5.4's bird are. */
final class NamedColors {
  private static final Pattern CLEAR = Pattern.compile("(c_)?(transparent|clear|none)");
  private static final Pattern DURATIONS = Pattern.compile("durations in video frames: ([\\d ]+)");

  /**
   * For each literal in lower case: what the code assigns when it is chosen, by the targets' names.
   */
  private final Map<String, Map<String, Bits>> values = new HashMap<>();

  /** The literals as their type spells them. */
  private final Map<String, String> spellings = new HashMap<>();

  void declare(String literal) {
    spellings.put(Naming.key(literal), literal);
  }

  void assign(String literal, String target, Bits value) {
    values
        .computeIfAbsent(Naming.key(literal), unused -> new LinkedHashMap<>())
        .putIfAbsent(target, value);
  }

  /** Whether every cell is an enumeration's literal, or every cell a constant of 12 bits. */
  static boolean fits(Table table, PlainConstants constants) {
    Spelling spelling = table.spelling();
    if (!table.literals().isEmpty()) {
      return true;
    } else if (table.size().isEmpty()
        || table.image().wordBits() != 12
        || spelling.namedCount < spelling.count) {
      return false;
    }
    List<Long> named = wordsOf(spelling.names, constants);
    return !named.contains(-1L)
        && named.size() <= Limits.MAX_COLORS
        && IntStream.range(0, table.image().depth())
            .allMatch(i -> named.contains(table.image().word(i)));
  }

  private static List<Long> wordsOf(Set<String> names, PlainConstants constants) {
    return names.stream()
        .map(name -> constants.valueOf(name).map(Bits::toLong).orElse(-1L))
        .toList();
  }

  /**
   * The table's words with their palette. A list of names that are not colours, such as states, is
   * nothing.
   */
  Optional<FileWords> words(
      Table table, List<String> comments, PlainConstants constants, Feedback feedback) {
    List<String> names =
        table.literals().stream()
            .map(name -> spellings.getOrDefault(Naming.key(name), name))
            .toList();
    MemoryImage indices = table.image();
    if (names.isEmpty()) {
      names = List.copyOf(table.spelling().names);
      List<Long> named = wordsOf(table.spelling().names, constants);
      names.forEach(
          name -> assign(name, "", Bits.of(12, constants.valueOf(name).orElseThrow().toLong())));
      indices =
          MemoryImage.of(
              MemoryImage.bitsFor(names.size()),
              IntStream.range(0, indices.depth())
                  .mapToLong(i -> named.indexOf(table.image().word(i)))
                  .toArray());
    } else if (table.size().isEmpty() && names.stream().allMatch(name -> color(name).isEmpty())) {
      return Optional.empty();
    }
    Limits.checkRange("the number of colours", names.size(), 1, Limits.MAX_COLORS);
    boolean frames = table.size().filter(size -> size.area() < table.image().depth()).isPresent();
    String name = frames ? table.name().replaceFirst("(?<=.)_frames$", "") : table.name();
    FileWords words =
        table
            .words()
            .with(Memory.of(name, indices))
            .with(FileWords.Clue.NAMED)
            .with(
                table
                    .words()
                    .hints()
                    .withPalette(palette(names, feedback))
                    .withDurations(durations(comments)));
    return Optional.of(table.size().map(words::withSize).orElse(words));
  }

  private static List<Integer> durations(List<String> comments) {
    Matcher stated = DURATIONS.matcher(String.join("\n", comments));
    List<String> words = stated.find() ? List.of(stated.group(1).split(" +")) : List.of();
    return words.stream().allMatch(word -> word.matches("\\d{1,5}"))
        ? words.stream().map(Integer::valueOf).toList()
        : List.of();
  }

  private Palette palette(List<String> names, Feedback feedback) {
    List<Swatch> swatches = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String name : names) {
      boolean clear = CLEAR.matcher(Naming.key(name)).matches();
      Optional<Rgb444> color = clear ? Optional.of(Rgb444.BLACK) : color(name);
      if (color.isEmpty()) {
        unknown.add(name);
      }
      // The step is odd, so no two stand-ins are the same, and large, so they differ clearly.
      swatches.add(
          new Swatch(name, color.orElse(new Rgb444(0x5B7 * unknown.size() & 0xFFF)), clear));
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
    return Optional.ofNullable(values.get(Naming.key(name)))
        .flatMap(NamedColors::decode)
        .or(() -> ColorNames.colorOf(name.replaceFirst("(?i)^(colou?r|col|clr)_", "")));
  }

  /** Red, green and blue joined, if the targets are called so; else the widest value. */
  private static Optional<Rgb444> decode(Map<String, Bits> assigned) {
    for (List<Map.Entry<String, Bits>> channels :
        Naming.channels(assigned.entrySet(), Map.Entry::getKey).values()) {
      if (channels.stream()
          .allMatch(
              channel -> channel.getValue().width() > 0 && channel.getValue().width() <= 16)) {
        int rgb =
            channels.stream()
                .map(Map.Entry::getValue)
                .mapToInt(bits -> ChannelOrder.widen(bits.toCount(), bits.width()))
                .reduce(0, (high, low) -> high << Byte.SIZE | low);
        return Optional.of(new Rgb444(Rounding.NEAREST.reduce(rgb)));
      }
    }
    Bits widest = Collections.max(assigned.values(), Comparator.comparingInt(Bits::width));
    return Indices.color(widest.toLong(), widest.width());
  }
}
