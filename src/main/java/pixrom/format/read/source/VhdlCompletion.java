package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.syntax.HdlText;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlSyntax;

/** Supplies the declarations that a VHDL fragment lacks, from the way that it uses their names. */
final class VhdlCompletion {
  private final VhdlSurvey survey;
  private final Set<String> literals = new HashSet<>();
  private int made;

  VhdlCompletion(VhdlSurvey survey) {
    this.survey = survey;
  }

  static List<VhdlDeclaration> parse(String declarations) {
    return VhdlSyntax.body(new HdlText("", declarations)).declarations();
  }

  /** Signals for the targets and selectors that have no declaration. */
  List<VhdlDeclaration> signals() {
    StringBuilder text = new StringBuilder();
    survey.needs.forEach(
        (name, type) -> {
          if (!survey.declared.contains(name) && name.matches("[a-z]\\w*")) {
            text.append("signal ").append(name).append(" : ").append(type).append(";\n");
          }
        });
    return parse(text.toString());
  }

  /**
   * An array whose type is not known, after a type that fits its lists; none if it has no even
   * lists.
   */
  List<VhdlDeclaration> typed(Data array) {
    Spelling spelling = survey.spellings.get(array.name().key());
    VhdlExpression first = array.initial();
    if (spelling == null || first == null || spelling.shape.isEmpty() || !spelling.listed) {
      return List.of();
    }
    while (!VhdlSurvey.parts(first).isEmpty()) {
      first = VhdlSurvey.parts(first).get(0);
    }
    String name = "pixrom_type_" + ++made;
    StringBuilder text = new StringBuilder();
    String element =
        first instanceof Literal literal
            ? VhdlSurvey.typeOf(literal)
            : first instanceof Name named ? typeOf(named, spelling, text) : "integer";
    spelling.gridOfBits = element.equals("std_logic") && spelling.shape.size() > 1;
    text.append("type ")
        .append(name)
        .append(" is array (")
        .append(
            spelling.shape.stream()
                .map(length -> "0 to " + (length - 1))
                .collect(Collectors.joining(", ")))
        .append(") of ")
        .append(element)
        .append("; constant a : ")
        .append(name)
        .append(";");
    List<VhdlDeclaration> all = new ArrayList<>(parse(text.toString()));
    VhdlExpression type = ((Data) all.remove(all.size() - 1)).type();
    all.add(
        new Data(
            array.name(), VhdlDeclaration.Storage.CONSTANT, array.mode(), type, array.initial()));
    return all;
  }

  /** The type of a name, which is declared in the text if it is new. */
  private String typeOf(Name cell, Spelling spelling, StringBuilder text) {
    Data constant = survey.objects.get(cell.key());
    if (constant != null) {
      return constant.initial() instanceof Literal literal
          ? VhdlSurvey.typeOf(literal)
          : VhdlSurvey.root(constant.type());
    }
    for (Map.Entry<String, List<Name>> type : survey.enumerations.entrySet()) {
      if (type.getValue().stream().anyMatch(literal -> literal.key().equals(cell.key()))) {
        return type.getKey();
      }
    }
    literals.clear();
    String name = "pixrom_colors_" + made;
    text.append("type ")
        .append(name)
        .append(" is (")
        .append(
            spelling.names.stream()
                .filter(literal -> literals.add(Naming.key(literal)))
                .collect(Collectors.joining(", ")))
        .append("); ");
    return name;
  }
}
