package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Message;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Aggregate;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlStatement.Assign;
import pixrom.syntax.vhdl.VhdlStatement.Branch;
import pixrom.syntax.vhdl.VhdlStatement.Call;
import pixrom.syntax.vhdl.VhdlStatement.Case;
import pixrom.syntax.vhdl.VhdlStatement.For;
import pixrom.syntax.vhdl.VhdlStatement.If;
import pixrom.syntax.vhdl.VhdlStatement.Leave;
import pixrom.syntax.vhdl.VhdlStatement.Report;
import pixrom.syntax.vhdl.VhdlStatement.Return;
import pixrom.syntax.vhdl.VhdlStatement.While;

/** Runs the statements of one process, or of one call of a subprogram. */
final class VhdlStatements {
  private record OpenLoop(String label, Runnable exit, Runnable next) {}

  private final @Nullable ReturnValue result;
  private final Runnable leave;
  private final List<OpenLoop> loops = new ArrayList<>();

  /** For a process. */
  VhdlStatements() {
    this(null, () -> {});
  }

  VhdlStatements(@Nullable ReturnValue result, Runnable leave) {
    this.result = result;
    this.leave = leave;
  }

  void run(Site site, List<VhdlStatement> statements) {
    for (VhdlStatement statement : statements) {
      if (site.procedure().hasLeft()) {
        return;
      }
      run(site, statement);
    }
  }

  private void run(Site site, VhdlStatement statement) {
    Place place = statement.place();
    if (statement instanceof Assign assign) {
      assign(site, assign);
    } else if (statement instanceof If conditional) {
      branch(site, conditional, 0);
    } else if (statement instanceof Case selection) {
      new CaseSelection(site, selection.subject(), selection.matching())
          .run(selection.arms(), body -> run(site, body));
    } else if (statement instanceof For loop) {
      loop(site, loop);
    } else if (statement instanceof While loop) {
      VhdlExpression condition = loop.condition();
      long[] turn = {0};
      repeat(
          site,
          place,
          loop.label(),
          () -> condition == null ? Node.TRUE : site.condition(condition),
          () -> {
            EndlessLoops.check(loop, turn[0]++);
            run(site, loop.body());
          });
    } else if (statement instanceof Leave exit) {
      leaveLoop(exit);
    } else if (statement instanceof Return end) {
      if (result == null) {
        throw place.mistake("a process cannot return", "Remove the return statement.");
      }
      result.give(site, end);
      leave.run();
    } else if (statement instanceof Call call) {
      Overloading.procedure(site, call.call());
    } else if (statement instanceof Report report) {
      report(site, report);
    } else {
      throw place.unsupported(
          statement instanceof VhdlStatement.Unsupported other
              ? other.construct()
              : "a wait inside another statement");
    }
  }

  private static void assign(Site site, Assign assign) {
    Place place = assign.place();
    if (!(assign.target() instanceof Aggregate several)) {
      Part target = target(site, assign.target(), assign);
      OpenSlice open = target.type().isVector() ? OpenSlice.of(site, assign.value()) : null;
      Parts.write(
          site,
          target,
          open == null ? site.value(assign.value()) : open.read(site, target.type(), place),
          place);
      return;
    } else if (several.elements().stream().anyMatch(item -> !item.choices().isEmpty())) {
      throw place.unsupported("an assignment to an aggregate with named elements");
    }
    List<Part> targets =
        several.elements().stream().map(item -> target(site, item.value(), assign)).toList();
    Datum value = site.datum(assign.value());
    int top = targets.stream().mapToInt(target -> target.type().width()).sum();
    if (top != value.width() || value.type() instanceof Scalar) {
      throw place.mistake("the value does not fit these targets", "Make the two lengths equal.");
    }
    for (Part target : targets) {
      top -= target.type().width();
      Node bits = value.bits().slice(top, target.type().width());
      Parts.write(site, target, Fitting.load(target.type(), bits), place);
    }
  }

  private static Part target(Site site, VhdlExpression name, Assign assign) {
    Part target = Parts.target(site, name);
    boolean signal = target.storage() == Storage.SIGNAL;
    if (signal != assign.signal() && target.whole() == null) {
      throw name.place()
          .mistake(
              target.name() + (signal ? " is a signal" : " is a variable"),
              "Assign it with " + (signal ? "\"<=\"." : "\":=\"."));
    }
    return target;
  }

  private void branch(Site site, If statement, int n) {
    if (n == statement.branches().size()) {
      run(site, statement.otherwise());
      return;
    }
    Branch branch = statement.branches().get(n);
    Node condition = site.condition(branch.condition());
    site.procedure()
        .when(
            condition,
            () -> run(site.given(condition), branch.body()),
            () -> branch(site.given(condition.not()), statement, n + 1));
  }

  private void loop(Site site, For loop) {
    Place place = loop.place();
    LoopRange range = LoopRange.of(site, loop.range());
    long[] turn = {0};
    repeat(
        site,
        place,
        loop.label(),
        () -> range.has(turn[0]),
        () -> {
          EndlessLoops.check(loop, range, turn[0]);
          NameRegion region = site.region().inner();
          region.put(loop.variable().key(), range.at(site, turn[0]++, place));
          run(site.in(region), loop.body());
        });
  }

  private void repeat(Site site, Place place, String label, Supplier<Node> goesOn, Runnable turn) {
    Procedure procedure = site.procedure();
    procedure.block(
        exit ->
            procedure.loop(
                place,
                goesOn,
                () ->
                    procedure.block(
                        next -> {
                          loops.add(new OpenLoop(label, exit, next));
                          turn.run();
                          loops.remove(loops.size() - 1);
                        })));
  }

  private void leaveLoop(Leave statement) {
    for (int n = loops.size() - 1; n >= 0; n--) {
      OpenLoop loop = loops.get(n);
      if (statement.label().isEmpty() || statement.label().equals(loop.label)) {
        (statement.wholeLoop() ? loop.exit : loop.next).run();
        return;
      }
    }
    throw statement.place().mistake("there is no such loop to leave", "Check its label.");
  }

  private static void report(Site site, Report report) {
    VhdlExpression condition = report.condition();
    Node fails = condition == null ? Node.TRUE : site.condition(condition).not();
    site.procedure().when(fails, () -> site.procedure().report(event(site, report)));
  }

  private static Event event(Site site, Report report) {
    Place place = report.place();
    VhdlExpression severity = report.severity();
    int level =
        severity == null
            ? report.condition() == null ? 0 : 2
            : Fitting.constant(site.datum(severity, Standard.SEVERITY).bits(), place).toCount();
    Event.Kind kind =
        level == 0 ? Event.Kind.PRINT : level == 3 ? Event.Kind.STOP : Event.Kind.COMPLAINT;
    if (report.message() == null) {
      return Event.of(kind, place, Node.TRUE, "an assertion failed");
    }
    Message message = VhdlMessages.of(site.value(report.message()), place);
    return new Event(kind, place, Node.TRUE, message.values(), message.wording());
  }
}
