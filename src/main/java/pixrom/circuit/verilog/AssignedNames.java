package pixrom.circuit.verilog;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;

/** Finds every name that a module's text might assign, in whatever scope. */
final class AssignedNames {
  private final Set<String> names = new HashSet<>();

  private boolean jumps;

  private AssignedNames() {}

  /** Those of some statements; empty if they may also be left early. */
  static Optional<Set<String>> unlessLeft(List<VerilogStatement> statements) {
    AssignedNames found = new AssignedNames();
    statements.forEach(found::statement);
    return found.jumps ? Optional.empty() : Optional.of(found.names);
  }

  static Set<String> in(List<VerilogItem> items) {
    AssignedNames found = new AssignedNames();
    items.forEach(found::item);
    return found.names;
  }

  private void item(@Nullable VerilogItem item) {
    if (item instanceof VerilogItem.Assign assign) {
      target(assign.target());
    } else if (item instanceof VerilogItem.Behaviour behaviour) {
      statement(behaviour.body());
    } else if (item instanceof VerilogItem.Subroutine routine) {
      statement(routine.body());
    } else if (item instanceof VerilogItem.Use use) {
      use.connections().forEach(connection -> target(connection.value()));
    } else if (item instanceof VerilogItem.Group group) {
      group.items().forEach(this::item);
    } else if (item instanceof VerilogItem.GenerateFor loop) {
      item(loop.body());
    } else if (item instanceof VerilogItem.GenerateIf choice) {
      item(choice.body());
      item(choice.otherwise());
    }
  }

  private void statement(@Nullable VerilogStatement statement) {
    jumps |= statement instanceof VerilogStatement.Jump;
    if (statement instanceof VerilogStatement.Assignment assignment) {
      target(assignment.target());
    } else if (statement instanceof VerilogStatement.Invoke invoke) {
      target(invoke.call());
    } else if (statement instanceof VerilogStatement.Block block) {
      unlike(block.statements()).forEach(this::statement);
    } else if (statement instanceof VerilogStatement.If chain) {
      chain.branches().forEach(branch -> statement(branch.body()));
      statement(chain.otherwise());
    } else if (statement instanceof VerilogStatement.Case choice) {
      unlike(choice.arms()).forEach(arm -> statement(arm.body()));
    } else if (statement instanceof VerilogStatement.Loop loop) {
      loop.steps().forEach(this::statement);
      statement(loop.body());
    } else if (statement instanceof VerilogStatement.Repeat repeat) {
      statement(repeat.body());
    } else if (statement instanceof VerilogStatement.Foreach each) {
      statement(each.body());
    } else if (statement instanceof VerilogStatement.Triggered triggered) {
      statement(triggered.body());
    } else if (statement instanceof VerilogStatement.Delayed delayed) {
      statement(delayed.body());
    } else if (statement instanceof VerilogStatement.Assertion assertion) {
      statement(assertion.passed());
      statement(assertion.failed());
    }
  }

  /** The like members of a run all assign the same name. */
  private static <T> List<T> unlike(List<T> list) {
    return list instanceof VerilogSeries<T> run
        ? run.subList(run.keys().size() - 1, run.size())
        : list;
  }

  private void target(@Nullable VerilogExpression target) {
    if (target instanceof VerilogExpression.Concatenation whole) {
      whole.parts().forEach(this::target);
    } else if (target instanceof VerilogExpression.Call call) {
      call.arguments().forEach(argument -> target(argument.value()));
    } else if (target instanceof VerilogExpression.SystemCall call) {
      call.arguments().forEach(this::target);
    } else if (target != null) {
      names.add(PartSelects.rootName(target));
    }
  }
}
