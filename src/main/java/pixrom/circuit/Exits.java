package pixrom.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pixrom.circuit.Branches.Changes;

/**
 * Gives {@code return}, {@code exit} and their like a meaning. Each open block has a bit that says
 * that it has been left. Once such a bit may be 1, the statements that follow run in a branch on
 * its being 0, which lasts to the end of the enclosing arm or block.
 */
final class Exits {
  private final Branches branches;
  private final List<VariableState> leftBits = new ArrayList<>();

  /** For each branch that holds "the rest", the condition under which it is skipped. */
  private final List<Node> skips = new ArrayList<>();

  private boolean left;

  Exits(Branches branches) {
    this.branches = branches;
  }

  boolean hasLeft() {
    return left;
  }

  void block(Consumer<Runnable> body) {
    VariableState bit = new VariableState(Node.FALSE, false, branches.current());
    leftBits.add(bit);
    runArm(() -> body.accept(() -> leave(bit)));
    leftBits.remove(leftBits.size() - 1);
    skipTheRestIfLeft();
  }

  private void leave(VariableState bit) {
    if (!left) {
      branches.write(bit, 0, Node.TRUE);
      left = true;
    }
  }

  /** Runs statements, and closes the branches that exits opened among them. */
  void runArm(Runnable body) {
    int open = skips.size();
    body.run();
    while (skips.size() > open) {
      Node skipped = skips.remove(skips.size() - 1);
      branches.merge(
          List.of(Changes.NONE, branches.leave()),
          values -> skipped.mux(values.get(0), values.get(1)));
    }
    left = false;
  }

  void skipTheRestIfLeft() {
    Node any = Node.FALSE;
    for (VariableState bit : leftBits) {
      any = bit.get(0, 1).or(any);
    }
    left = any.isOnes();
    if (!any.isConstant()) {
      skips.add(any);
      branches.enter(any::not);
      for (VariableState bit : leftBits) {
        if (!bit.get(0, 1).isZero()) {
          branches.write(bit, 0, Node.FALSE);
        }
      }
    }
  }
}
