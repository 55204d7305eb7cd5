package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Choices;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogNumbers;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;
import pixrom.syntax.verilog.VerilogStatement.Assignment;

/**
 * A long case statement in which every arm gives one variable a literal, as scripts write pictures.
 * It becomes a table directly, in a fraction of the memory that running each arm takes.
 */
final class LiteralCase {
  private static final int FEWEST_ARMS = 16;
  private static final int MOST_ADDRESS_BITS = 26;

  /** The word that the selector picks, and the labels that have one. */
  private record Table(Node word, BitSet listed) {}

  private LiteralCase() {}

  /**
   * Runs the arms, if they are of that kind.
   *
   * @param labels gives the values that choose an arm, or null if they are not constants
   * @param otherwise runs the default
   */
  static boolean tryRun(
      ExpressionReader reader,
      Node selector,
      List<VerilogStatement.Arm> arms,
      Function<VerilogStatement.Arm, @Nullable List<Bits>> labels,
      Runnable otherwise) {
    Assignment first = arms.size() < FEWEST_ARMS ? null : assignment(arms.get(0).body());
    if (first == null
        || selector.isConstant()
        || selector.length() > MOST_ADDRESS_BITS
        || !(arms instanceof VerilogSeries
            || arms.stream().allMatch(arm -> isLike(assignment(arm.body()), first)))) {
      return false;
    }
    PartSelects.Target target = new PartSelects(reader).target(first.target());
    Table packed =
        arms instanceof VerilogSeries<?> run && LiteralRuns.isWord(target.type())
            ? packed(selector, run, target.type().width())
            : null;
    Table table = packed != null ? packed : armByArm(reader, selector, arms, labels, target.type());
    if (table == null) {
      return false;
    }
    Procedure procedure = reader.procedure();
    procedure.when(
        isListed(selector, table.listed),
        () -> target.write(table.word, first.blocking() ? procedure::assign : procedure::schedule),
        otherwise);
    return true;
  }

  /** Null if the labels are too far apart for one array. */
  private static @Nullable Table packed(Node selector, VerilogSeries<?> run, int width) {
    VerilogNumbers keys = run.keys();
    long space = 1L << selector.length();
    BitSet listed = new BitSet();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.value(i) < space) {
        listed.set((int) keys.value(i));
      }
    }
    int first = listed.nextSetBit(0);
    if (!Choices.suitsTable(listed.cardinality(), listed.length() - first, width)) {
      return null;
    }
    BitBuffer words = new BitBuffer((listed.length() - first) * width);
    // Backwards, as the first of two arms with one label counts.
    for (int i = keys.size() - 1; i >= 0; i--) {
      if (keys.value(i) < space) {
        words.put((keys.value(i) - first) * width, width, run.values().value(i));
      }
    }
    Node index = selector.minus(Node.of(selector.width(), first));
    return new Table(Node.of(words.toBits()).element(index, width), listed);
  }

  private static @Nullable Table armByArm(
      ExpressionReader reader,
      Node selector,
      List<VerilogStatement.Arm> arms,
      Function<VerilogStatement.Arm, @Nullable List<Bits>> labels,
      DataType type) {
    List<Choices.Choice> choices = new ArrayList<>(arms.size());
    BitSet listed = new BitSet();
    for (VerilogStatement.Arm arm : arms) {
      List<Bits> own = labels.apply(arm);
      if (own == null) {
        return null;
      }
      VerilogExpression word = Objects.requireNonNull(assignment(arm.body())).value();
      Node value = reader.assigned(word, type);
      for (Bits label : own) {
        if (label.length() <= selector.length() && !listed.get(label.toCount())) {
          listed.set(label.toCount());
          choices.add(new Choices.Choice(label.toCount(), value));
        }
      }
    }
    choices.sort(Comparator.comparingLong(Choices.Choice::label));
    return new Table(Choices.select(selector, choices, Node.zero(type.width())), listed);
  }

  private static Node isListed(Node selector, BitSet listed) {
    if (listed.nextClearBit(0) == listed.length()) {
      return selector.below(listed.length());
    }
    List<Choices.Choice> ones =
        listed.stream().mapToObj(label -> new Choices.Choice(label, Node.TRUE)).toList();
    return Choices.select(selector, ones, Node.FALSE);
  }

  private static @Nullable Assignment assignment(VerilogStatement body) {
    if (body instanceof VerilogStatement.Block block
        && block.declarations().isEmpty()
        && block.statements().size() == 1) {
      return assignment(block.statements().get(0));
    }
    return body instanceof Assignment assignment
            && assignment.value() instanceof VerilogExpression.Literal
        ? assignment
        : null;
  }

  private static boolean isLike(@Nullable Assignment one, Assignment first) {
    return one != null
        && one.blocking() == first.blocking()
        && one.target() instanceof VerilogExpression.Name name
        && first.target() instanceof VerilogExpression.Name firstName
        && name.inPackage() == null
        && name.name().equals(firstName.name());
  }
}
