package pixrom.format.read.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pixrom.circuit.Circuit;
import pixrom.circuit.Driver;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Cone;
import pixrom.format.FileWords;
import pixrom.format.read.source.RomAddress.Axis;
import pixrom.syntax.Place;

/** Finds the signals whose value is a function of an address, however that is written. */
final class RomTables {
  /** So few entries may well be a decoder. */
  static final int FEW = 16;

  /** Logic that draws shapes tests a few places among very many. */
  private static final int MOST_CELLS_A_TEST = 1024;

  private static final int WIDEST_FORMULA = 16;

  private final Circuit circuit;
  private final Wiring wiring;
  private final Predicate<Node> isNamed;
  private final Findings findings;

  RomTables(Circuit circuit, Wiring wiring, Predicate<Node> isNamed, Findings findings) {
    this.circuit = circuit;
    this.wiring = wiring;
    this.isNamed = isNamed;
    this.findings = findings;
  }

  /** The ROM that drives one signal, or several that are joined with the first highest. */
  Optional<Table> of(List<Signal> signals, String name, Spelling spelling) {
    Map<Integer, Node> pieces = new TreeMap<>();
    int width = signals.stream().mapToInt(Signal::width).sum();
    int low = width;
    Place place = signals.get(0).place();
    for (Signal signal : signals) {
      low -= signal.width();
      for (Driver driver : circuit.drivers(signal)) {
        place = driver.place().file() == place.file() ? driver.place() : place;
        for (Map.Entry<Integer, Node> piece : driver.pieces().entrySet()) {
          pieces.put(low + piece.getKey(), piece.getValue());
        }
      }
    }
    if (pieces.values().stream().allMatch(Node::isConstant)) {
      return Optional.empty();
    }
    RomAddress address = new RomAddress(List.copyOf(pieces.values()), isNamed, spelling);
    if (!isRom(address, signals)) {
      return Optional.empty();
    }
    RomWords words = new RomWords(address, pieces, width, isNamed, place);
    return table(new Found(name, place, spelling, signals, address, words));
  }

  /** A signal that is worked out from a few bits of input, as a gradient is. */
  Optional<Table> ofFormula(Signal signal, String name) {
    Optional<Node> value = wiring.valueOf(signal);
    List<Node> inputs =
        Cone.of(value.stream().toList()).stream()
            .filter(node -> node.op() == Op.READ && node.width() > 1 && node.signal() != signal)
            .toList();
    boolean addressed =
        inputs.size() == 1
            || (inputs.size() == 2
                && inputs.stream()
                    .map(node -> node.signal().name())
                    .allMatch(each -> Naming.isAcross(each) || Naming.isDown(each)));
    if (!addressed
        || inputs.stream().mapToInt(Node::width).sum() > WIDEST_FORMULA
        || inputs.stream()
            .anyMatch(
                input ->
                    !circuit.drivers(input.signal()).isEmpty()
                        || input.signal().shape() instanceof Shape.Array)) {
      return Optional.empty();
    }
    RomAddress address = new RomAddress(value.orElseThrow(), inputs);
    RomWords words =
        new RomWords(
            address, Map.of(0, value.orElseThrow()), signal.width(), isNamed, signal.place());
    return table(new Found(name, signal.place(), new Spelling(), List.of(signal), address, words));
  }

  private static boolean isRom(RomAddress address, List<Signal> signals) {
    long cells = RomWords.cells(address);
    return !address.axes().isEmpty()
        && cells <= (long) MOST_CELLS_A_TEST * address.tests()
        && cells <= (long) Table.MAX_IMPLIED_CELLS + address.tests()
        && address.axes().stream()
            .filter(axis -> axis.base.op() == Op.READ)
            .map(axis -> axis.base.signal())
            // A state machine's next state, a counter, or the values of an enumeration's colours.
            .noneMatch(
                read ->
                    signals.contains(read)
                        || Naming.isState(read.name())
                        || (read.shape() instanceof Shape.Enumeration
                            && address.axes().size() == 1));
  }

  private record Found(
      String name,
      Place place,
      Spelling spelling,
      List<Signal> signals,
      RomAddress address,
      RomWords words) {}

  private Optional<Table> table(Found rom) {
    RomExtent extent = new RomExtent(rom.address, rom.words);
    int cells = extent.shape().stream().reduce(1, (a, b) -> a * b);
    int gaps = (int) IntStream.range(0, cells).map(extent::source).filter(rom.words::isGap).count();
    Signal first = rom.signals.get(0);
    Shape shape = rom.signals.size() == 1 ? first.shape() : Shape.of(rom.words.word(0).width());
    List<Axis> axes = rom.address.axes();
    boolean placed =
        axes.size() > 1
            && axes.stream().anyMatch(axis -> Naming.isAcross(axis.name()))
            && axes.stream().anyMatch(axis -> Naming.isDown(axis.name()));
    if (!isPicture(rom.address, placed, cells, gaps)) {
      return Optional.empty();
    }
    boolean doubtful = cells <= FEW || rom.address.tests() <= FEW || 4 * gaps > cells;
    Elements elements = new Elements(shape, rom.spelling.gridOfBits);
    Table table =
        elements.table(
            rom.name,
            rom.place,
            extent.shape(),
            cell -> rom.words.word(extent.source(cell)),
            rom.spelling);
    if (table == null || Elements.isUniform(table.image())) {
      return Optional.empty();
    }
    table =
        table
            .with(FileWords.Clue.OPEN_ENDED, extent.isOpenEnded())
            .with(
                FileWords.Clue.MAY_BE_LOGIC,
                doubtful && !placed && table.shape().size() == axes.size())
            .with(use(rom, placed));
    findings.noteGaps(table, gaps, cells);
    if (rom.spelling.needed > shape.width()) {
      findings.note(
          table,
          "has a value on line "
              + rom.spelling.largest.line()
              + " that is too wide for "
              + shape.width()
              + " bits. It loses its top bits, as it does in the design.");
    }
    return Optional.of(placed ? upright(table, axes) : table);
  }

  /**
   * Any logic is a function of its inputs. That of a picture spells out most of its words, or else
   * many runs of them, and leaves few to depend on other signals.
   */
  private static boolean isPicture(RomAddress address, boolean placed, int cells, int gaps) {
    long tests = address.tests();
    boolean dense = 2 * tests >= cells;
    boolean runs = tests > 4 * FEW || (cells <= 4 * FEW && tests * 8 >= cells);
    if (placed) {
      return gaps < cells && (dense || (runs && 2 * gaps <= cells));
    } else if (address.axes().size() > 1) {
      return dense && 4 * gaps <= cells;
    }
    return (dense || runs) && (2 * gaps <= cells || (address.looksUp() && cells - gaps > 4 * FEW));
  }

  private TableUse use(Found rom, boolean placed) {
    List<Axis> axes = rom.address.axes();
    if (placed) {
      // A word for each row and column is one pixel.
      return new TableUse(List.of(), rom.words.word(0).width(), null);
    }
    return wiring.ofRom(rom.signals.get(0), axes.size() == 1 ? axes.get(0).base : Node.FALSE);
  }

  private static Table upright(Table table, List<Axis> axes) {
    return table.with(
        FileWords.Clue.BY_COLUMNS,
        Naming.isDown(axes.get(axes.size() - 1).name())
            && Naming.isAcross(axes.get(axes.size() - 2).name()));
  }
}
