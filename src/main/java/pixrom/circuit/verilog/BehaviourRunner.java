package pixrom.circuit.verilog;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogStatement;
import pixrom.syntax.verilog.VerilogStatement.Trigger;
import pixrom.syntax.verilog.VerilogType;

/** Makes logic of {@code always} and {@code initial} blocks and of continuous assignments. */
final class BehaviourRunner {
  private final VerilogScope scope;

  BehaviourRunner(VerilogScope scope) {
    this.scope = scope;
  }

  void assign(VerilogExpression written, VerilogExpression value, Place place) {
    ExpressionReader reader = scope.reader(place);
    PartSelects.Target target = new PartSelects(reader).target(written);
    target.write(reader.assigned(value, target.type()), reader.procedure()::schedule);
    reader.procedure().finish();
  }

  /**
   * Gives a net or a variable what its declaration says.
   *
   * @param assigned whether the module's own logic may assign a name
   */
  void start(DeclaredName name, Predicate<String> assigned) {
    if (!(scope.own(name.name()) instanceof NameBinding.Variable variable)) {
      return;
    }
    Place place = name.place();
    Signal signal = variable.signal();
    String storage = name.storage();
    switch (storage) {
      case "wand", "wor", "triand", "trior", "trireg" ->
          throw place.unsupported("a " + storage + " net");
      case "tri0", "tri1" -> scope.circuit().pull(signal, storage.equals("tri1"));
      case "supply0", "supply1" ->
          scope
              .circuit()
              .drive(signal, Node.of(signal.width(), storage.equals("supply1") ? -1 : 0), place);
      default -> {}
    }
    VerilogExpression value = name.value();
    if (name.direction().equals("input")) {
      return;
    } else if (value != null && name.isNet()) {
      assign(new VerilogExpression.Name(place, null, name.name()), value, place);
    } else if (value != null) {
      initialise(variable, value, name, assigned);
    } else if (!name.initFile().isEmpty()) {
      scope.session().elaboration().loadInitFile(signal, name.initFile(), place);
    } else if (name.startsAtZero()) {
      scope.circuit().initialise(signal, Bits.of(signal.width(), 0));
    }
  }

  private void initialise(
      NameBinding.Variable variable,
      VerilogExpression value,
      DeclaredName name,
      Predicate<String> assigned) {
    Place place = name.place();
    Procedure procedure = scope.circuit().initialProcedure(place);
    Node start = new ExpressionReader(scope, procedure).assigned(value, variable.type());
    if (name.writtenType() instanceof VerilogType.BuiltIn type
        && type.keyword().equals("logic")
        && !start.twoState().isConstant()
        && !assigned.test(name.name())
        && scope.circuit().drivers(variable.signal()).isEmpty()) {
      scope.tolerate(
          place,
          name.name() + " was taken as a wire; by the standard it takes this value only once");
      assign(new VerilogExpression.Name(place, null, name.name()), value, place);
      return;
    } else if (!start.twoState().isConstant()) {
      scope.tolerate(
          place, name.name() + " takes this value only once, at power-up; a wire would follow it");
    }
    procedure.assign(Location.of(variable.signal()), start);
    procedure.finish();
  }

  void initial(VerilogStatement body) {
    Procedure procedure = scope.circuit().initialProcedure(body.place());
    run(new ExpressionReader(scope, procedure), ProcessState.Kind.INITIAL, body);
    procedure.finish();
  }

  /** Only edges matter in an event list: without one, a block is combinational. */
  void always(VerilogItem.Behaviour behaviour) {
    ExpressionReader reader = scope.reader(behaviour.place());
    VerilogStatement.Triggered triggered = triggered(behaviour.body());
    if (triggered == null) {
      boolean bare = behaviour.keyword().equals("always");
      run(
          reader,
          bare ? ProcessState.Kind.UNTIMED : ProcessState.Kind.COMBINATIONAL,
          behaviour.body());
    } else if (triggered.events().stream().allMatch(event -> event.edge().isEmpty())) {
      run(reader, ProcessState.Kind.COMBINATIONAL, triggered.body());
    } else {
      Set<String> tested = new HashSet<>();
      addTestedFirst(triggered.body(), triggered.events().size() - 1, tested);
      List<Node> edges = triggered.events().stream().map(e -> edge(reader, e, tested)).toList();
      Node fires = Node.reduce(edges, Node::or);
      reader
          .procedure()
          .when(fires, () -> run(reader, ProcessState.Kind.CLOCKED, triggered.body()));
    }
    reader.procedure().finish();
  }

  private static void run(ExpressionReader reader, ProcessState.Kind kind, VerilogStatement body) {
    new StatementRunner(reader, new ProcessState(kind)).run(body);
  }

  private static VerilogStatement.@Nullable Triggered triggered(VerilogStatement body) {
    if (body instanceof VerilogStatement.Block block
        && block.declarations().isEmpty()
        && block.statements().size() == 1) {
      return triggered(block.statements().get(0));
    }
    return body instanceof VerilogStatement.Triggered triggered ? triggered : null;
  }

  /** A signal that the block tests first is an asynchronous reset, which acts at power-up too. */
  private static Node edge(ExpressionReader reader, Trigger event, Set<String> tested) {
    Term signal = reader.term(event.signal());
    Node level = signal.fitted(1);
    Node edge;
    if (event.edge().isEmpty()) {
      if (signal.width() > 1) {
        throw event.signal().place().unsupported("a vector among the edges of an event list");
      }
      edge = level.rises().or(level.falls());
    } else {
      Node active = event.edge().equals("posedge") ? level : level.not();
      edge = tested.contains(spelling(event.signal())) ? active.becomesTrue() : active.rises();
    }
    VerilogExpression guard = event.guard();
    return guard == null ? edge : edge.and(reader.condition(guard));
  }

  private static void addTestedFirst(@Nullable VerilogStatement body, int count, Set<String> out) {
    if (body instanceof VerilogStatement.Block block) {
      block.statements().forEach(statement -> addTestedFirst(statement, count, out));
    } else if (body instanceof VerilogStatement.If chain && count > 0) {
      chain.branches().stream().limit(count).forEach(branch -> addSignals(branch.condition(), out));
      addTestedFirst(chain.otherwise(), count - chain.branches().size(), out);
    }
  }

  private static void addSignals(VerilogExpression condition, Set<String> out) {
    if (condition instanceof VerilogExpression.Unary unary) {
      addSignals(unary.operand(), out);
    } else if (condition instanceof VerilogExpression.Binary binary) {
      addSignals(binary.left(), out);
      addSignals(binary.right(), out);
    } else {
      out.add(spelling(condition));
    }
  }

  /**
   * Enough to tell {@code KEY[0]} from {@code KEY[1]}, and {@code bus.clk} from {@code bus.rst}.
   */
  private static String spelling(VerilogExpression signal) {
    if (signal instanceof VerilogExpression.Index index) {
      return spelling(index.owner()) + "[" + spelling(index.index());
    } else if (signal instanceof VerilogExpression.Member member) {
      return spelling(member.owner()) + "." + member.name();
    } else if (signal instanceof VerilogExpression.Unary unary) {
      return spelling(unary.operand());
    }
    return signal instanceof VerilogExpression.Literal literal
        ? literal.number().ones().toString()
        : PartSelects.rootName(signal);
  }
}
