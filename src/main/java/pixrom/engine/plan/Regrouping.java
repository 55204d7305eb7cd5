package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.netlist.Interner;

/**
 * Puts the calm terms of each condition together, and first. "Is the beam on this sprite" then
 * starts with one kept bit, "on its rows", which on most lines settles it. Where many such
 * conditions follow each other, one more kept bit says whether any of a batch needs testing.
 */
final class Regrouping {
  private static final int BATCH = 6;

  private final Activity activity;
  private final Map<Node, Integer> uses;
  private final Interner interner = new Interner();
  private final Map<List<Node>, Node> joinedArms = new HashMap<>();
  private final Rewriter rewriter = new Rewriter(this::regroup);

  /** One {@code if} of an {@code else if} chain. */
  private record Link(Node condition, Node value) {}

  Regrouping(Activity activity, Map<Node, Integer> uses) {
    this.activity = activity;
    this.uses = uses;
  }

  Node apply(Node node) {
    return interner.intern(rewriter.apply(node));
  }

  private @Nullable Node regroup(Node node) {
    return switch (node.op()) {
      case AND, OR -> node.width() == 1 ? sorted(node.op(), terms(node, new ArrayList<>())) : null;
      case MUX -> chain(node);
      case CONCAT -> joinChoices(node.inputs().stream().map(this::apply).toList());
      default -> null;
    };
  }

  private boolean isPrivate(Node node, Op op) {
    return node.op() == op && uses.getOrDefault(node, 0) == 1;
  }

  private List<Node> terms(Node node, List<Node> terms) {
    for (Node input : node.inputs()) {
      if (isPrivate(input, node.op())) {
        terms(input, terms);
      } else {
        terms.add(apply(input));
      }
    }
    return terms;
  }

  private int tier(Node node) {
    return Activity.tier(activity.of(node));
  }

  private Node sorted(Op op, List<Node> terms) {
    Map<Integer, List<Node>> byTier = new TreeMap<>(Comparator.reverseOrder());
    for (Node term : terms) {
      for (Node part : op == Op.AND && !gateOf(term).isOnes() ? term.inputs() : List.of(term)) {
        byTier.computeIfAbsent(tier(part), tier -> new ArrayList<>()).add(part);
      }
    }
    Node result = Node.of(op == Op.AND);
    for (List<Node> group : byTier.values()) {
      result = op == Op.AND ? result.and(Node.reduce(group, Node::and)) : result.or(any(group));
    }
    return interner.intern(result);
  }

  /** A calm bit that holds whenever a busy condition does; true if there is none. */
  private Node gateOf(Node condition) {
    boolean gated =
        condition.op() == Op.AND
            && Activity.isHot(activity.of(condition))
            && tier(condition.input(0)) > tier(condition);
    return gated ? condition.input(0) : Node.TRUE;
  }

  private Node any(List<Node> terms) {
    if (terms.size() < BATCH / 2 + 1) {
      return Node.reduce(terms, Node::or);
    }
    List<Node> gated = terms.stream().filter(term -> !gateOf(term).isOnes()).toList();
    List<Node> batches =
        new ArrayList<>(terms.stream().filter(term -> gateOf(term).isOnes()).toList());
    List<Node> inner = new ArrayList<>();
    for (int from = 0; from < gated.size(); from += BATCH) {
      List<Node> batch = gated.subList(from, Math.min(gated.size(), from + BATCH));
      inner.add(gateOf(batch).and(Node.reduce(batch, Node::or)));
    }
    if (!inner.isEmpty()) {
      batches.add(any(inner));
    }
    return Node.reduce(batches, Node::or);
  }

  private Node gateOf(List<Node> conditions) {
    return Node.reduce(conditions.stream().map(this::gateOf).distinct().toList(), Node::or);
  }

  /** Takes a whole {@code else if} chain at once. */
  private Node chain(Node first) {
    List<Link> links = new ArrayList<>();
    Node rest = first;
    boolean goesOn = true;
    while (goesOn) {
      Node otherwise = rest.input(2);
      List<Node> terms = new ArrayList<>(List.of(apply(rest.input(0))));
      Node value = rest.input(1);
      // An if inside an if is one condition, which pays if their else is then needed only once,
      // or if the inner is the calmer.
      while (isPrivate(value, Op.MUX)
          && value.input(2) == otherwise
          && (otherwise.arity() > 0 || isCalmer(apply(value.input(0)), terms))) {
        terms.add(apply(value.input(0)));
        value = value.input(1);
      }
      links.add(new Link(terms.size() == 1 ? terms.get(0) : sorted(Op.AND, terms), apply(value)));
      goesOn = otherwise.op() == Op.MUX && uses.getOrDefault(otherwise, 0) == terms.size();
      rest = otherwise;
    }
    return join(links, apply(rest));
  }

  private boolean isCalmer(Node inner, List<Node> outer) {
    boolean busy = Activity.isHot(activity.of(outer.get(0)));
    return busy && (tier(inner) > tier(outer.get(0)) || !gateOf(inner).isOnes());
  }

  /** Puts the links together again, with each run of gated ones in batches. */
  private Node join(List<Link> links, Node last) {
    Node result = last;
    for (int to = links.size(); to > 0; ) {
      int from = to;
      while (from > 0 && !gateOf(links.get(from - 1).condition).isOnes()) {
        from--;
      }
      if (to - from > BATCH / 2) {
        result = batched(links.subList(from, to), result);
        to = from;
      } else {
        Link link = links.get(--to);
        result = link.condition.mux(link.value, result);
      }
    }
    return result;
  }

  private Node batched(List<Link> links, Node otherwise) {
    Node gate = gateOf(links.stream().map(Link::condition).toList());
    Node result = otherwise;
    int size = (links.size() + BATCH - 1) / BATCH;
    for (int to = links.size(); to > 0; to -= size) {
      List<Link> part = links.subList(Math.max(0, to - size), to);
      result =
          part.size() == 1
              ? part.get(0).condition.mux(part.get(0).value, result)
              : batched(part, result);
    }
    return gate.mux(result, otherwise);
  }

  /** Red, green and blue are mostly chosen by the same conditions, which are then tested once. */
  private Node joinChoices(List<Node> lowFirst) {
    List<Node> parts = new ArrayList<>();
    for (int from = 0; from < lowFirst.size(); ) {
      Node first = lowFirst.get(from);
      int to = from + 1;
      while (to < lowFirst.size() && chooseAlike(first, lowFirst.get(to))) {
        to++;
      }
      List<Node> run = lowFirst.subList(from, to);
      parts.add(run.size() == 1 ? first : first.input(0).mux(arms(run, 1), arms(run, 2)));
      from = to;
    }
    return Node.concatLowFirst(parts);
  }

  private Node arms(List<Node> choices, int arm) {
    List<Node> parts = choices.stream().map(choice -> choice.input(arm)).toList();
    Node joined = joinedArms.get(parts);
    if (joined == null) {
      joined = joinChoices(parts);
      joinedArms.put(parts, joined);
    }
    return joined;
  }

  private static boolean chooseAlike(Node a, Node b) {
    return a.op() == Op.MUX && b.op() == Op.MUX && a.input(0) == b.input(0);
  }
}
