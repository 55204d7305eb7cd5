package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pixrom.circuit.Circuit;
import pixrom.circuit.Driver;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Cone;
import pixrom.format.read.source.TableUse.Step;

/**
 * Follows a circuit's wires, to learn how its tables are addressed and their words picked apart.
 */
final class Wiring {
  /** How many nodes are followed from one address. */
  private static final int REACH = 400;

  private final Circuit circuit;
  private final List<Node> picks;
  private final Set<Signal> following = new HashSet<>();
  private int reach;

  Wiring(Circuit circuit) {
    this.circuit = circuit;
    Cone cone = new Cone();
    for (Signal signal : circuit.top().allSignals()) {
      for (Driver driver : circuit.drivers(signal)) {
        driver.pieces().values().stream().filter(piece -> !piece.isConstant()).forEach(cone::add);
      }
    }
    picks = cone.nodes().stream().filter(node -> node.op() == Op.PICK).toList();
  }

  /** What is assigned to the whole of a signal, if one thing is. */
  Optional<Node> valueOf(Signal signal) {
    return circuit.drivers(signal).stream()
        .flatMap(driver -> driver.pieces().values().stream().limit(1))
        .filter(value -> value.width() == signal.width())
        .findFirst();
  }

  /** The use of an array, given a test for the nodes that stand for it. */
  TableUse ofArray(Predicate<Node> isArray, int wordBits) {
    TableUse best = TableUse.UNKNOWN;
    for (Node pick : picks.stream().filter(each -> isArray.test(each.input(0))).limit(8).toList()) {
      List<Step> all = steps(pick.input(1), pick.stride());
      List<Step> words =
          all.stream()
              .filter(step -> step.size() % wordBits == 0)
              .map(step -> new Step(step.signal(), Math.abs(step.size()) / wordBits))
              .toList();
      TableUse use =
          !all.isEmpty() && pick.width() < wordBits && Math.abs(all.get(0).size()) == pick.width()
              ? new TableUse(words, pick.width(), all.get(0).size() < 0)
              : withPick(words, node -> node == pick, wordBits);
      best =
          use.steps().size() + use.pixelBits() > best.steps().size() + best.pixelBits()
              ? use
              : best;
    }
    return best;
  }

  /** The use of a signal that is a ROM's word. */
  TableUse ofRom(Signal word, Node address) {
    List<Step> steps =
        steps(address, 1).stream()
            .map(step -> new Step(step.signal(), Math.abs(step.size()), step.size() < 0))
            .toList();
    Node own = valueOf(word).orElse(Node.FALSE);
    return withPick(
        steps,
        node -> node == own || (node.op() == Op.READ && node.signal() == word),
        word.width());
  }

  private TableUse withPick(List<Step> steps, Predicate<Node> isWord, int wordBits) {
    for (Node pick : picks) {
      reach = REACH;
      if (pick.input(0).width() == wordBits
          && pick.width() < wordBits
          && wordBits % pick.width() == 0
          && carries(pick.input(0), isWord)) {
        List<Step> within = steps(pick.input(1), pick.stride());
        return new TableUse(
            steps,
            pick.width(),
            within.size() == 1 ? Boolean.valueOf(within.get(0).size() < 0) : null);
      }
    }
    return new TableUse(steps, 0, null);
  }

  private boolean carries(Node node, Predicate<Node> isWord) {
    if (isWord.test(node) || --reach < 0) {
      return reach >= 0;
    } else if (node.op() == Op.MUX) {
      return carries(node.input(1), isWord) || carries(node.input(2), isWord);
    } else if (node.op() != Op.READ || !following.add(node.signal())) {
      return false;
    }
    boolean found = valueOf(node.signal()).filter(value -> carries(value, isWord)).isPresent();
    following.remove(node.signal());
    return found;
  }

  /** The parts of an index, smallest first. Those of one signal are added, as in 16 y + 4 y. */
  private List<Step> steps(Node index, long scale) {
    reach = REACH;
    Map<String, Long> sums = new LinkedHashMap<>();
    terms(index, scale).forEach(step -> sums.merge(step.signal(), step.size(), Long::sum));
    Map<Long, Step> bySize = new TreeMap<>();
    sums.forEach((signal, size) -> bySize.putIfAbsent(Math.abs(size), new Step(signal, size)));
    bySize.remove(0L);
    return List.copyOf(bySize.values());
  }

  private List<Step> terms(Node node, long scale) {
    if (node.isConstant() || --reach < 0) {
      return List.of();
    }
    return switch (node.op()) {
      case READ -> signal(node.signal(), scale);
      case ADD ->
          Stream.concat(terms(node.input(0), scale).stream(), terms(node.input(1), scale).stream())
              .toList();
      case SUBTRACT -> difference(node.input(0), node.input(1), scale);
      case NOT -> terms(node.input(0), -scale);
      case SIGN_EXTEND -> terms(node.input(0), scale);
      case MULTIPLY ->
          node.input(1).isConstant()
              ? terms(node.input(0), scale * node.input(1).bits().toCount())
              : List.of();
      case CONCAT -> parts(node, scale);
      case SLICE ->
          node.lo() == 0 ? terms(node.input(0), scale) : reduced(node, scale, "_" + node.lo());
      case DIVIDE, SHIFT_RIGHT -> reduced(node, scale, "_over");
      case REMAINDER, AND -> reduced(node, scale, "");
      case MUX -> longer(terms(node.input(1), scale), terms(node.input(2), scale));
      default -> List.of();
    };
  }

  private static List<Step> longer(List<Step> one, List<Step> other) {
    return other.size() > one.size() ? other : one;
  }

  /**
   * People subtract a sprite's place from the beam's, and the result from a constant to mirror it.
   */
  private List<Step> difference(Node first, Node second, long scale) {
    return first.isConstant() ? terms(second, -scale) : terms(first, scale);
  }

  /** Part of a position, such as its upper bits, moves the way that the position does. */
  private List<Step> reduced(Node node, long scale, String suffix) {
    return terms(node.input(0), 1).stream()
        .limit(1)
        .map(step -> new Step(step.signal() + suffix, scale * Long.signum(step.size())))
        .toList();
  }

  private List<Step> parts(Node concatenation, long scale) {
    List<Step> all = new ArrayList<>();
    int low = 0;
    for (Node part : concatenation.inputs()) {
      all.addAll(low < Integer.SIZE ? terms(part, scale << low) : List.of());
      low += part.width();
    }
    return all;
  }

  private List<Step> signal(Signal signal, long scale) {
    if (!following.add(signal)) {
      return List.of();
    }
    Optional<Node> value = valueOf(signal);
    List<Step> inside = value.map(node -> terms(node, scale)).orElse(List.of());
    following.remove(signal);
    if (!inside.isEmpty()) {
      return inside;
    }
    boolean falls = value.filter(node -> countsDown(node, signal, 0)).isPresent();
    return List.of(new Step(signal.name(), falls ? -scale : scale));
  }

  private static boolean countsDown(Node node, Signal counter, int depth) {
    if (node.op() == Op.SUBTRACT) {
      return Cone.of(List.of(node.input(0))).stream()
          .anyMatch(part -> part.op() == Op.READ && part.signal() == counter);
    }
    return depth < 8
        && node.inputs().stream()
            .skip(node.op() == Op.MUX ? 1 : 0)
            .anyMatch(part -> countsDown(part, counter, depth + 1));
  }
}
