package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Driver;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.format.FileWords;
import pixrom.memory.Memory;

/** Finds the tables of one elaborated unit, in whatever language it was written. */
final class CircuitTables {
  private static final int LEAST_PARTS = 4;
  private static final int DEEPEST_CHOICE = 6;

  private final Circuit circuit;
  private final String unit;
  private final Map<String, Spelling> spellings;
  private final Findings findings;
  private final Wiring wiring;
  private final Set<Bits> named = new HashSet<>();
  private final Set<String> romSignals = new HashSet<>();
  private final List<Table> tables = new ArrayList<>();

  /**
   * @param spellings by the names of the arrays and signals, in lower case
   */
  CircuitTables(Circuit circuit, String unit, Map<String, Spelling> spellings, Findings findings) {
    this.circuit = circuit;
    this.unit = unit;
    this.spellings = spellings;
    this.findings = findings;
    wiring = new Wiring(circuit);
  }

  /**
   * Adds them to the findings, with the unit's plain constants.
   *
   * @return the names of the signals that are ROMs, in lower case
   */
  Set<String> find() {
    constants(circuit.top());
    List<Signal> signals = new ArrayList<>(circuit.top().allSignals());
    signals.removeIf(signal -> !findings.owns(signal.place()));
    RomTables roms =
        new RomTables(
            circuit, wiring, node -> node.isConstant() && named.contains(node.bits()), findings);
    List<Signal> plain =
        signals.stream().filter(signal -> !(signal.shape() instanceof Shape.Array)).toList();
    List<List<Signal>> words = new ArrayList<>(Naming.channels(plain, Signal::name).values());
    words.forEach(signals::removeAll);
    signals.forEach(signal -> words.add(List.of(signal)));
    List<Table> found = new ArrayList<>();
    for (List<Signal> word : words) {
      findings.attempt(() -> signal(word, roms, found));
    }
    if (tables.isEmpty() && found.isEmpty() && plain.size() <= 4) {
      plain.stream()
          .filter(signal -> signal.width() >= 3)
          .forEach(
              signal -> findings.attempt(() -> roms.ofFormula(signal, unit).ifPresent(found::add)));
    }
    // A unit's only ROM is what the unit is named after.
    boolean alone =
        found.stream().filter(rom -> !rom.words().has(FileWords.Clue.MAY_BE_LOGIC)).count() <= 1;
    for (Table rom : found) {
      boolean main = found.size() == 1 || (alone && !rom.words().has(FileWords.Clue.MAY_BE_LOGIC));
      tables.add(
          main && !Naming.isPalette(rom.name())
              ? rom.with(rom.words().with(Memory.of(unit, rom.image())))
              : rom);
    }
    tables.forEach(findings::add);
    return romSignals;
  }

  private Spelling spelling(String name) {
    return spellings.getOrDefault(Naming.key(name), new Spelling());
  }

  private void signal(List<Signal> word, RomTables roms, List<Table> found) {
    Signal signal = word.get(0);
    Spelling spelling =
        word.size() == 1 ? spelling(signal.name()) : spelling(signal.name()).labelsAlone();
    Optional<Table> rom = roms.of(word, signal.name(), spelling);
    if (rom.isPresent()) {
      found.add(word.size() == 1 ? rom.get() : Planes.ofOutputs(rom.get(), word, this::spelling));
      word.forEach(part -> romSignals.add(Naming.key(part.name())));
    } else if (word.size() == 1
        && (signal.shape() instanceof Shape.Array || isJoined(signal.shape(), spelling))) {
      array(signal, spelling);
    }
  }

  private void constants(Namespace namespace) {
    for (Namespace.Constant constant : namespace.constants()) {
      Bits value = constant.value();
      if (!(constant.shape() instanceof Shape.Array)) {
        findings.constants().define(constant.name(), value);
      }
      Spelling spelling = spelling(constant.name());
      if (constant.shape() instanceof Shape.Array || isJoined(constant.shape(), spelling)) {
        named.add(value);
        if (findings.owns(constant.place())) {
          Predicate<Node> reads = node -> node.isConstant() && node.bits().equals(value);
          findings.attempt(() -> table(constant, reads).ifPresent(tables::add));
        }
      }
    }
    namespace.children().forEach(this::constants);
  }

  /** A long vector that is written as a list of words. */
  private static boolean isJoined(Shape shape, Spelling spelling) {
    return !spelling.shape.isEmpty()
        && spelling.count >= LEAST_PARTS
        && shape.width() > 16
        && shape.width() == (long) spelling.count * spelling.widest;
  }

  /** A signal holds what it starts with, and whatever constants it is given. */
  private void array(Signal signal, Spelling spelling) {
    BitBuffer value =
        new BitBuffer(circuit.initialValue(signal).orElse(Bits.of(signal.width(), 0)));
    boolean changes = false;
    long given = 0;
    for (Driver driver : circuit.drivers(signal)) {
      changes |= !driver.stores().isEmpty();
      for (Map.Entry<Integer, Node> piece : driver.pieces().entrySet()) {
        List<Node> leaves = new ArrayList<>();
        addLeaves(piece.getValue(), signal, 0, leaves);
        changes |=
            leaves.stream().filter(leaf -> !leaf.isZero()).count() > 1
                || !leaves.stream().allMatch(Node::isConstant);
        leaves.stream()
            .filter(Node::isConstant)
            .max(Comparator.comparingInt(Node::length))
            .ifPresent(leaf -> value.put(piece.getKey(), leaf.bits()));
        given += piece.getValue().width();
      }
    }

    Namespace.Constant held =
        new Namespace.Constant(signal.name(), signal.shape(), value.toBits(), signal.place());
    Table table = table(held, node -> node.op() == Op.READ && node.signal() == signal).orElse(null);
    if (table == null || (changes && Elements.isUniform(table.image()))) {
      return;
    }
    int depth = table.image().depth();
    if (circuit.initialValue(signal).isEmpty() && !changes) {
      findings.noteGaps(table, depth - (int) (given * depth / signal.width()), depth);
    }
    boolean padded =
        spelling.lastIndex >= 0 && table.shape().size() == 1 && spelling.lastIndex < depth - 1;
    tables.add(
        table
            .with(
                FileWords.Clue.MAY_BE_LOGIC,
                changes && (spelling.count - spelling.namedCount < depth / 2 || depth <= 16))
            .with(FileWords.Clue.PADDED, padded));
  }

  /** The values that a choice can give, but for leaving the signal as it is. */
  private static void addLeaves(Node node, Signal own, int depth, List<Node> leaves) {
    Node whole = node.op() == Op.SLICE ? node.input(0) : node;
    if (node.op() == Op.MUX && depth < DEEPEST_CHOICE) {
      addLeaves(node.input(1), own, depth + 1, leaves);
      addLeaves(node.input(2), own, depth + 1, leaves);
    } else if (whole.op() != Op.READ || whole.signal() != own) {
      leaves.add(node.twoState());
    }
  }

  private Optional<Table> table(Namespace.Constant array, Predicate<Node> reads) {
    Spelling spelling = spelling(array.name());
    String name = Naming.isPlain(array.name()) ? unit : array.name();
    Elements elements = asTyped(array, spelling);
    if (elements.count() > (long) Table.MAX_IMPLIED_CELLS + findings.textLength()) {
      return Optional.empty();
    }
    Table table = elements.table(name, array.place(), List.of(), cell -> array.value(), spelling);
    if (table == null
        || (Elements.isUniform(table.image()) && spelling.count < table.shape().get(0))) {
      return Optional.empty();
    }
    if (spelling.listed && elements.falls()) {
      findings.note(
          table,
          "is declared with falling indices, so what is written last is its top or left, as a simulator reads it.");
    }
    if (spelling.declaredCount > 0) {
      findings.note(
          table,
          "is given "
              + spelling.count
              + " values and declared for "
              + spelling.declaredCount
              + ". All were read; the design keeps only the last.");
    }
    List<Integer> declared = new Elements(array.shape(), spelling.gridOfBits).lengths();
    if (!declared.isEmpty() && !declared.equals(elements.lengths())) {
      findings.note(
          table,
          "is declared as "
              + declared
              + " and typed as "
              + elements.lengths()
              + ". It was read as typed; the design reads it as declared.");
    }
    return Optional.of(table.with(wiring.ofArray(reads, elements.wordBits())));
  }

  /**
   * Verilog lets a packed array be given lists of any shape, and then the lists are what was drawn.
   */
  private static Elements asTyped(Namespace.Constant array, Spelling spelling) {
    Elements declared = new Elements(array.shape(), spelling.gridOfBits);
    if (declared.lengths().isEmpty()) {
      return new Elements(Elements.typed(spelling.shape, spelling.widest), false);
    } else if (!spelling.joined || spelling.widest != declared.wordBits()) {
      return declared;
    }
    boolean differs =
        spelling.shape.size() == declared.lengths().size()
            && !spelling.shape.equals(declared.lengths());
    if (spelling.count > declared.count() || (spelling.count < declared.count() && !differs)) {
      throw array
          .place()
          .mistake(
              array.name()
                  + " is given "
                  + spelling.count
                  + " values, and should have "
                  + declared.count(),
              "Add or remove values, or correct the declaration.");
    }
    return differs
        ? new Elements(Elements.typed(spelling.shape, declared.wordBits()), false)
        : declared;
  }
}
