package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Aggregate;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.LiteralKind;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlLiterals;
import pixrom.syntax.vhdl.VhdlStatement;

/**
 * Notes how one VHDL unit's arrays and cases are spelled, and what it assigns for each colour's
 * name.
 */
final class VhdlSurvey {
  /** An assignment that is made when one of some names is chosen. */
  record Chosen(List<String> names, String target, VhdlExpression value) {}

  final Map<String, Spelling> spellings = new HashMap<>();
  final List<Chosen> chosen = new ArrayList<>();

  /** The literals of each enumeration, by its name. */
  final Map<String, List<Name>> enumerations = new LinkedHashMap<>();

  /** The enumeration that each array type is indexed by, where it is. */
  final Map<String, String> indexedBy = new HashMap<>();

  final Map<String, Data> objects = new HashMap<>();
  final Set<String> declared = new HashSet<>();

  /** A declaration for each name that is assigned or chosen by, in case it has none. */
  final Map<String, String> needs = new LinkedHashMap<>();

  /** The offsets of the plain values that are assigned. */
  final BitSet values = new BitSet();

  private final Set<String> bitRows = new HashSet<>();
  private final Set<String> bitGrids = new HashSet<>();
  private final Set<String> tested = new HashSet<>();

  void add(Body body) {
    body.declarations().forEach(this::declaration);
    for (VhdlConcurrent statement : body.statements()) {
      if (statement instanceof VhdlConcurrent.Process process) {
        process.declarations().forEach(this::declaration);
        statements(process.statements(), List.of());
      }
    }
  }

  /** The name that an expression starts with, in lower case; empty if it has none. */
  static String root(VhdlExpression expression) {
    if (expression instanceof VhdlExpression.Applied applied) {
      return root(applied.prefix());
    } else if (expression instanceof VhdlExpression.Ranged ranged) {
      return root(ranged.type());
    } else if (expression instanceof VhdlExpression.Selected selected) {
      return selected.suffix().key();
    }
    return expression instanceof Name name ? name.key() : "";
  }

  static List<VhdlExpression> parts(VhdlExpression value) {
    return value instanceof Aggregate list
        ? list.elements().stream().map(VhdlExpression.Association::value).toList()
        : List.of();
  }

  private Spelling spelling(String name) {
    return spellings.computeIfAbsent(name, unused -> new Spelling());
  }

  private void declaration(VhdlDeclaration declaration) {
    if (declaration instanceof Data data) {
      declared.add(data.name().key());
      objects.putIfAbsent(data.name().key(), data);
      spelling(data.name().key()).gridOfBits = bitGrids.contains(root(data.type()));
      if (data.initial() != null) {
        whole(spelling(data.name().key()), data.initial());
      }
    } else if (declaration instanceof VhdlDeclaration.EnumType type) {
      enumerations.put(type.name().key(), type.literals());
    } else if (declaration instanceof VhdlDeclaration.ArrayType type) {
      arrayType(type);
    } else if (declaration instanceof VhdlDeclaration.Subprogram routine
        && routine.body() != null) {
      routine.parameters().forEach(this::declaration);
      routine.body().declarations().forEach(this::declaration);
      statements(routine.body().statements(), List.of());
    }
  }

  private void arrayType(VhdlDeclaration.ArrayType type) {
    String name = type.name().key();
    String element = root(type.element());
    boolean bits = element.matches("std_u?logic|bit|boolean");
    if (bits && type.indices().size() == 1) {
      bitRows.add(name);
    } else if (bits || bitRows.contains(element) || bitGrids.contains(element)) {
      bitGrids.add(name);
    }
    if (type.indices().size() == 1 && enumerations.containsKey(root(type.indices().get(0)))) {
      indexedBy.put(name, root(type.indices().get(0)));
    }
  }

  private void statements(List<VhdlStatement> statements, List<String> names) {
    for (VhdlStatement statement : statements) {
      if (statement instanceof VhdlStatement.Assign assign) {
        assignment(assign, names);
      } else if (statement instanceof VhdlStatement.Return done
          && done.value() != null
          && !names.isEmpty()) {
        chosen.add(new Chosen(names, "", done.value()));
      } else if (statement instanceof VhdlStatement.Case choice) {
        arms(choice);
      } else if (statement instanceof VhdlStatement.If chain) {
        branches(chain);
      } else if (statement instanceof VhdlStatement.For loop) {
        statements(loop.body(), names);
      }
    }
  }

  private void arms(VhdlStatement.Case choice) {
    List<String> seen = new ArrayList<>();
    for (VhdlStatement.Arm arm : choice.arms()) {
      VhdlExpression first = arm.choices().get(0);
      if (first instanceof Literal label && choice.subject() instanceof Name selector) {
        needs.computeIfAbsent(selector.key(), unused -> typeOf(label));
      }
      List<String> names =
          arm.choices().stream().filter(Name.class::isInstance).map(VhdlSurvey::root).toList();
      seen.addAll(names);
      statements(arm.body(), first instanceof VhdlExpression.Others ? others(seen) : names);
    }
  }

  private void branches(VhdlStatement.If chain) {
    List<String> seen = new ArrayList<>();
    for (VhdlStatement.Branch branch : chain.branches()) {
      List<String> names =
          branch.condition() instanceof VhdlExpression.Binary test
                  && test.operator().equals("=")
                  && test.right() instanceof Name name
              ? List.of(name.key())
              : List.of();
      seen.addAll(names);
      statements(branch.body(), names);
    }
    statements(chain.otherwise(), others(seen));
  }

  /** The other literals of the type that some are of. */
  private List<String> others(List<String> seen) {
    tested.addAll(seen);
    return enumerations.values().stream()
        .map(literals -> literals.stream().map(Name::key).toList())
        .filter(literals -> !seen.isEmpty() && literals.contains(seen.get(0)))
        .flatMap(List::stream)
        .filter(literal -> !tested.contains(literal))
        .toList();
  }

  private void assignment(VhdlStatement.Assign assign, List<String> names) {
    String target = root(assign.target());
    if (!names.isEmpty()) {
      chosen.add(new Chosen(names, target, assign.value()));
    }
    Spelling spelling = spelling(target);
    if (assign.target() instanceof Name && assign.value() instanceof Aggregate) {
      whole(spelling, assign.value());
    } else {
      value(spelling, assign.value());
    }
    if (assign.target() instanceof Name && assign.value() instanceof Literal literal) {
      needs.computeIfAbsent(target, unused -> typeOf(literal));
    }
  }

  /** A type that a literal can have. */
  static String typeOf(Literal literal) {
    return switch (literal.kind()) {
      case NUMBER -> "integer";
      case CHARACTER -> "std_logic";
      case STRING, BIT_STRING ->
          "std_logic_vector(" + (VhdlLiterals.characters(literal).length() - 1) + " downto 0)";
    };
  }

  private void whole(Spelling spelling, VhdlExpression value) {
    boolean filled =
        value instanceof Aggregate list
            && list.elements().size() == 1
            && list.elements().get(0).choices().stream()
                .anyMatch(choice -> !(choice instanceof Literal));
    if (value instanceof Aggregate && !filled && spelling.count == 0) {
      spelling.measure(value, VhdlSurvey::parts);
      // Elements that are given by their index stand where they are meant.
      spelling.listed = ((Aggregate) value).elements().get(0).choices().isEmpty();
    }
    if (!filled) {
      value(spelling, value);
    }
  }

  private void value(Spelling spelling, VhdlExpression value) {
    if (value instanceof Literal literal) {
      spelling.binary |=
          literal.kind() == LiteralKind.STRING
              || (literal.kind() == LiteralKind.BIT_STRING
                  && Character.toLowerCase(literal.file().text().charAt(literal.start())) == 'b');
      spelling.add(literal.start(), literal.end());
      values.set(literal.start());
    } else if (value instanceof Name name) {
      spelling.addName(name.spelling(), name.place().offset());
      values.set(name.place().offset(), spelling.listed);
    } else if (value instanceof Aggregate list) {
      list.elements().forEach(element -> value(spelling, element.value()));
    } else {
      spelling.add(-1, -1);
    }
  }
}
