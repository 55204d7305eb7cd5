package pixrom.format.read.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.BitRows;
import pixrom.format.read.Indices;
import pixrom.format.read.source.UnitFlows.Flow;
import pixrom.format.read.source.UnitFlows.Instance;
import pixrom.format.read.source.UnitFlows.Kind;
import pixrom.format.read.source.WordTrail.Stop;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Palette;

/**
 * Learns from a design what colours a file's words are: the palette that they are looked up in, or
 * the channels that they are cut into.
 */
public final class DesignColors {
  private static final int LEAST_COLORS = 3;
  private static final List<String> MONITOR_PINS = List.of("hs", "hsync", "vga_hs", "blue");

  /** A palette, and the name of the file that has it. */
  private record Colors(Palette palette, String file) {}

  private final Source source;
  private final DesignUnits design;
  private final WordTrail trail;
  private final Function<Source, List<FileWords>> reader;

  /**
   * @param reader gives the words of a memory file
   */
  public DesignColors(Source source, Function<Source, List<FileWords>> reader) {
    this.source = source;
    this.reader = reader;
    design = new DesignUnits(source);
    trail = new WordTrail(design);
  }

  /** The words of a ROM whose x and y are named the other way round from the beam's, along rows. */
  public synchronized FileWords asWired(FileWords words) {
    boolean crossed =
        words.has(FileWords.Clue.BY_COLUMNS)
            && words.declaresSize()
            && design.uses(words.memory().name()).stream()
                .flatMap(use -> use.instance().pins().stream())
                .anyMatch(pin -> Naming.isAcross(pin.port()) && Naming.isDown(pin.signal().name()));
    if (!crossed) {
      return words;
    }
    Size size = words.size().orElseThrow();
    return words.without(FileWords.Clue.BY_COLUMNS).withSize(new Size(size.height(), size.width()));
  }

  /** Some words of the file, with their palette or their pixel format if the design shows one. */
  public synchronized FileWords explained(FileWords words, Feedback feedback) {
    MemoryImage image = words.image();
    if (words.hints().palette() != null
        || words.has(FileWords.Clue.BIT_ROWS)
        || words.has(FileWords.Clue.MAY_BE_LOGIC)
        || image.wordBits() > Long.SIZE - 2
        || image.wordBits() == 1) {
      return words;
    }
    long highest = image.highestWord();
    int bits = MemoryImage.bitsFor(highest + 1);
    List<Stop> stops =
        trail.from(
            source.extension().matches("s?vh?|vhdl?")
                ? trail.ofTable(words.memory().name())
                : trail.ofFile(source),
            bits);
    if (BitRows.mayBeRows(image.wordBits()) && stops.stream().anyMatch(Stop::picksBit)) {
      return words.declaresSize()
          ? words
              .with(FileWords.Clue.BIT_ROWS)
              .withSize(new Size(image.wordBits(), words.size().orElseThrow().width()))
          : words.with(words.hints().withPixels(PixelFormat.MONO.word()));
    }
    boolean small = Indices.lackColors(words);
    List<Colors> palettes = small ? palettes(stops, (int) highest + 1, bits) : List.of();
    if (palettes.size() == 1) {
      feedback.warn("Took the colours of its indices from " + palettes.get(0).file + ".");
      return words.with(words.hints().withPalette(palettes.get(0).palette));
    }
    Optional<String> format =
        palettes.isEmpty()
            ? ChannelUse.format(trail, stops, bits)
            : Optional.of(PixelFormat.INDEX.word());
    return format
        .or(
            () ->
                Optional.of(PixelFormat.INDEX.word())
                    .filter(unused -> small && stops.stream().anyMatch(DesignColors::isIndex)))
        .map(name -> words.with(words.hints().withPixels(name)))
        .orElseGet(
            () ->
                hasBlueFirst(image.wordBits())
                    ? words.with(FileWords.Clue.MAY_BE_BLUE_FIRST)
                    : words);
  }

  /** Whether the units that drive the monitor cut words of some width into blue, green and red. */
  private boolean hasBlueFirst(int bits) {
    if (bits < Byte.SIZE) {
      return false;
    }
    List<ChannelOrder> orders =
        MONITOR_PINS.stream()
            .flatMap(pin -> design.mentioning(pin).stream())
            .distinct()
            .flatMap(unit -> unit.cutNames().map(name -> new Stop(unit, name, null, false, false)))
            .flatMap(stop -> ChannelUse.format(trail, List.of(stop), bits).stream())
            .flatMap(name -> ChannelOrder.parse(name).stream())
            .filter(order -> order.bits() == bits)
            .toList();
    return !orders.isEmpty() && orders.stream().allMatch(order -> order.letters().equals("bgr"));
  }

  /** Whether the word picks a colour, though which cannot be found. */
  private static boolean isIndex(Stop stop) {
    return stop.flows().anyMatch(flow -> flow.kind() == Kind.LOOK_UP && Naming.isPalette(flow.to()))
        || addressed(stop).findAny().isPresent();
  }

  /** The instances that the word is an address of. */
  private static Stream<Instance> addressed(Stop stop) {
    return stop.unit().instances.stream()
        .filter(
            instance ->
                instance.pins().stream()
                    .anyMatch(
                        pin ->
                            stop.holds(pin.signal())
                                && RomUsers.isAddress(pin.port())
                                && !pin.port().equals("a")));
  }

  /** The different palettes of the nearest name that has any. */
  private List<Colors> palettes(List<Stop> stops, int count, int bits) {
    for (Stop stop : stops) {
      Map<Palette, Colors> found = new HashMap<>();
      Stream.concat(
              stop.flows()
                  .filter(flow -> WordTrail.isWhole(flow.from(), bits))
                  .flatMap(flow -> palettes(stop.unit(), flow, count)),
              addressed(stop).flatMap(instance -> loaded(instance.files())))
          .filter(colors -> colors.palette.size() >= count)
          .forEach(colors -> found.putIfAbsent(colors.palette, colors));
      if (!found.isEmpty()) {
        return List.copyOf(found.values());
      }
    }
    return List.of();
  }

  private Stream<Colors> palettes(UnitFlows unit, Flow flow, int count) {
    if (flow.kind() == Kind.LOOK_UP && !unit.loads.getOrDefault(flow.to(), List.of()).isEmpty()) {
      return loaded(unit.loads.getOrDefault(flow.to(), List.of()));
    } else if (flow.kind() != Kind.LOOK_UP && flow.kind() != Kind.CHOICE) {
      return Stream.empty();
    }
    return design.findings(unit).stream()
        .flatMap(
            findings ->
                flow.kind() == Kind.CHOICE
                    ? chosen(findings.casesAt(Integer.parseInt(flow.to())), count)
                    : listed(findings, unit, flow.to()))
        .map(palette -> new Colors(palette, unit.file.fileName()));
  }

  private Stream<Colors> loaded(List<String> paths) {
    return paths.stream()
        .filter(path -> path.contains(".") && !WordTrail.names(path, source.fileName()))
        .flatMap(path -> source.neighbours().named(path).stream())
        .flatMap(
            file ->
                reader.apply(file).stream()
                    .map(FileWords::image)
                    .filter(Indices::canBePalette)
                    .map(image -> new Colors(Indices.palette(image), file.fileName())));
  }

  /** The colours of the array that is declared with a name in a unit. */
  private static Stream<Palette> listed(Findings findings, UnitFlows unit, String array) {
    String name = Naming.isPlain(array) ? unit.name : array;
    return findings.tables().stream()
        .filter(table -> Naming.key(table.name()).equals(name))
        // Each unit of a file may have its own.
        .min(
            Comparator.comparingLong(
                table -> Integer.toUnsignedLong(table.place().offset() - unit.offset)))
        .stream()
        .map(table -> table.shape().size() == 2 && table.columns() == 3 ? table.joined() : table)
        .filter(table -> table.shape().size() == 1 && Indices.canBePalette(table.image()))
        .map(table -> Indices.palette(table.image()));
  }

  /** The colours that one case gives, as whole words or as three channels. */
  private static Stream<Palette> chosen(List<ListedCase> all, int count) {
    List<ListedCase> cases =
        all.stream()
            .filter(
                listed ->
                    listed.entries().size() >= Math.min(LEAST_COLORS, count - 1)
                        && listed.depth() <= Indices.MOST_COLORS)
            .filter(listed -> listed.gaps(count) <= 1 + count / 4)
            .toList();
    int size = Math.max(count, cases.stream().mapToInt(ListedCase::depth).max().orElse(0));
    Optional<List<ListedCase>> channels = Naming.redGreenBlue(cases, ListedCase::target);
    if (channels.isPresent() && channels.get().stream().allMatch(each -> each.wordBits() <= 10)) {
      int bits = channels.get().stream().mapToInt(ListedCase::wordBits).max().orElseThrow();
      long[] colors = new long[size];
      for (ListedCase channel : channels.get()) {
        MemoryImage values = channel.words(size);
        int width = bits > 4 ? bits : values.wordBits();
        Arrays.setAll(
            colors, i -> colors[i] << Byte.SIZE | ChannelOrder.widen((int) values.word(i), width));
      }
      return Stream.of(Indices.palette(MemoryImage.of(24, colors)));
    }
    return cases.stream()
        .filter(listed -> listed.wordBits() >= 12 || Naming.isColor(listed.target()))
        .map(listed -> listed.words(size))
        .filter(Indices::canBePalette)
        .map(Indices::palette);
  }
}
