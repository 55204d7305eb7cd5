package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pixrom.syntax.Outline;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlConcurrent.Aspect;
import pixrom.syntax.vhdl.VhdlConcurrent.Binding;
import pixrom.syntax.vhdl.VhdlConcurrent.Block;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlConcurrent.ChosenGenerate;
import pixrom.syntax.vhdl.VhdlConcurrent.ForGenerate;
import pixrom.syntax.vhdl.VhdlConcurrent.Instance;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.Specification;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlUnit.Configuration;

/** Finds the instances and the first unreadable place in a unit's text, without elaborating it. */
final class BodySurvey {
  private final VhdlLibrary library;
  private final List<Outline.Use> uses = new ArrayList<>();
  private final List<Refusal> errors = new ArrayList<>();

  BodySurvey(VhdlLibrary library) {
    this.library = library;
  }

  List<Outline.Use> uses() {
    return uses;
  }

  Optional<Refusal> error() {
    return errors.stream().findFirst();
  }

  /** Adds a body, which sees some declarations from outside it. */
  void add(List<VhdlDeclaration> outer, Body body) {
    List<VhdlDeclaration> declarations = new ArrayList<>(outer);
    declarations.addAll(body.declarations());
    for (VhdlDeclaration declaration : declarations) {
      if (declaration instanceof VhdlDeclaration.Broken broken) {
        errors.add(broken.why());
      }
    }
    declarations.removeIf(declaration -> !(declaration instanceof Specification));
    for (VhdlConcurrent statement : body.statements()) {
      if (statement instanceof Instance instance) {
        add(instance, declarations);
      } else if (statement instanceof Block block) {
        add(declarations, block.body());
      } else if (statement instanceof ForGenerate generate) {
        add(declarations, generate.body());
      } else if (statement instanceof ChosenGenerate generate) {
        generate.alternatives().forEach(one -> add(declarations, one.body()));
      } else if (statement instanceof VhdlConcurrent.Broken broken) {
        errors.add(broken.why());
      }
    }
  }

  private void add(Instance instance, List<VhdlDeclaration> specifications) {
    Binding unit =
        VhdlInstance.specificationOf(instance, specifications)
            .map(Specification::binding)
            .orElse(instance.unit());
    if (unit.aspect() != Aspect.OPEN) {
      Name name = VhdlInstance.lastName(unit.name());
      Name entity =
          unit.aspect() == Aspect.CONFIGURATION
              ? library.configuration(name.key()).map(Configuration::entity).orElse(name)
              : name;
      List<String> ports =
          (unit.ports().isEmpty() ? instance.unit() : unit)
              .ports().stream()
                  .flatMap(port -> port.choices().stream())
                  .filter(Name.class::isInstance)
                  .map(port -> ((Name) port).spelling())
                  .toList();
      uses.add(new Outline.Use(entity.spelling(), instance.place(), ports));
    }
  }
}
