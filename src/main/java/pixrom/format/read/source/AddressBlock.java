package pixrom.format.read.source;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Op;

/**
 * A run of addresses, for which most of a long chain of conditions is settled. Halving the run and
 * dropping the settled conditions asks a ROM of N ranges for every address in N log N steps, where
 * asking plainly would take N squared.
 */
final class AddressBlock {
  private static final int WIDEST = 40;

  /** The least and the greatest value that a node can have. */
  private record Span(long least, long most) {
    static Span of(long value) {
      return new Span(value, value);
    }

    static Span ofTruth(boolean surely, boolean possibly) {
      return new Span(surely ? 1 : 0, possibly ? 1 : 0);
    }

    boolean isExact() {
      return least == most;
    }
  }

  private final Span addresses;
  private final Map<Node, Span> spans = new IdentityHashMap<>();
  private final Map<Node, Node> settled = new IdentityHashMap<>();
  private int open;

  AddressBlock(long first, long last) {
    addresses = new Span(first, last);
  }

  /** Logic that reads only the address, without the choices that these addresses all make alike. */
  Node settle(Node node) {
    if (node.op() != Op.MUX) {
      return node;
    }
    Node result = settled.get(node);
    if (result == null) {
      Span condition = span(node.input(0));
      if (condition.isExact()) {
        result = settle(node.input(condition.least == 1 ? 1 : 2));
      } else {
        open++;
        result = node.input(0).mux(settle(node.input(1)), settle(node.input(2)));
      }
      settled.put(node, result);
    }
    return result;
  }

  /** How many choices could not be settled. */
  int openChoices() {
    return open;
  }

  int work() {
    return spans.size();
  }

  private Span span(Node node) {
    if (node.isConstant() && node.length() <= WIDEST) {
      return Span.of(node.bits().toLong());
    }
    Span known = spans.get(node);
    if (known == null) {
      long mask = Bits.mask(Math.min(WIDEST, node.length()));
      boolean narrow =
          node.length() <= WIDEST
              && node.inputs().stream().allMatch(input -> input.length() <= WIDEST);
      Span found = narrow ? compute(node) : null;
      known = found != null && found.least >= 0 && found.most <= mask ? found : new Span(0, mask);
      spans.put(node, known);
    }
    return known;
  }

  private @Nullable Span compute(Node node) {
    return switch (node.op()) {
      case READ -> addresses;
      case CONCAT -> joined(node);
      case SLICE -> sliced(span(node.input(0)), node);
      case NOT -> {
        Span a = span(node.input(0));
        yield new Span(Bits.mask(node.width()) - a.most, Bits.mask(node.width()) - a.least);
      }
      case SIGN_EXTEND -> isNatural(node.input(0)) ? span(node.input(0)) : null;
      case LESS_SIGNED ->
          isNatural(node.input(0)) && isNatural(node.input(1)) ? binary(node) : null;
      case LESS, EQUAL, ADD, SUBTRACT -> binary(node);
      case AND, OR -> node.width() == 1 ? binary(node) : null;
      default -> null;
    };
  }

  private boolean isNatural(Node node) {
    return node.width() > WIDEST || span(node).most >> node.width() - 1 == 0;
  }

  private Span binary(Node node) {
    Span a = span(node.input(0));
    Span b = span(node.input(1));
    return switch (node.op()) {
      case ADD -> new Span(a.least + b.least, a.most + b.most);
      case SUBTRACT -> new Span(a.least - b.most, a.most - b.least);
      case AND -> new Span(a.least & b.least, a.most & b.most);
      case OR -> new Span(a.least | b.least, a.most | b.most);
      case EQUAL ->
          Span.ofTruth(a.isExact() && a.equals(b), a.least <= b.most && b.least <= a.most);
      default -> Span.ofTruth(a.most < b.least, a.least < b.most);
    };
  }

  private static @Nullable Span sliced(Span whole, Node slice) {
    int top = Math.min(WIDEST, slice.lo() + slice.width());
    long mask = Bits.mask(slice.width());
    return whole.least >> top == whole.most >> top
        ? new Span(whole.least >> slice.lo() & mask, whole.most >> slice.lo() & mask)
        : null;
  }

  private Span joined(Node node) {
    long least = 0;
    long most = 0;
    int low = 0;
    for (Node part : node.inputs()) {
      least += span(part).least << low;
      most += span(part).most << low;
      low += part.width();
    }
    return new Span(least, most);
  }
}
