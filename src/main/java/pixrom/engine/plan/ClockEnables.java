package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.netlist.Interner;

/**
 * Finds the pixel enable of a design that runs on a faster clock, and makes it a part of the edge.
 * Otherwise every rule that waits for it would be as busy as it is.
 */
final class ClockEnables {
  private static final int SLOWEST_PACE = 3;
  private static final int WIDEST_DIVIDER = 4;

  private final Interner interner = new Interner();
  private final Node enable;
  private final Rewriter whenOn;
  private final Rewriter whenOff;

  private ClockEnables(Node bit, boolean activeHigh) {
    enable = activeHigh ? bit : bit.not();
    whenOn = new Rewriter(node -> node == bit ? Node.of(activeHigh) : null);
    whenOff = new Rewriter(node -> node == bit ? Node.of(!activeHigh) : null);
  }

  private record Candidate(Node bit, boolean activeHigh) {}

  static List<Rule> factor(List<Rule> rules, Activity activity) {
    Map<Candidate, Integer> votes = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (rule.when() == Rule.When.AT_EDGE && rule.effect() instanceof Rule.Assign assign) {
        vote(rule.first(), assign.cell().read(), 3, votes);
      }
    }
    List<Rule> factored = new ArrayList<>();
    votes.entrySet().stream()
        .filter(
            vote -> isDivider(vote.getKey().bit) && activity.of(vote.getKey().bit) <= SLOWEST_PACE)
        .max(Map.Entry.comparingByValue())
        .map(vote -> new ClockEnables(vote.getKey().bit, vote.getKey().activeHigh))
        .ifPresentOrElse(
            found -> rules.forEach(rule -> found.split(rule, factored)),
            () -> factored.addAll(rules));
    return factored;
  }

  private static void vote(Node next, Node kept, int depth, Map<Candidate, Integer> votes) {
    if (next.op() == Op.MUX && depth > 0) {
      if (next.input(1) == kept || next.input(2) == kept) {
        votes.merge(new Candidate(next.input(0), next.input(2) == kept), 1, Integer::sum);
      }
      vote(next.input(1), kept, depth - 1, votes);
      vote(next.input(2), kept, depth - 1, votes);
    }
  }

  /** Whether it is made from the few bits of one cell. */
  private static boolean isDivider(Node node) {
    return switch (node.op()) {
      case READ -> node.width() <= Long.SIZE;
      case SLICE -> node.lo() + node.width() <= WIDEST_DIVIDER && isDivider(node.input(0));
      case EQUAL ->
          node.input(1).isConstant()
              && node.input(1).length() <= WIDEST_DIVIDER
              && isDivider(node.input(0));
      default -> false;
    };
  }

  private void split(Rule rule, List<Rule> rules) {
    // A RAM's ports must stay in one task.
    if (rule.when() != Rule.When.AT_EDGE || rule.effect() instanceof Rule.Write) {
      rules.add(rule);
      return;
    }
    Rule on = rule.map(node -> interner.intern(whenOn.apply(node)));
    Rule enabled = new Rule(rule.effect(), rule.when(), rule.trigger(), enable, on.nodes());
    Node off = interner.intern(whenOff.apply(rule.first()));
    if (!(rule.effect() instanceof Rule.Assign assign)) {
      rules.add(off.isZero() ? enabled : rule);
    } else if (off == assign.cell().read()) {
      rules.add(enabled);
    } else if (Rulebook.prevails(on.first(), off, assign.cell().read())) {
      rules.add(enabled);
      rules.add(
          new Rule(
              new Rule.Assign(assign.cell(), true), rule.when(), rule.trigger(), List.of(off)));
    } else {
      rules.add(rule);
    }
  }
}
