package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Namespace;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlConcurrent.Alternative;
import pixrom.syntax.vhdl.VhdlConcurrent.Block;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlConcurrent.ChosenGenerate;
import pixrom.syntax.vhdl.VhdlConcurrent.ForGenerate;
import pixrom.syntax.vhdl.VhdlConcurrent.Instance;
import pixrom.syntax.vhdl.VhdlDeclaration;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeValue;
import pixrom.syntax.vhdl.VhdlDeclaration.Configured;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Specification;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Others;

/**
 * Elaborates an architecture, a block or one turn of a generate statement.
 *
 * @param choices what a configuration, or a body around this one, says about its instances, and
 *     their attributes
 */
record VhdlBlock(
    VhdlDesign design, NameRegion region, Namespace namespace, List<VhdlDeclaration> choices) {
  void elaborate(Body body) {
    elaborate(body, List.of());
  }

  /**
   * @param ports the entity's, if this is its architecture
   */
  void elaborate(Body body, List<Data> ports) {
    for (VhdlConcurrent statement : body.statements()) {
      if (statement instanceof VhdlConcurrent.Broken broken) {
        throw broken.why();
      }
    }
    VhdlDeclarations declarations =
        new VhdlDeclarations(design.once(region, Place.NOWHERE), namespace);
    declarations.declare(body.declarations());
    List<VhdlDeclaration> all = new ArrayList<>(choices);
    body.declarations().stream()
        .filter(one -> one instanceof Specification || one instanceof AttributeValue)
        .forEach(all::add);
    VhdlBlock block = new VhdlBlock(design, region, namespace, all);
    Set<String> own = new HashSet<>();
    ports.stream()
        .filter(port -> port.mode() != Mode.INOUT)
        .forEach(port -> own.add(port.name().key()));
    for (VhdlDeclaration declaration : body.declarations()) {
      if (declaration instanceof Data data) {
        own.add(data.name().key());
      }
    }
    BackwardCopies.elaborate(
        design.once(region, Place.NOWHERE), own, body.statements(), block::elaborate);
    declarations.finish();
  }

  private void elaborate(VhdlConcurrent statement) {
    design.circuit().spend(1, statement.place());
    if (statement instanceof VhdlConcurrent.Process process) {
      VhdlProcess.elaborate(this, process);
    } else if (statement instanceof Instance instance) {
      new VhdlInstance(this, instance).elaborate();
    } else if (statement instanceof Block block) {
      inner(block.label(), "").elaborate(block.body());
    } else if (statement instanceof ForGenerate generate) {
      repeat(generate);
    } else if (statement instanceof ChosenGenerate generate) {
      choose(generate);
    }
  }

  private VhdlBlock inner(Name label, String suffix) {
    List<VhdlDeclaration> passed = new ArrayList<>();
    for (VhdlDeclaration choice : choices) {
      if (choice instanceof Configured configured && configured.block().key().equals(label.key())) {
        passed.addAll(0, configured.items());
      } else if (choice instanceof Specification) {
        passed.add(choice);
      }
    }
    return new VhdlBlock(
        design, region.inner(), namespace.child(label.spelling() + suffix), passed);
  }

  private void repeat(ForGenerate generate) {
    Place place = generate.place();
    Scalar type = Subtypes.range(design.once(region, place), generate.range(), null);
    Bounds range = type.range();
    if (range.length() > HdlLimits.GENERATE_TURNS) {
      throw HdlLimits.exceeded(
          place, HdlLimits.GENERATE_TURNS, "turns of one generate loop", "Check its range.");
    }
    for (int n = 0; n < range.length(); n++) {
      design.circuit().spend(Long.SIZE, place);
      VhdlBlock turn = inner(generate.label(), "(" + range.at(n) + ")");
      turn.region.put(generate.variable().key(), Integers.valueAt(type, Integers.of(range.at(n))));
      turn.elaborate(generate.body());
    }
  }

  private void choose(ChosenGenerate generate) {
    Site site = design.once(region, generate.place());
    VhdlExpression subject = generate.subject();
    for (Alternative alternative : generate.alternatives()) {
      VhdlExpression first = alternative.choices().get(0);
      if (first instanceof Others
          || (subject == null
              ? !Fitting.constant(site.condition(first), first.place()).isZero()
              : new CaseSelection(site, subject, false)
                  .selects(alternative.choices(), subject.place()))) {
        inner(generate.label(), "").elaborate(alternative.body());
        return;
      }
    }
  }
}
