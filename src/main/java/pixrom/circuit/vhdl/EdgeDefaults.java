package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Binary;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Selected;
import pixrom.syntax.vhdl.VhdlExpression.Unary;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlStatement.Assign;
import pixrom.syntax.vhdl.VhdlStatement.Branch;
import pixrom.syntax.vhdl.VhdlStatement.Case;
import pixrom.syntax.vhdl.VhdlStatement.For;
import pixrom.syntax.vhdl.VhdlStatement.If;

/**
 * A signal may be given a default before the {@code if} that waits for a clock's edge. Vivado makes
 * it a register all the same, which takes the default at each edge that assigns nothing else. This
 * moves such defaults inside the {@code if}.
 */
final class EdgeDefaults {
  private static final Set<String> EDGES = Set.of("rising_edge", "falling_edge", "event", "stable");

  private EdgeDefaults() {}

  static List<VhdlStatement> moveInside(Site site, List<VhdlStatement> statements) {
    int at = 0;
    while (at < statements.size() && statements.get(at) instanceof Assign) {
      at++;
    }
    if (at == 0 || at == statements.size() || !(statements.get(at) instanceof If clocked)) {
      return statements;
    }
    Set<String> registers = new HashSet<>();
    clocked.branches().stream()
        .filter(branch -> mentionsEdge(branch.condition()))
        .forEach(branch -> addAssigned(branch.body(), registers));
    List<VhdlStatement> defaults = new ArrayList<>();
    List<VhdlStatement> result = new ArrayList<>();
    for (VhdlStatement statement : statements.subList(0, at)) {
      boolean moves =
          ((Assign) statement).target() instanceof Name name && registers.contains(name.key());
      (moves ? defaults : result).add(statement);
      if (moves) {
        site.tolerate(
            statement.place(),
            root(((Assign) statement).target())
                + " is assigned outside its clock's edge too; that was taken as its value at each edge");
      }
    }
    List<Branch> branches =
        clocked.branches().stream()
            .map(
                branch ->
                    new Branch(
                        branch.condition(),
                        Stream.concat(defaults.stream(), branch.body().stream()).toList()))
            .toList();
    result.add(new If(clocked.place(), branches, clocked.otherwise()));
    result.addAll(statements.subList(at + 1, statements.size()));
    return result;
  }

  private static boolean mentionsEdge(VhdlExpression condition) {
    if (condition instanceof Binary pair) {
      return mentionsEdge(pair.left()) || mentionsEdge(pair.right());
    } else if (condition instanceof Unary unary) {
      return mentionsEdge(unary.operand());
    }
    return EDGES.contains(condition instanceof Attribute of ? of.attribute() : root(condition));
  }

  /** Adds the signals that some statements assign as a whole or in part. */
  static void addAssigned(List<VhdlStatement> statements, Set<String> names) {
    for (VhdlStatement statement : statements) {
      if (statement instanceof Assign assign && assign.signal()) {
        names.add(root(assign.target()));
      } else if (statement instanceof If conditional) {
        conditional.branches().forEach(branch -> addAssigned(branch.body(), names));
        addAssigned(conditional.otherwise(), names);
      } else if (statement instanceof Case selection) {
        selection.arms().forEach(arm -> addAssigned(arm.body(), names));
      } else if (statement instanceof For loop) {
        addAssigned(loop.body(), names);
      }
    }
  }

  private static String root(VhdlExpression name) {
    if (name instanceof Applied part) {
      return root(part.prefix());
    } else if (name instanceof Selected field) {
      return root(field.prefix());
    }
    return name instanceof Name simple ? simple.key() : "";
  }
}
