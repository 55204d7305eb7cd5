package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import pixrom.circuit.Choices;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Interner;

/**
 * Rewrites logic so that every value fits a JVM {@code long}, and every operator is one that the
 * JVM has. The only wider nodes left are the ROMs and RAMs that picks and slices read from.
 */
final class Narrowing {
  private static final int WORD = Long.SIZE;

  private record Word(Node of, int number) {}

  private record Pick(Node array, Node index, int stride, int lo, int width) {}

  private final Map<Signal, List<Signal>> cells;
  private final Interner interner;
  private final Map<Node, Node> narrowed = new IdentityHashMap<>();
  private final Map<Node, Node> truncated = new IdentityHashMap<>();
  private final Map<Node, Node> expanded = new IdentityHashMap<>();
  private final Map<Word, Node> words = new HashMap<>();
  private final Map<Pick, Node> picks = new HashMap<>();

  /**
   * @param cells the words of each input and register; any other signal is a RAM
   */
  Narrowing(Map<Signal, List<Signal>> cells, Interner interner) {
    this.cells = cells;
    this.interner = interner;
  }

  /** A node of any width as words, the least significant first. */
  List<Node> words(Node node) {
    List<Node> all = new ArrayList<>();
    for (int lo = 0; lo < node.width(); lo += WORD) {
      all.add(part(node, lo, Math.min(WORD, node.width() - lo)));
    }
    return all;
  }

  /** An unsigned number that need only be right below 2³¹. */
  Node count(Node node) {
    return narrow(
        node.width() <= WORD
            ? node
            : node.below(Integer.MAX_VALUE)
                .mux(node.slice(0, Integer.SIZE), Node.of(Integer.SIZE, -1)));
  }

  /** For a node of at most 64 bits. */
  Node narrow(Node node) {
    Node result = narrowed.get(node);
    if (result == null) {
      result = interner.intern(convert(node));
      narrowed.put(node, result);
    }
    return result;
  }

  private Node convert(Node node) {
    return switch (node.op()) {
      case SLICE -> part(node.input(0), node.lo(), node.width());
      case PICK ->
          pick(
              new Pick(
                  node.input(0), count(node.input(1)), node.stride(), node.lo(), node.width()));
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED ->
          shift(node.op(), narrow(node.input(0)), count(node.input(1)));
      case DIVIDE, REMAINDER -> divide(node, narrow(node.input(0)), narrow(node.input(1)));
      case EQUAL, LESS, LESS_SIGNED, PARITY ->
          node.input(0).width() > WORD
              ? narrow(WideOperators.expand(node))
              : Rewriter.rebuild(node, this::narrow);
      default -> Rewriter.rebuild(node, this::narrow);
    };
  }

  /** The JVM takes a shift's amount modulo 64. */
  private static Node shift(Op op, Node value, Node amount) {
    Node small = amount.below(WORD);
    Node by = amount.resize(6, false);
    if (op == Op.SHIFT_RIGHT_SIGNED) {
      return value.shiftRight(small.mux(by, Node.of(6, -1)), true);
    }
    Node shifted = op == Op.SHIFT_LEFT ? value.shiftLeft(by) : value.shiftRight(by, false);
    return small.mux(shifted, Node.zero(value.width()));
  }

  /** The JVM throws on a divisor of zero, even where the result is not needed. */
  private static Node divide(Node node, Node a, Node b) {
    Node isZero = b.any().not();
    Node safe = b.or(isZero.resize(b.width(), false));
    return isZero.mux(
        node.op() == Op.DIVIDE ? Node.of(a.width(), -1) : a, node.with(List.of(a, safe)));
  }

  /** At most 64 bits of a node of any width. */
  private Node part(Node node, int lo, int width) {
    if (node.width() <= WORD) {
      return lo == 0
          ? truncate(narrow(node), width)
          : interner.intern(narrow(node).slice(lo, width));
    } else if (isMemory(node) || lo >= node.length()) {
      return interner.intern(node.slice(lo, width));
    } else if (node.op() == Op.CONCAT
        || node.op() == Op.SLICE
        || node.op() == Op.SIGN_EXTEND
        || node.op() == Op.PICK) {
      return narrow(node.slice(lo, width));
    }
    int first = Math.min(width, WORD - lo % WORD);
    Node low = word(node, lo / WORD).slice(lo % WORD, first);
    return interner.intern(
        first == width ? low : Node.concat(word(node, lo / WORD + 1).slice(0, width - first), low));
  }

  /**
   * Verilog works out {@code go ? x + 1 : x} in 32 bits. Cutting each arm down, and not the result,
   * shows that one of them is just {@code x}.
   */
  private Node truncate(Node node, int width) {
    Node plain = interner.intern(node.slice(0, width));
    if (node.op() != Op.MUX || width == node.width()) {
      return plain;
    }
    Node result = truncated.get(plain);
    if (result == null) {
      Node one = truncate(node.input(1), width);
      Node zero = truncate(node.input(2), width);
      boolean gains =
          Stream.of(one, zero).anyMatch(arm -> arm.op() == Op.READ || arm.op() == Op.MUX);
      result = gains ? interner.intern(node.input(0).mux(one, zero)) : plain;
      truncated.put(plain, result);
    }
    return result;
  }

  private boolean isMemory(Node node) {
    return node.isConstant() || (node.op() == Op.READ && !cells.containsKey(node.signal()));
  }

  private Node word(Node node, int number) {
    Word key = new Word(node, number);
    Node word = words.get(key);
    if (word == null) {
      int lo = number * WORD;
      int width = Math.min(WORD, node.width() - lo);
      word =
          switch (node.op()) {
            case READ -> Objects.requireNonNull(cells.get(node.signal())).get(number).read();
            case MUX ->
                narrow(node.input(0))
                    .mux(part(node.input(1), lo, width), part(node.input(2), lo, width));
            case NOT, AND, OR, XOR ->
                node.with(node.inputs().stream().map(input -> part(input, lo, width)).toList());
            default -> part(expanded.computeIfAbsent(node, WideOperators::expand), lo, width);
          };
      word = interner.intern(word);
      words.put(key, word);
    }
    return word;
  }

  private Node pick(Pick pick) {
    Node result = picks.get(pick);
    if (result == null) {
      result = interner.intern(choose(pick));
      picks.put(pick, result);
    }
    return result;
  }

  private Node choose(Pick pick) {
    Node array = pick.array;
    if (isMemory(array)) {
      return array.pick(pick.index, pick.stride, pick.lo, pick.width);
    } else if (array.width() > WORD && array.op() == Op.MUX) {
      return narrow(array.input(0))
          .mux(pick(from(array.input(1), 0, pick)), pick(from(array.input(2), 0, pick)));
    }
    int count = Math.max(0, array.width() - pick.lo + pick.stride - 1) / pick.stride;
    Node inside = pick.index.below(count);
    Node value;
    if (array.op() == Op.SLICE
        && (long) (count - 1) * pick.stride + pick.lo + pick.width <= array.width()) {
      value = pick(from(array.input(0), array.lo(), pick));
    } else {
      Node index =
          pick.index.resize(
              Math.min(pick.index.width(), Integer.SIZE - Integer.numberOfLeadingZeros(count)),
              false);
      value = fromWords(array, index.resize(Integer.SIZE, false), pick);
    }
    return inside.mux(value, Node.zero(pick.width));
  }

  private static Pick from(Node array, int lo, Pick pick) {
    return new Pick(array, pick.index, pick.stride, pick.lo + lo, pick.width);
  }

  /**
   * Picks from logic: chooses the word, or the two, in which the bits lie, and shifts them down.
   */
  private Node fromWords(Node array, Node index, Pick pick) {
    Node offset =
        index.times(Node.of(Integer.SIZE, pick.stride)).plus(Node.of(Integer.SIZE, pick.lo));
    Node number = offset.slice(6, Integer.SIZE - 6);
    Node shift = offset.slice(0, 6);
    List<Node> all = words(array).stream().map(word -> word.resize(WORD, false)).toList();
    Node low = select(number, all).shiftRight(shift, false);
    if (all.size() > 1 && Memories.mayStraddle(pick.stride, pick.lo, pick.width)) {
      Node next = select(number, all.subList(1, all.size()));
      low = low.or(next.shiftLeft(Node.TRUE).shiftLeft(shift.not()));
    }
    return low.slice(0, pick.width);
  }

  private static Node select(Node number, List<Node> all) {
    List<Choices.Choice> choices = new ArrayList<>();
    for (int n = 0; n < all.size() && n < 1L << number.length(); n++) {
      choices.add(new Choices.Choice(n, all.get(n)));
    }
    return Choices.select(number, choices, Node.zero(WORD));
  }
}
