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
 * starts with one kept bit, "on its rows", which on most lines settles it.
 */
final class Regrouping {
  private final Activity activity;
  private final Map<Node, Integer> uses;
  private final Interner interner = new Interner();
  private final Map<List<Node>, Node> joinedArms = new HashMap<>();
  private final Rewriter rewriter = new Rewriter(this::regroup);

  Regrouping(Activity activity, Map<Node, Integer> uses) {
    this.activity = activity;
    this.uses = uses;
  }

  Node apply(Node node) {
    return interner.intern(rewriter.apply(node));
  }

  private @Nullable Node regroup(Node node) {
    if (node.width() > 1 || (node.op() != Op.AND && node.op() != Op.OR)) {
      return node.op() == Op.CONCAT
          ? joinChoices(node.inputs().stream().map(this::apply).toList())
          : null;
    }
    Map<Integer, List<Node>> byTier = new TreeMap<>(Comparator.reverseOrder());
    collect(node, byTier);
    Node result = Node.of(node.op() == Op.AND);
    for (List<Node> terms : byTier.values()) {
      Node group = terms.get(0);
      for (Node term : terms.subList(1, terms.size())) {
        group = node.with(List.of(group, term));
      }
      result = node.with(List.of(result, group));
    }
    return result;
  }

  private void collect(Node node, Map<Integer, List<Node>> byTier) {
    for (Node input : node.inputs()) {
      if (input.op() == node.op() && uses.getOrDefault(input, 0) == 1) {
        collect(input, byTier);
      } else {
        Node term = apply(input);
        byTier
            .computeIfAbsent(Activity.tier(activity.of(term)), tier -> new ArrayList<>())
            .add(term);
      }
    }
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
