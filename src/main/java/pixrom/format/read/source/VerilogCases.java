package pixrom.format.read.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Name;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogNumber;
import pixrom.syntax.verilog.VerilogStatement;

/** Finds the {@link ListedCase}s of a Verilog module, wherever they stand. */
final class VerilogCases {
  private final PlainConstants constants;

  private VerilogCases(PlainConstants constants) {
    this.constants = constants;
  }

  static List<ListedCase> of(List<VerilogItem> items, PlainConstants constants) {
    return items.stream().flatMap(new VerilogCases(constants)::item).toList();
  }

  private Stream<ListedCase> item(VerilogItem item) {
    if (item instanceof VerilogItem.Behaviour behaviour) {
      return statement(behaviour.body());
    } else if (item instanceof VerilogItem.Subroutine routine) {
      return statement(routine.body());
    }
    return item instanceof VerilogItem.Group group
        ? group.items().stream().flatMap(this::item)
        : Stream.empty();
  }

  private Stream<ListedCase> statement(@Nullable VerilogStatement statement) {
    if (statement instanceof VerilogStatement.Block block) {
      return block.statements().stream().flatMap(this::statement);
    } else if (statement instanceof VerilogStatement.Triggered triggered) {
      return statement(triggered.body());
    } else if (statement instanceof VerilogStatement.Loop loop) {
      return statement(loop.body());
    } else if (statement instanceof VerilogStatement.Case choice) {
      return list(choice);
    } else if (statement instanceof VerilogStatement.If chain) {
      return asCase(chain)
          .map(this::list)
          .orElseGet(
              () ->
                  Stream.concat(
                      chain.branches().stream().flatMap(branch -> statement(branch.body())),
                      statement(chain.otherwise())));
    }
    return Stream.empty();
  }

  private static Optional<VerilogStatement.Case> asCase(VerilogStatement.If chain) {
    List<VerilogStatement.Arm> arms = new ArrayList<>();
    Name selector = null;
    for (VerilogStatement.Branch branch : chain.branches()) {
      if (!(branch.condition() instanceof VerilogExpression.Binary test
          && test.operator().equals("==")
          && test.left() instanceof Name name
          && (selector == null || selector.name().equals(name.name())))) {
        return Optional.empty();
      }
      selector = name;
      arms.add(new VerilogStatement.Arm(List.of(test.right()), branch.body()));
    }
    Optional.ofNullable(chain.otherwise())
        .ifPresent(rest -> arms.add(new VerilogStatement.Arm(List.of(), rest)));
    return Optional.ofNullable(selector)
        .map(name -> new VerilogStatement.Case(chain.place(), "case", name, arms));
  }

  private Stream<ListedCase> list(VerilogStatement.Case choice) {
    List<ListedCase.Arm> arms = new ArrayList<>();
    for (VerilogStatement.Arm arm : choice.arms()) {
      // Labels that are names are a machine's states.
      List<Optional<ListedCase.Value>> labels =
          arm.labels().stream()
              .map(
                  label ->
                      label instanceof Name ? Optional.<ListedCase.Value>empty() : value(label))
              .toList();
      Map<String, Optional<ListedCase.Value>> given = new LinkedHashMap<>();
      addGiven(arm.body(), given);
      arms.add(new ListedCase.Arm(labels, given, statement(arm.body()).toList()));
    }
    return ListedCase.of(choice.place(), arms).stream();
  }

  private void addGiven(VerilogStatement body, Map<String, Optional<ListedCase.Value>> given) {
    if (body instanceof VerilogStatement.Block block) {
      block.statements().forEach(each -> addGiven(each, given));
    } else if (body instanceof VerilogStatement.Assignment assignment) {
      boolean plain =
          assignment.target() instanceof Name
              || assignment.target() instanceof VerilogExpression.Concatenation;
      given.put(nameOf(assignment.target()), plain ? value(assignment.value()) : Optional.empty());
    } else if (body instanceof VerilogStatement.Jump done && done.operand() != null) {
      given.put("result", value(done.operand()));
    }
  }

  private static String nameOf(VerilogExpression target) {
    if (target instanceof VerilogExpression.Concatenation joined) {
      return joined.parts().stream().map(VerilogCases::nameOf).collect(Collectors.joining("_"));
    }
    return target instanceof Name name ? name.name() : "";
  }

  private Optional<ListedCase.Value> value(VerilogExpression value) {
    if (value instanceof VerilogExpression.Literal literal) {
      VerilogNumber number = literal.number();
      int width =
          number.sized()
              ? number.width()
              : number.radix() == 2
                  ? Math.max(1, number.ones().bitLength())
                  : ListedCase.widthOf(number.ones());
      return number.xBits().or(number.zBits()).signum() != 0 || number.fills()
          ? Optional.empty()
          : Optional.of(new ListedCase.Value(Bits.of(width, number.ones()), number.radix() == 2));
    } else if (value instanceof VerilogExpression.Concatenation joined) {
      return joined(joined.parts());
    }
    return value instanceof Name name
        ? constants.valueOf(name.name()).map(bits -> new ListedCase.Value(bits, false))
        : Optional.empty();
  }

  private Optional<ListedCase.Value> joined(List<VerilogExpression> parts) {
    BigInteger all = BigInteger.ZERO;
    int width = 0;
    for (VerilogExpression part : parts) {
      Optional<Bits> bits = value(part).map(ListedCase.Value::bits);
      if (bits.isEmpty() || width > Long.SIZE) {
        return Optional.empty();
      }
      all = all.shiftLeft(bits.get().width()).or(bits.get().unsigned());
      width += bits.get().width();
    }
    return Optional.of(new ListedCase.Value(Bits.of(width, all), false));
  }
}
