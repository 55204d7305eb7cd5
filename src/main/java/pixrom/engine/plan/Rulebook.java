package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;
import pixrom.circuit.Store;
import pixrom.circuit.netlist.Interner;
import pixrom.circuit.netlist.Netlist;
import pixrom.circuit.netlist.Ram;
import pixrom.circuit.netlist.Register;
import pixrom.circuit.netlist.Update;
import pixrom.syntax.Place;

/**
 * A netlist as rules. Its state is in RAMs and in cells, which are signals of at most 64 bits, and
 * each expression with edges in it has become one rule for each edge and one for none.
 */
public final class Rulebook {
  private final Interner interner = new Interner();
  private final Map<Signal, List<Signal>> wordsOf = new IdentityHashMap<>();
  private final Map<Signal, Long> cells = new LinkedHashMap<>();
  private final Narrowing narrowing = new Narrowing(wordsOf, interner);
  private final Map<Node, Trigger> triggers = new LinkedHashMap<>();
  private final Map<Node, Set<Node>> edgesIn = new IdentityHashMap<>();
  private final Map<Node, Rewriter> atEdge = new IdentityHashMap<>();
  private final Rewriter atNoEdge = new Rewriter(node -> node.isEdge() ? Node.FALSE : null);
  private final List<Rule> rules = new ArrayList<>();
  private final Node probe;

  public Rulebook(Netlist netlist, Node probe) {
    netlist.inputs().forEach(input -> split(input, Bits.of(input.width(), 0)));
    netlist.registers().forEach(register -> split(register.state(), register.initial()));
    netlist.registers().forEach(this::add);
    netlist.rams().forEach(this::add);
    netlist.events().forEach(this::add);
    this.probe = narrowing.narrow(probe);
  }

  /** Every cell, in a fixed order, with its value at power-up. */
  public Map<Signal, Long> cells() {
    return cells;
  }

  /** The cells of an input or a register, the least significant first; none for a RAM. */
  public List<Signal> wordsOf(Signal signal) {
    return wordsOf.getOrDefault(signal, List.of());
  }

  public List<Trigger> triggers() {
    return List.copyOf(triggers.values());
  }

  List<Rule> rules() {
    return rules;
  }

  Node probe() {
    return probe;
  }

  private void split(Signal signal, Bits initial) {
    List<Signal> words = new ArrayList<>();
    for (int lo = 0; lo < signal.width(); lo += Long.SIZE) {
      int width = Math.min(Long.SIZE, signal.width() - lo);
      Signal cell =
          width == signal.width() ? signal : Signal.hidden(signal.name(), width, signal.place());
      cells.put(cell, initial.wordAt(lo));
      words.add(cell);
    }
    wordsOf.put(signal, words);
  }

  private Signal flag(String name, boolean initial) {
    Signal cell = Signal.hidden(name, 1, Place.NOWHERE);
    cells.put(cell, initial ? 1L : 0);
    return cell;
  }

  private void add(Register register) {
    List<Node> words = narrowing.words(register.next());
    for (int n = 0; n < words.size(); n++) {
      Signal cell = wordsOf(register.state()).get(n);
      Node next = words.get(n);
      Node kept = interner.intern(cell.read());
      Node level = interner.intern(atNoEdge.apply(next));
      if (level != kept) {
        Rule.Assign assign = new Rule.Assign(cell, prevails(next, level, kept));
        rules.add(new Rule(assign, Rule.When.EACH_STEP, null, List.of(level)));
      }
      addForEdges(new Rule.Assign(cell, false), List.of(next), value -> value == level);
    }
  }

  /** Whether it has the form "if reset, then a constant; else if edge …". */
  static boolean prevails(Node next, Node level, Node kept) {
    Update update = Update.of(level, kept);
    return next.op() == Op.MUX
        && level.op() == Op.MUX
        && next.input(0) == level.input(0)
        && update.value().isConstant()
        && ((next.input(1) == update.value() && level.input(2) == kept)
            || (next.input(2) == update.value() && level.input(1) == kept));
  }

  private void add(Ram ram) {
    for (Store port : ram.ports()) {
      List<Node> words = narrowing.words(port.value());
      for (int n = 0; n < words.size(); n++) {
        Rule.Write write = new Rule.Write(ram.signal(), port.stride(), port.lo() + n * Long.SIZE);
        List<Node> nodes =
            List.of(narrowing.narrow(port.enable()), narrowing.count(port.index()), words.get(n));
        Rule level =
            new Rule(write, Rule.When.EACH_STEP, null, nodes)
                .map(node -> interner.intern(atNoEdge.apply(node)));
        if (!level.first().isZero()) {
          rules.add(level);
        }
        addForEdges(write, nodes, Node::isZero);
      }
    }
  }

  private void add(Event event) {
    List<Node> nodes = new ArrayList<>(List.of(narrowing.narrow(event.condition())));
    event.values().forEach(value -> nodes.addAll(narrowing.words(value)));
    Rule.Tell tell = new Rule.Tell(event, flag("told", false));
    if (nodes.get(0).op() == Op.BECOMES && !event.kind().repeats()) {
      nodes.set(0, nodes.get(0).input(0));
      rules.add(
          new Rule(tell, Rule.When.AT_ONCE, null, nodes)
              .map(node -> interner.intern(atNoEdge.apply(node))));
    } else {
      addForEdges(tell, nodes, Node::isZero);
    }
  }

  /**
   * @param addsNothing whether the first node, as it is at an edge, makes the rule needless
   */
  private void addForEdges(Rule.Effect effect, List<Node> nodes, Predicate<Node> addsNothing) {
    Set<Node> edges = new LinkedHashSet<>();
    nodes.forEach(node -> edges.addAll(edgesIn(node)));
    Node earlier = Node.FALSE;
    for (Node edge : edges) {
      Rewriter rewriter = atEdge.computeIfAbsent(edge, this::assuming);
      List<Node> assumed = new ArrayList<>(nodes);
      assumed.replaceAll(node -> interner.intern(rewriter.apply(node)));
      if (!addsNothing.test(assumed.get(0))) {
        if (effect instanceof Rule.Tell) {
          // Two edges at once tell it once.
          assumed.set(0, interner.intern(assumed.get(0).and(earlier.not())));
          earlier = earlier.or(trigger(edge).fired().read());
        }
        rules.add(new Rule(effect, Rule.When.AT_EDGE, trigger(edge), assumed));
      }
    }
  }

  /** Rewrites logic as it is while an edge fires. The edge's level is known to be 1. */
  private Rewriter assuming(Node edge) {
    Node level = edge.input(0);
    boolean falls = level.op() == Op.NOT;
    Node wire = falls ? level.input(0) : level;
    Node opposite = interner.intern(level.not());
    return new Rewriter(
        node -> {
          if (node.isEdge()) {
            return node == edge || node.input(0) == opposite
                ? Node.of(node == edge)
                : trigger(node).fired().read();
          }
          return node == wire ? Node.of(!falls) : null;
        });
  }

  private Trigger trigger(Node edge) {
    // A level that starts as "last seen high" has no edge at power-up.
    return triggers.computeIfAbsent(
        edge,
        key -> new Trigger(key.input(0), flag("last", key.op() == Op.RISES), flag("fired", false)));
  }

  private Set<Node> edgesIn(Node node) {
    if (node.isEdge() || node.arity() == 0) {
      return node.isEdge() ? Set.of(node) : Set.of();
    }
    Set<Node> edges = edgesIn.get(node);
    if (edges == null) {
      edges = Set.of();
      for (int n = 0; n < node.arity(); n++) {
        Set<Node> more = edgesIn(node.input(n));
        if (edges.isEmpty()) {
          edges = more;
        } else if (!edges.containsAll(more)) {
          edges = new LinkedHashSet<>(edges);
          edges.addAll(more);
        }
      }
      edgesIn.put(node, edges);
    }
    return edges;
  }
}
