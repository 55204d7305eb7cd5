package pixrom.format.read.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Cone;
import pixrom.circuit.netlist.NodeValues;
import pixrom.format.read.source.RomAddress.Axis;
import pixrom.memory.MemoryImage;
import pixrom.syntax.Place;

/** A ROM's answer at every address that it speaks of. */
final class RomWords {
  private static final int FEW_CHOICES = 4;
  private static final long MOST_WORK = 1L << 26;

  private final RomAddress address;
  private final Predicate<Node> isNamed;
  private final Place place;
  private final int width;
  private final int[] lengths;
  private final int[] lows;
  private final Signal counter;
  private final Map<Node, Node> fixed = new IdentityHashMap<>();

  /** The nodes that are not known at some address. */
  private final Set<Node> partial = Collections.newSetFromMap(new IdentityHashMap<>());

  private final BitSet gaps = new BitSet();
  private final BitBuffer words;
  private long work;

  /**
   * Asks for each address.
   *
   * @param pieces the word's parts, by their lowest bits
   */
  RomWords(
      RomAddress address,
      Map<Integer, Node> pieces,
      int width,
      Predicate<Node> isNamed,
      Place place) {
    this.address = address;
    this.isNamed = isNamed;
    this.place = place;
    this.width = width;
    lengths = lengths(address);
    lows = new int[lengths.length];
    int bits = 0;
    for (int n = lengths.length - 1; n >= 0; n--) {
      lows[n] = bits;
      bits += MemoryImage.bitsFor(lengths[n]);
    }
    counter = Signal.hidden("address", bits, place);
    words = new BitBuffer(HdlLimits.checkWidth(cells(address) * width, place));
    pieces.forEach((low, value) -> ask(fix(value), low, 0, counter.width()));
  }

  /** One more than is tested for, to see what "others" gives. */
  private static int[] lengths(RomAddress address) {
    return address.axes().stream()
        .mapToInt(axis -> (int) Math.min(axis.space(), axis.used() + 1))
        .toArray();
  }

  /** How many addresses would be asked for. */
  static long cells(RomAddress address) {
    return Arrays.stream(lengths(address))
        .asLongStream()
        .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
  }

  /** How many values of an axis were asked for. */
  int length(int axis) {
    return lengths[axis];
  }

  Bits word(int cell) {
    return words.slice((long) cell * width, width);
  }

  /** Whether the logic gives no constant there. */
  boolean isGap(int cell) {
    return gaps.get(cell);
  }

  /** The logic as a function of the address alone, with every enable on and every reset off. */
  private Node fix(Node node) {
    Node result = node.isConstant() ? node : fixed.get(node);
    if (result == null) {
      result = address.dependsOnAddress(node) ? rebuild(node) : unknown(node);
      fixed.put(node, result);
    }
    return result;
  }

  private static Node unknown(Node like) {
    return Node.unknown(like.width());
  }

  private boolean isPartial(Node node) {
    return node.op() == Op.UNKNOWN || partial.contains(node);
  }

  private Node rebuild(Node node) {
    Axis axis = address.axisOf(node);
    if (axis != null) {
      int n = address.axes().indexOf(axis);
      Node value = counter.read().slice(lows[n], MemoryImage.bitsFor(lengths[n]));
      return Node.concat(value, Node.zero(axis.low)).resize(node.width(), false);
    } else if (node.op() == Op.MUX) {
      return choice(node);
    } else if (node.width() == 1
        && (node.op() == Op.AND || node.op() == Op.OR)
        && !node.inputs().stream().allMatch(address::dependsOnAddress)) {
      return fix(node.input(address.dependsOnAddress(node.input(0)) ? 0 : 1));
    } else if (node.isEdge() || (node.op() == Op.PICK && isNamed.test(node.input(0)))) {
      return unknown(node);
    }
    List<Node> operands = node.inputs().stream().map(this::fix).toList();
    return operands.stream().anyMatch(this::isPartial)
            || node.op() == Op.RESOLVE
            || node.op() == Op.PULL
        ? unknown(node)
        : node.with(operands);
  }

  private Node choice(Node node) {
    if (!address.dependsOnAddress(node.input(0))) {
      return fix(node.input(address.dependsOnAddress(node.input(1)) ? 1 : 2));
    }
    Node condition = fix(node.input(0));
    if (isPartial(condition)) {
      return unknown(node);
    }
    Node ifOne = fix(node.input(1));
    Node ifZero = fix(node.input(2));
    Node result = condition.mux(ifOne, ifZero);
    if (result.op() == Op.MUX && (isPartial(ifOne) || isPartial(ifZero))) {
      partial.add(result);
    }
    return result;
  }

  /** Asks for the addresses that differ from the first only in so many low bits. */
  private void ask(Node value, int low, long first, int bits) {
    if (cell(first) < 0) {
      return;
    }
    AddressBlock block = new AddressBlock(first, first + (1L << bits) - 1);
    Node settled = block.settle(value);
    spend(block.work());
    if (block.openChoices() > FEW_CHOICES && bits > 1) {
      ask(settled, low, first, bits - 1);
      ask(settled, low, first + (1L << bits - 1), bits - 1);
      return;
    }
    int size = Cone.of(List.of(settled)).size();
    for (long at = first; at < first + (1L << bits); at++) {
      int cell = cell(at);
      if (cell >= 0) {
        spend(size / 8);
        answer(settled, low, Bits.of(counter.width(), at), cell);
      }
    }
  }

  private void answer(Node value, int low, Bits at, int cell) {
    NodeValues values = new NodeValues((signal, lo, count) -> at.slice(lo, count), edge -> false);
    Node chosen = value;
    while (chosen.op() == Op.MUX) {
      chosen = chosen.input(values.holds(chosen.input(0)) ? 1 : 2);
    }
    if (chosen.op() == Op.UNKNOWN) {
      gaps.set(cell);
    } else {
      words.put((long) cell * width + low, values.of(chosen));
    }
  }

  /** An address's place among those that are asked for, or -1. */
  private int cell(long at) {
    int cell = 0;
    for (int n = 0; n < lengths.length; n++) {
      int index = (int) (at >> lows[n] & Bits.mask(MemoryImage.bitsFor(lengths[n])));
      if (index >= lengths[n]) {
        return -1;
      }
      cell = cell * lengths[n] + index;
    }
    return cell;
  }

  private void spend(int steps) {
    work += steps;
    if (work > MOST_WORK) {
      throw HdlLimits.exceeded(
          place, MOST_WORK, "steps to read one ROM", "Write it as a case or an array.");
    }
  }
}
