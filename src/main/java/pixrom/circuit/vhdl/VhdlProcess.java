package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Circuit;
import pixrom.circuit.Event;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Procedure;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlStatement.Wait;

/** Elaborates a process. Its sensitivity list does not matter, and a {@code wait} is its clock. */
final class VhdlProcess {
  private VhdlProcess() {}

  static void elaborate(VhdlBlock block, VhdlConcurrent.Process process) {
    VhdlDesign design = block.design();
    Place place = process.place();
    NameRegion region = block.region();
    VhdlDeclarations variables = null;
    if (!process.declarations().isEmpty()) {
      region = region.inner();
      Name label = process.label();
      String name = label == null ? "process_at_line_" + place.line() : label.spelling();
      variables = new VhdlDeclarations(design.once(region, place), block.namespace().child(name));
      variables.declare(process.declarations());
    }
    List<VhdlStatement> statements = new ArrayList<>(process.statements());
    Wait wait = takeWait(statements);
    boolean once = wait != null && wait.until() == null && wait.on().isEmpty();
    Site site = once ? design.powerUp(region, place) : design.process(region, place);
    if (wait != null && !once && statements.stream().anyMatch(Wait.class::isInstance)) {
      runInSteps(site, wait, statements, process.statements().get(0));
    } else {
      Node trigger =
          wait == null || wait.until() == null ? Node.TRUE : edge(site, wait, wait.until());
      site.procedure()
          .when(
              trigger,
              () -> new VhdlStatements().run(site, EdgeDefaults.moveInside(site, statements)));
    }
    site.procedure().finish();
    if (variables != null) {
      variables.finish();
    }
    if (wait == null && process.sensitivity().isEmpty()) {
      noteEndless(site, statements, place);
    }
  }

  /** Several waits make a state machine, whose state is the wait that the process stands at. */
  private static void runInSteps(
      Site site, Wait first, List<VhdlStatement> statements, VhdlStatement opening) {
    if (opening != first) {
      site.tolerate(opening.place(), "this is run after the last wait, and not also at power-up");
    }
    List<Wait> waits = new ArrayList<>(List.of(first));
    List<List<VhdlStatement>> steps = new ArrayList<>(List.of(new ArrayList<>()));
    for (VhdlStatement statement : statements) {
      if (statement instanceof Wait wait) {
        waits.add(wait);
        steps.add(new ArrayList<>());
      } else {
        steps.get(steps.size() - 1).add(statement);
      }
    }
    int width = Integers.magnitude(waits.size());
    Signal state = Signal.hidden("wait", width, first.place());
    Procedure procedure = site.procedure();
    for (int n = 0; n < waits.size(); n++) {
      Wait wait = waits.get(n);
      VhdlExpression until = wait.until();
      if (until == null || wait.timeout() != null) {
        throw wait.place().unsupported("a wait for anything but a clock's edge, beside another,");
      }
      List<VhdlStatement> step = steps.get(n);
      Node next = Node.of(width, (n + 1) % waits.size());
      procedure.when(
          edge(site, wait, until).and(state.read().equalTo(Node.of(width, n))),
          () -> {
            new VhdlStatements().run(site, step);
            procedure.schedule(Location.of(state), next);
          });
    }
  }

  /** Synthesis builds a process that never waits, but one that feeds itself never comes to rest. */
  private static void noteEndless(Site site, List<VhdlStatement> statements, Place place) {
    Set<String> names = new HashSet<>();
    EdgeDefaults.addAssigned(statements, names);
    for (String name : names) {
      if (site.region().find(new Name(place, name)) instanceof Part part
          && feedsItself(site.design().circuit(), part.at().signal())) {
        site.design()
            .noteOnce(
                Event.Kind.HANG,
                place,
                "this process never waits, and feeds " + part.name() + " to itself");
        return;
      }
    }
    site.tolerate(
        place,
        "this process has no sensitivity list and no wait, so a simulator would never leave it");
  }

  private static boolean feedsItself(Circuit circuit, Signal signal) {
    List<Node> met = new ArrayList<>();
    Rewriter walk =
        new Rewriter(
            node -> {
              met.add(node);
              return null;
            });
    circuit.drivers(signal).forEach(driver -> driver.pieces().values().forEach(walk::apply));
    return met.contains(signal.read()) && met.stream().noneMatch(Node::isEdge);
  }

  /** A process is a loop, so what stands before its wait runs after what follows it. */
  private static @Nullable Wait takeWait(List<VhdlStatement> statements) {
    int at = 0;
    while (at < statements.size() && !(statements.get(at) instanceof Wait)) {
      at++;
    }
    if (at == statements.size()) {
      return null;
    }
    Wait wait = (Wait) statements.remove(at);
    if (wait.timeout() != null) {
      throw wait.place().unsupported("a wait for a time");
    } else if (wait.until() == null && wait.on().isEmpty()) {
      statements.subList(at, statements.size()).clear();
    } else {
      Collections.rotate(statements, -at);
    }
    return wait;
  }

  /** {@code wait until clk = '1'} ends when its condition becomes true, which is an edge too. */
  private static Node edge(Site site, Wait wait, VhdlExpression until) {
    Node condition = site.condition(until);
    if (ClockEdges.needsEdge(condition)) {
      return condition;
    } else if (wait.on().size() == 1 && site.datum(wait.on().get(0)).type().isBit()) {
      return ClockEdges.and(ClockEdges.event(site.datum(wait.on().get(0)).bits()), condition);
    }
    Node level = condition.op() == Op.NOT ? condition.input(0) : condition;
    if (!wait.on().isEmpty()
        || (level.op() != Op.READ && level.op() != Op.SLICE && !level.isConstant())) {
      throw wait.place().unsupported("a wait for anything but a clock's edge");
    }
    return condition.rises();
  }
}
