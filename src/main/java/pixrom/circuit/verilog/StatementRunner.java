package pixrom.circuit.verilog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;
import pixrom.syntax.verilog.VerilogStatement.Block;

/** Runs statements through a {@link Procedure}, which turns them into logic. */
final class StatementRunner {
  private static final int STEPS_FOR_AN_OPEN_TURN = 256;

  private final ExpressionReader reader;
  private final Procedure procedure;
  private final ProcessState state;

  StatementRunner(ExpressionReader reader, ProcessState state) {
    this.reader = reader;
    this.procedure = reader.procedure();
    this.state = state;
  }

  void run(@Nullable VerilogStatement statement) {
    if (statement == null || procedure.hasLeft()) {
      return;
    }
    if (statement instanceof VerilogStatement.Assignment assignment) {
      reader.scope().circuit().spend(1, statement.place());
      PartSelects.Target target = new PartSelects(reader).target(assignment.target());
      Node value = reader.assigned(assignment.value(), target.type());
      target.write(value, assignment.blocking() ? procedure::assign : procedure::schedule);
    } else if (statement instanceof Block block) {
      block(block);
    } else if (statement instanceof VerilogStatement.If chain) {
      branches(chain, 0);
    } else if (statement instanceof VerilogStatement.Case choice) {
      new CaseRunner(reader, this, choice).run();
    } else if (statement instanceof VerilogStatement.Loop loop) {
      loop(loop);
    } else if (statement instanceof VerilogStatement.Repeat repeat) {
      repeat(repeat);
    } else if (statement instanceof VerilogStatement.Foreach each) {
      DataType type = reader.term(each.array()).type();
      breakable(() -> foreach(each, type, 0));
    } else {
      runRarer(statement);
    }
  }

  private void runRarer(VerilogStatement statement) {
    Place place = statement.place();
    if (statement instanceof VerilogStatement.Invoke invoke) {
      if (invoke.call() instanceof VerilogExpression.SystemCall call) {
        SystemTasks.run(reader, call, state);
      } else {
        RoutineCall.run(reader, invoke.call());
      }
    } else if (statement instanceof VerilogStatement.Jump jump) {
      jump(jump);
    } else if (statement instanceof VerilogStatement.Assertion assertion) {
      assertion(assertion);
    } else if (statement instanceof VerilogStatement.Delayed delayed) {
      if (state.kind() == ProcessState.Kind.UNTIMED || state.exit("forever") != null) {
        throw place.unsupported("a process that is timed by delays");
      }
      reader.scope().tolerate(place, "this delay is left out, as in synthesis");
      state.passDelay();
      run(delayed.body());
    } else if (statement instanceof VerilogStatement.Property) {
      reader.scope().tolerate(place, "this concurrent assertion is left out, as in synthesis");
    } else {
      throw place.unsupported("waiting for an event in the middle of a process");
    }
  }

  private void assertion(VerilogStatement.Assertion assertion) {
    Event failure =
        Event.of(Event.Kind.COMPLAINT, assertion.place(), Node.TRUE, "an assertion failed");
    procedure.when(
        reader.condition(assertion.condition()),
        () -> run(assertion.passed()),
        assertion.failed() == null
            ? () -> procedure.report(failure)
            : () -> run(assertion.failed()));
  }

  private void branches(VerilogStatement.If chain, int index) {
    if (index == chain.branches().size()) {
      run(chain.otherwise());
      return;
    }
    VerilogStatement.Branch branch = chain.branches().get(index);
    procedure.when(
        reader.condition(branch.condition()),
        () -> run(branch.body()),
        () -> branches(chain, index + 1));
  }

  private void block(Block block) {
    if (block.declarations().isEmpty()) {
      statements(block);
      return;
    }
    // Every name in the block is looked for through the scopes around it.
    reader.scope().circuit().spend(reader.scope().depth(), block.place());
    ExpressionReader inner = reader.in(state.scopeOf(block, reader.scope()));
    List<Signal> locals = ScopeDeclarations.declareLocal(inner, block.declarations(), state);
    new StatementRunner(inner, state).statements(block);
    locals.forEach(procedure::release);
  }

  void statements(Block block) {
    String label = block.label();
    if (block.statements() instanceof VerilogSeries<VerilogStatement> run) {
      LiteralRuns.assign(reader, this, run);
    } else if (label == null) {
      block.statements().forEach(this::run);
    } else {
      leavable(label, () -> block.statements().forEach(this::run));
    }
  }

  private void leavable(String word, Runnable body) {
    procedure.block(leave -> state.withExit(word, leave, body));
  }

  private void breakable(Runnable loop) {
    leavable("break", loop);
  }

  private void turn(VerilogStatement body) {
    leavable("continue", () -> run(body));
  }

  private void loop(VerilogStatement.Loop loop) {
    VerilogExpression condition = loop.condition();
    LoopGuard guard = new LoopGuard(reader, loop);
    Runnable turns =
        () -> {
          if (!loop.testsFirst()) {
            turn(loop.body());
          }
          procedure.loop(
              loop.place(),
              () ->
                  condition == null ? Node.TRUE : goesOn(reader.condition(condition), loop.place()),
              () -> {
                turn(loop.body());
                loop.steps().forEach(this::run);
                guard.countTurn();
              });
        };
    breakable(condition == null ? () -> leavable("forever", turns) : turns);
  }

  /** A turn that depends on signals makes much logic, so loops in loops soon reach the limit. */
  private Node goesOn(Node condition, Place place) {
    reader.scope().circuit().spend(condition.isConstant() ? 0 : STEPS_FOR_AN_OPEN_TURN, place);
    return condition;
  }

  private void repeat(VerilogStatement.Repeat repeat) {
    Term term = reader.term(repeat.count());
    Term count = term.type().isReal() ? Term.integer(reader.integer(repeat.count())) : term;
    Node value = count.value();
    Node positive = count.signed() ? value.sign().not() : Node.TRUE;
    if (value.isConstant() && positive.isOnes() && value.bits().toCount() > HdlLimits.LOOP_TURNS) {
      throw HdlLimits.exceeded(
          repeat.place(), HdlLimits.LOOP_TURNS, "turns of one loop", "Use fewer.");
    }
    int[] done = {0};
    breakable(
        () ->
            procedure.loop(
                repeat.place(),
                () -> goesOn(positive.and(value.below(++done[0]).not()), repeat.place()),
                () -> turn(repeat.body())));
  }

  private void foreach(VerilogStatement.Foreach each, DataType type, int dimension) {
    if (dimension == each.indices().size()) {
      turn(each.body());
      return;
    }
    DataType.Array array = type.asArray();
    String name = each.indices().get(dimension);
    int[] left = {name.isEmpty() ? 1 : array.range().size()};
    procedure.loop(
        each.place(),
        () -> Node.of(left[0] > 0),
        () -> {
          VerilogScope scope = reader.scope().inner(null);
          Node index = Node.of(Integer.SIZE, array.range().index(--left[0]));
          scope.bind(name, each.place(), new NameBinding.Constant(index, DataType.INTEGER));
          new StatementRunner(reader.in(scope), state)
              .foreach(each, array.element(), dimension + 1);
        });
  }

  private void jump(VerilogStatement.Jump jump) {
    VerilogExpression operand = jump.operand();
    boolean disables = jump.keyword().equals("disable");
    Runnable leave =
        state.exit(disables && operand != null ? PartSelects.rootName(operand) : jump.keyword());
    if (leave == null) {
      throw disables
          ? jump.place().unsupported("disabling a block from outside it")
          : jump.place().mistake("there is nothing to " + jump.keyword() + " here", "Remove it.");
    }
    NameBinding.Variable result = state.result();
    if (jump.keyword().equals("return") && operand != null && result != null) {
      procedure.assign(Location.of(result.signal()), reader.assigned(operand, result.type()));
    }
    leave.run();
  }
}
