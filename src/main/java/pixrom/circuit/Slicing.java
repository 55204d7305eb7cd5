package pixrom.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Cuts nodes apart and joins them, so that plain wiring leaves no trace. */
final class Slicing {
  private Slicing() {}

  static Node slice(Node a, int lo, int width) {
    Objects.checkFromIndexSize(lo, width, a.width());
    if (width == a.width()) {
      return a;
    } else if (width == 0 || lo >= a.length()) {
      return Node.zero(width);
    }
    return switch (a.op()) {
      case CONSTANT -> Node.of(a.bits().slice(lo, width));
      case UNKNOWN -> Node.unknown(width);
      case FLOATING -> Node.floating(width);
      case SLICE -> slice(a.input(0), a.lo() + lo, width);
      case CONCAT -> sliceParts(a, lo, width);
      case SIGN_EXTEND -> {
        Node base = a.input(0);
        int from = Math.min(lo, base.width() - 1);
        yield base.slice(from, base.width() - from).resize(width, true);
      }
      default ->
          isLongPick(a)
              ? pick(a.input(0), a.input(1), a.stride(), a.lo() + lo, width)
              : new Node(Op.SLICE, width, lo, 0, null, a);
    };
  }

  /** Such as a row of a picture: it is better never fetched whole. */
  private static boolean isLongPick(Node node) {
    return node.op() == Op.PICK && node.width() > Long.SIZE;
  }

  private static Node sliceParts(Node a, int lo, int width) {
    int[] starts = a.starts();
    int found = Arrays.binarySearch(starts, lo);
    List<Node> parts = new ArrayList<>();
    for (int n = found >= 0 ? found : -found - 2; n < starts.length; n++) {
      int from = Math.max(lo, starts[n]);
      int to = Math.min(lo + width, starts[n] + a.input(n).width());
      if (to <= from) {
        break;
      }
      parts.add(slice(a.input(n), from - starts[n], to - from));
    }
    return concat(parts);
  }

  static Node concat(List<Node> lowFirst) {
    if (lowFirst.size() == 1) {
      return lowFirst.get(0);
    }
    List<Node> parts = new ArrayList<>();
    List<Node> constants = new ArrayList<>();
    for (Node whole : lowFirst) {
      for (int n = 0; n < (whole.op() == Op.CONCAT ? whole.arity() : 1); n++) {
        Node part = whole.op() == Op.CONCAT ? whole.input(n) : whole;
        if (part.isConstant()) {
          constants.add(part);
        } else {
          joinConstants(constants, parts);
          append(part, parts);
        }
      }
    }
    joinConstants(constants, parts);
    if (parts.size() < 2) {
      return parts.isEmpty() ? Node.zero(0) : parts.get(0);
    }
    int[] starts = new int[parts.size()];
    int width = 0;
    for (int n = 0; n < starts.length; n++) {
      starts[n] = width;
      width = Math.addExact(width, parts.get(n).width());
    }
    return new Node(Op.CONCAT, width, 0, 0, starts, parts.toArray(Node[]::new));
  }

  private static void joinConstants(List<Node> constants, List<Node> parts) {
    int width = 0;
    for (Node constant : constants) {
      width = Math.addExact(width, constant.width());
    }
    if (width > 0 && constants.size() == 1) {
      parts.add(constants.get(0));
    } else if (width > 0) {
      BitBuffer joined = new BitBuffer(width);
      int at = 0;
      for (Node constant : constants) {
        joined.put(at, constant.bits());
        at += constant.width();
      }
      parts.add(Node.of(joined.toBits()));
    }
    constants.clear();
  }

  private static void append(Node part, List<Node> parts) {
    Node last = parts.isEmpty() ? Node.FALSE : parts.get(parts.size() - 1);
    int width = last.width() + part.width();
    if (last.op() != part.op()) {
      parts.add(part);
    } else if (part.op() == Op.UNKNOWN || part.op() == Op.FLOATING) {
      parts.set(parts.size() - 1, new Node(part.op(), width));
    } else if (part.op() == Op.SLICE
        && part.input(0) == last.input(0)
        && part.lo() == last.lo() + last.width()) {
      parts.set(parts.size() - 1, slice(part.input(0), last.lo(), width));
    } else {
      parts.add(part);
    }
  }

  static Node pick(Node a, Node index, int stride, int lo, int width) {
    if (width == 0 || lo >= a.length()) {
      return Node.zero(width);
    } else if (index.isConstant()) {
      long from = Math.min(a.width(), (long) index.bits().toCount() * stride + lo);
      return slice(a, (int) from, (int) Math.min(width, a.width() - from)).resize(width, false);
    } else if (isLongPick(a) && a.width() % stride == 0 && lo + width <= stride) {
      int step = gcd(a.stride(), stride);
      Node inside = a.input(1).below(count(a.input(0), a)).and(index.below(a.width() / stride));
      Node flat = flatIndex(a.input(1), a.stride() / step, index, stride / step);
      return inside.mux(pick(a.input(0), flat, step, a.lo() + lo, width), Node.zero(width));
    }
    return new Node(Op.PICK, width, lo, stride, null, a, index);
  }

  private static int count(Node array, Node pick) {
    return (array.width() - pick.lo() + pick.stride() - 1) / pick.stride();
  }

  static int gcd(int a, int b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue();
  }

  /** One index for two. It means nothing if either is out of its range. */
  static Node flatIndex(Node outer, int outerStep, Node inner, int innerStep) {
    return scaled(outer, outerStep).plus(scaled(inner, innerStep));
  }

  private static Node scaled(Node index, int step) {
    return index.resize(Integer.SIZE, false).times(Node.of(Integer.SIZE, step));
  }
}
