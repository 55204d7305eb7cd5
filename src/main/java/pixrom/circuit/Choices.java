package pixrom.circuit;

import java.util.ArrayList;
import java.util.List;

/** Makes a many-way choice: a table where the values are constants, and else a shallow tree. */
public final class Choices {
  private static final int FEWEST_FOR_A_TABLE = 6;
  private static final int MOST_HOLES_AN_ENTRY = 32;
  private static final int MOST_IN_A_CHAIN = 3;

  /** The value when the selector, unsigned, equals the label. */
  public record Choice(long label, Node value) {}

  private Choices() {}

  /**
   * @param selector with a {@link Node#length} under 64
   * @param choices in rising order of their labels, which differ and fit the selector
   */
  public static Node select(Node selector, List<Choice> choices, Node otherwise) {
    boolean complete =
        !choices.isEmpty()
            && selector.length() < Integer.SIZE
            && choices.size() == 1L << selector.length()
            && choices.get(choices.size() - 1).label == choices.size() - 1;
    Node rest = complete ? choices.get(0).value : otherwise;
    List<Choice> known = new ArrayList<>();
    List<Choice> computed = new ArrayList<>();
    for (Choice choice : choices) {
      (choice.value.isConstant() ? known : computed).add(choice);
    }
    if (!suitsTable(known)) {
      return tree(selector, without(rest, choices), rest);
    }
    boolean onlyTable = computed.isEmpty() && (complete || rest.isZero());
    return table(
        selector,
        known,
        onlyTable ? Node.zero(rest.width()) : tree(selector, without(rest, computed), rest));
  }

  private static List<Choice> without(Node value, List<Choice> choices) {
    return choices.stream().filter(choice -> !Folding.same(choice.value, value)).toList();
  }

  private static long span(List<Choice> choices) {
    return choices.get(choices.size() - 1).label - choices.get(0).label + 1;
  }

  private static boolean suitsTable(List<Choice> known) {
    return !known.isEmpty() && suitsTable(known.size(), span(known), known.get(0).value.width());
  }

  /** Whether so many constants, whose labels lie in such a span, are best kept as one array. */
  public static boolean suitsTable(int count, long span, int width) {
    return count >= FEWEST_FOR_A_TABLE
        && span > 0
        && span <= (long) MOST_HOLES_AN_ENTRY * count
        && span * width <= HdlLimits.SIGNAL_BITS;
  }

  private static Node table(Node selector, List<Choice> known, Node rest) {
    int width = rest.width();
    int span = (int) span(known);
    long first = known.get(0).label;
    BitBuffer values = new BitBuffer(span * width);
    BitBuffer listed = new BitBuffer(span);
    for (Choice choice : known) {
      values.put((choice.label - first) * width, choice.value.bits());
      listed.put(choice.label - first, Bits.TRUE);
    }
    Node index = selector.minus(Node.of(selector.width(), first));
    Node value = Node.of(values.toBits()).element(index, width);
    if (rest.isZero()) {
      return value;
    }
    Node isListed =
        known.size() == span ? index.below(span) : Node.of(listed.toBits()).element(index, 1);
    return isListed.mux(value, rest);
  }

  private static Node tree(Node selector, List<Choice> choices, Node rest) {
    if (choices.size() > MOST_IN_A_CHAIN) {
      int half = choices.size() / 2;
      return selector
          .below(choices.get(half).label)
          .mux(
              tree(selector, choices.subList(0, half), rest),
              tree(selector, choices.subList(half, choices.size()), rest));
    }
    Node result = rest;
    for (int n = choices.size() - 1; n >= 0; n--) {
      Choice choice = choices.get(n);
      result = selector.equalTo(Node.of(selector.width(), choice.label)).mux(choice.value, result);
    }
    return result;
  }
}
