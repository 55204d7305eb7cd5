package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.netlist.Cone;

/**
 * Finds what a piece of logic takes as its address: whatever it looks up in a table or compares
 * with many constants. Clocks, enables and resets are tested only once or twice.
 */
final class RomAddress {
  private static final int LEAST_TESTS = 3;
  private static final int WIDEST_SELECTOR = 8;
  private static final int WIDEST_LABEL = 27;

  /** A part of the address: some bits of a signal, or of an expression such as y * W + x. */
  static final class Axis {
    final Node base;
    int low = Integer.MAX_VALUE;
    int high;

    /** The highest value that is tested for, as a value of the whole base. */
    long last;

    /** If this is the low part of a joined address: its value in the last address. Else -1. */
    long lastColumn = -1;

    private long lastJoined = -1;
    private int tests;
    private int position;

    Axis(Node base) {
      this.base = base;
    }

    String name() {
      return base.op() == Op.READ ? base.signal().name() : "";
    }

    long space() {
      return 1L << Math.min(WIDEST_LABEL, high - low);
    }

    /** How many values are tested for, from 0. */
    long used() {
      return Math.min(space(), (last >> low) + 1);
    }
  }

  private record Part(Axis axis, int low, int width, int position) {}

  private final Map<List<Object>, Node> shapes = new HashMap<>();
  private final Map<Node, Node> canonical = new IdentityHashMap<>();
  private final Map<Node, Axis> candidates = new LinkedHashMap<>();
  private final Set<Node> dependent = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Axis> axes = new ArrayList<>();
  private final Spelling spelling;
  private int tests;
  private boolean looksUp;

  /**
   * @param isNamed whether a constant is an array of the design's, which is read by itself
   * @param spelling has the labels, of which folding loses those that give the default's value
   */
  RomAddress(List<Node> values, Predicate<Node> isNamed, Spelling spelling) {
    this.spelling = spelling;
    List<Node> cone = Cone.of(values);
    // From the root inwards, so that an outer case's selector comes before an inner one's.
    for (int i = cone.size() - 1; i >= 0; i--) {
      see(cone.get(i), isNamed);
    }
    candidates.values().stream().filter(axis -> axis.tests >= LEAST_TESTS).forEach(axes::add);
    axes.sort(Comparator.comparingInt(axis -> -axis.position));
    if (!axes.isEmpty()) {
      markDependent(cone);
      addSelectors(cone);
    }
  }

  /** The whole of some signals as the address of logic that tests nothing. */
  RomAddress(Node value, List<Node> inputs) {
    spelling = new Spelling();
    inputs.forEach(input -> axes.add(whole(input)));
    tests = Integer.MAX_VALUE;
    axes.forEach(axis -> axis.last = Long.MAX_VALUE - 1);
    markDependent(Cone.of(List.of(value)));
  }

  /** Outermost first; none if the logic is no ROM. */
  List<Axis> axes() {
    return axes;
  }

  /** About how many entries are written. */
  int tests() {
    return tests;
  }

  /** Whether entries are listed by address, and not by ranges. */
  boolean looksUp() {
    return looksUp;
  }

  boolean dependsOnAddress(Node node) {
    return dependent.contains(node);
  }

  /** The axis that a node is the base of. */
  @Nullable Axis axisOf(Node node) {
    Axis axis = candidates.get(canonical(node));
    return axis != null && axes.contains(axis) ? axis : null;
  }

  private void markDependent(List<Node> cone) {
    for (Node node : cone) {
      if (!node.isConstant()
          && (node.inputs().stream().anyMatch(dependent::contains) || axisOf(node) != null)) {
        dependent.add(node);
      }
    }
  }

  /** What chooses between two tables is a part of the address too, however seldom it is tested. */
  private void addSelectors(List<Node> cone) {
    for (Node node : cone) {
      if (node.op() == Op.MUX
          && !dependent.contains(node.input(0))
          && dependent.contains(node.input(1))
          && dependent.contains(node.input(2))) {
        for (Node read : Cone.of(List.of(node.input(0)))) {
          if (read.op() == Op.READ && axisOf(read) == null) {
            boolean tested = candidates.containsKey(canonical(read));
            axes.add(0, tested ? axis(read) : whole(read));
          }
        }
      }
    }
    if (axes.stream()
        .anyMatch(axis -> axis.tests < LEAST_TESTS && axis.used() > 1 << WIDEST_SELECTOR)) {
      axes.clear();
    }
    markDependent(cone);
  }

  private Axis whole(Node read) {
    Axis axis = axis(read);
    axis.low = 0;
    axis.high = read.width();
    axis.last = axis.space() - 1;
    return axis;
  }

  private void see(Node node, Predicate<Node> isNamed) {
    if (node.op() == Op.PICK && node.input(0).isConstant() && !isNamed.test(node.input(0))) {
      int entries = node.input(0).width() / node.stride();
      looksUp = true;
      test(node.input(1), entries - 1L, entries);
    } else if (node.op() == Op.EQUAL || node.op() == Op.LESS || node.op() == Op.LESS_SIGNED) {
      int side = node.input(0).isConstant() ? 0 : 1;
      Node label = node.input(side);
      if (label.isConstant() && label.length() <= WIDEST_LABEL) {
        test(node.input(1 - side), label.bits().toLong() - (node.op() == Op.EQUAL ? 0 : side), 1);
      }
    }
  }

  private void test(Node subject, long label, int weight) {
    boolean sum = subject.op() == Op.SUBTRACT || subject.op() == Op.ADD;
    if (sum && subject.input(1).isConstant()) {
      long offset = subject.input(1).bits().toSignedLong();
      long moved = subject.op() == Op.ADD ? label - offset : label + offset;
      test(subject.input(0), moved & Bits.mask(Math.min(WIDEST_LABEL, subject.width())), weight);
    } else if (sum && subject.input(0).isConstant()) {
      test(subject.input(1), subject.input(0).bits().toCount(), weight);
    } else if (subject.op() == Op.AND && subject.input(1).isConstant()) {
      test(subject.input(0), Bits.mask(Math.min(WIDEST_LABEL, subject.input(0).length())), weight);
    } else {
      List<Part> parts = new ArrayList<>();
      split(subject, 0, parts);
      // Of a short case, folding leaves only the entries that differ.
      boolean listed =
          !parts.isEmpty()
              && spelling.count - spelling.namedCount > LEAST_TESTS
              && spelling.lastLabels.getOrDefault(
                      parts.get(parts.size() - 1).axis.name(), Long.MAX_VALUE)
                  < spelling.count;
      int counted = listed ? Math.max(weight, LEAST_TESTS) : weight;
      tests += counted;
      record(parts, label, counted);
    }
  }

  private void record(List<Part> parts, long tested, int weight) {
    if (parts.isEmpty()) {
      return;
    }
    Part top = parts.get(parts.size() - 1);
    long label = Math.max(tested, spelling.lastLabels.getOrDefault(top.axis.name(), 0L));
    for (Part part : parts) {
      Axis axis = part.axis;
      long value =
          part == top ? label >> part.position : Bits.mask(Math.min(WIDEST_LABEL, part.width));
      axis.tests += weight;
      axis.position = Math.max(axis.position, part.position);
      axis.low = Math.min(axis.low, part.low);
      axis.high = Math.max(axis.high, part.low + part.width);
      axis.last = Math.max(axis.last, (value + 1 << Math.min(WIDEST_LABEL, part.low)) - 1);
      if (part != top && part.position == 0 && label > axis.lastJoined) {
        axis.lastJoined = label;
        axis.lastColumn =
            Math.max(
                label & Bits.mask(part.width),
                part.width < spelling.lastColumns.length ? spelling.lastColumns[part.width] : 0);
      }
    }
  }

  private void split(Node node, int position, List<Part> parts) {
    if (node.op() == Op.CONCAT) {
      int low = position;
      for (Node part : node.inputs()) {
        split(part, low, parts);
        low += part.width();
      }
    } else if (node.op() == Op.SIGN_EXTEND) {
      split(node.input(0), position, parts);
    } else if (node.op() == Op.SLICE) {
      parts.add(new Part(axis(node.input(0)), node.lo(), node.width(), position));
    } else if (!node.isConstant()) {
      parts.add(new Part(axis(node), 0, node.width(), position));
    }
  }

  private Axis axis(Node base) {
    return candidates.computeIfAbsent(canonical(base), Axis::new);
  }

  /** One node for all that are built alike: a chain of conditions spells its address each time. */
  private Node canonical(Node node) {
    Node same = canonical.get(node);
    if (same == null) {
      List<Object> shape =
          new ArrayList<>(List.of(node.op(), node.width(), node.lo(), node.stride()));
      if (node.op() == Op.MUX) {
        shape.add(node);
      } else if (node.isConstant() || node.op() == Op.READ) {
        shape.add(node.isConstant() ? node.bits() : node.signal());
      } else {
        node.inputs().forEach(input -> shape.add(canonical(input)));
      }
      same = shapes.computeIfAbsent(shape, unused -> node);
      canonical.put(node, same);
    }
    return same;
  }
}
