package pixrom.format.read.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.Bits;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlLiterals;
import pixrom.syntax.vhdl.VhdlStatement;

/** Finds the {@link ListedCase}s of a VHDL unit, wherever they stand. */
final class VhdlCases {
  /** A string of more bits than these is a row, in whatever radix it is written. */
  private static final int WIDEST_COLOR = 24;

  private final PlainConstants constants;

  /** The name of the function whose statements are being read. */
  private String routine = "";

  private VhdlCases(PlainConstants constants) {
    this.constants = constants;
  }

  static List<ListedCase> of(VhdlConcurrent.Body body, PlainConstants constants) {
    VhdlCases finder = new VhdlCases(constants);
    List<ListedCase> cases = new ArrayList<>(finder.declarations(body.declarations()));
    for (VhdlConcurrent statement : body.statements()) {
      if (statement instanceof VhdlConcurrent.Process process) {
        cases.addAll(finder.declarations(process.declarations()));
        cases.addAll(finder.statements(process.statements()));
      }
    }
    return cases;
  }

  private List<ListedCase> declarations(List<VhdlDeclaration> declarations) {
    List<ListedCase> cases = new ArrayList<>();
    for (VhdlDeclaration declaration : declarations) {
      if (declaration instanceof VhdlDeclaration.Subprogram inner && inner.body() != null) {
        cases.addAll(declarations(inner.body().declarations()));
        routine = inner.name().spelling();
        cases.addAll(statements(inner.body().statements()));
      }
    }
    return cases;
  }

  private List<ListedCase> statements(List<VhdlStatement> statements) {
    List<ListedCase> cases = new ArrayList<>();
    for (VhdlStatement statement : statements) {
      if (statement instanceof VhdlStatement.Case choice) {
        cases.addAll(list(choice.place(), choice.arms()));
      } else if (statement instanceof VhdlStatement.If chain) {
        cases.addAll(list(chain.place(), arms(chain)));
      } else if (statement instanceof VhdlStatement.For loop) {
        cases.addAll(statements(loop.body()));
      }
    }
    return cases;
  }

  /** A test of anything but the first name for equality stays whole, and so is no number. */
  private static List<VhdlStatement.Arm> arms(VhdlStatement.If chain) {
    List<VhdlStatement.Arm> arms = new ArrayList<>();
    String selector = "";
    for (VhdlStatement.Branch branch : chain.branches()) {
      VhdlExpression label = branch.condition();
      if (label instanceof VhdlExpression.Binary test
          && test.operator().equals("=")
          && test.left() instanceof Name name
          && (arms.isEmpty() || selector.equals(name.key()))) {
        selector = name.key();
        label = test.right();
      }
      arms.add(new VhdlStatement.Arm(List.of(label), branch.body()));
    }
    arms.add(new VhdlStatement.Arm(List.of(), chain.otherwise()));
    return arms;
  }

  private List<ListedCase> list(Place place, List<VhdlStatement.Arm> written) {
    List<ListedCase.Arm> arms = new ArrayList<>();
    for (VhdlStatement.Arm arm : written) {
      List<Optional<ListedCase.Value>> labels =
          arm.choices().stream()
              .filter(label -> !(label instanceof VhdlExpression.Others))
              .map(
                  label ->
                      label instanceof Literal ? value(label) : Optional.<ListedCase.Value>empty())
              .toList();
      arms.add(new ListedCase.Arm(labels, given(arm.body()), statements(arm.body())));
    }
    return ListedCase.of(place, arms);
  }

  private Map<String, Optional<ListedCase.Value>> given(List<VhdlStatement> body) {
    Map<String, Optional<ListedCase.Value>> given = new LinkedHashMap<>();
    for (VhdlStatement statement : body) {
      if (statement instanceof VhdlStatement.Assign assign
          && assign.target() instanceof Name target) {
        given.put(target.key(), value(assign.value()));
      } else if (statement instanceof VhdlStatement.Return done && done.value() != null) {
        given.put(routine, value(done.value()));
      }
    }
    return given;
  }

  private Optional<ListedCase.Value> value(VhdlExpression value) {
    if (value instanceof Name name) {
      return constants.valueOf(name.key()).map(bits -> new ListedCase.Value(bits, false));
    } else if (!(value instanceof Literal)) {
      return Optional.empty();
    }
    Literal literal = (Literal) value;
    if (literal.kind() == VhdlExpression.LiteralKind.NUMBER) {
      return Optional.of(literal.text())
          .filter(digits -> digits.matches("\\d{1,18}"))
          .map(BigInteger::new)
          .map(number -> new ListedCase.Value(Bits.of(ListedCase.widthOf(number), number), false));
    }
    String digits =
        literal.kind() == VhdlExpression.LiteralKind.CHARACTER
            ? literal.text().substring(1, 2)
            : VhdlLiterals.characters(literal);
    return digits.matches("[01]{1,4096}")
        ? Optional.of(
            new ListedCase.Value(
                Bits.of(digits.length(), new BigInteger(digits, 2)),
                literal.text().matches("(?is)b?\".*") || digits.length() > WIDEST_COLOR))
        : Optional.empty();
  }
}
