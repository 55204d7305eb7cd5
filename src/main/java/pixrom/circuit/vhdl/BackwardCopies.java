package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Signal;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlStatement.Assign;

/**
 * Vivado takes {@code a <= b;} as joining two nets, so it works when it is written the wrong way
 * round: where {@code a} has a driver already, and {@code b} has none.
 */
final class BackwardCopies {
  private record Copy(VhdlConcurrent statement, Signal to, Signal from) {}

  private BackwardCopies() {}

  /**
   * Elaborates a body's statements, with the plain copies last.
   *
   * @param own the signals that nothing outside the body can drive
   */
  static void elaborate(
      Site site, Set<String> own, List<VhdlConcurrent> statements, Consumer<VhdlConcurrent> run) {
    Circuit circuit = site.design().circuit();
    List<Copy> copies = new ArrayList<>();
    for (VhdlConcurrent statement : statements) {
      Copy copy = copyIn(site, own, statement);
      if (copy == null) {
        run.accept(statement);
      } else {
        copies.add(copy);
      }
    }
    Set<Signal> copiedTo = new HashSet<>();
    copies.forEach(copy -> copiedTo.add(copy.to));
    List<Copy> sourceless = new ArrayList<>();
    for (Copy copy : copies) {
      if (copiedTo.contains(copy.from)
          || !circuit.drivers(copy.from).isEmpty()
          || circuit.initialValue(copy.from).isPresent()) {
        run.accept(copy.statement);
      } else {
        sourceless.add(copy);
      }
    }
    for (Copy copy : sourceless) {
      if (circuit.drivers(copy.to).isEmpty() || !circuit.drivers(copy.from).isEmpty()) {
        run.accept(copy.statement);
      } else {
        site.tolerate(
            copy.statement.place(),
            "this assignment is written backwards, and was taken as joining its sides");
        circuit.drive(copy.from, copy.to.read(), copy.statement.place());
      }
    }
  }

  private static @Nullable Copy copyIn(Site site, Set<String> own, VhdlConcurrent statement) {
    if (statement instanceof VhdlConcurrent.Process process
        && process.declarations().isEmpty()
        && process.statements().size() == 1
        && process.statements().get(0) instanceof Assign assign) {
      Signal to = wholeSignal(site, own, assign.target());
      Signal from = wholeSignal(site, own, assign.value());
      if (to != null && from != null && to.width() == from.width()) {
        return new Copy(statement, to, from);
      }
    }
    return null;
  }

  private static @Nullable Signal wholeSignal(
      Site site, Set<String> own, VhdlExpression expression) {
    return expression instanceof Name name
            && site.region().find(name) instanceof Part part
            && part.storage() == Storage.SIGNAL
            && part.mode() != Mode.IN
            && part.at().width() == part.at().signal().width()
            && own.contains(name.key())
        ? part.at().signal()
        : null;
  }
}
