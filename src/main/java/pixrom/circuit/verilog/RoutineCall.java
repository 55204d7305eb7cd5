package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Argument;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogType;

/**
 * A call of a function or a task, which is inlined. As in synthesis, its variables start afresh at
 * every call.
 */
final class RoutineCall {
  private static final int STEPS_FOR_A_CALL = 16;

  private final ExpressionReader caller;
  private final VerilogItem.Subroutine source;
  private final VerilogScope home;
  private final VerilogExpression.Call call;
  private final @Nullable DataType resultType;

  private RoutineCall(
      ExpressionReader caller, NameBinding.Routine routine, VerilogExpression.Call call) {
    this.caller = caller;
    this.source = routine.source();
    this.home = routine.home();
    this.call = call;
    VerilogType result = source.result();
    this.resultType = result == null ? null : nested(() -> caller.in(home).types().of(result));
  }

  static Term term(ExpressionReader reader, VerilogExpression.Call call) {
    if (call.callee() instanceof VerilogExpression.Member method
        && reader.binding(method) == null) {
      return new BuiltInMethods(reader).call(reader.term(method.owner()), method, call.arguments());
    }
    RoutineCall made = new RoutineCall(reader, routine(reader, call.callee()), call);
    if (made.resultType == null) {
      throw call.place().mistake(made.source.name() + " gives no value", "Call it as a statement.");
    }
    return Term.selfSized(made.resultType, () -> made.nested(made::inline));
  }

  static void run(ExpressionReader reader, VerilogExpression written) {
    VerilogExpression.Call call =
        written instanceof VerilogExpression.Call given
            ? given
            : new VerilogExpression.Call(written.place(), written, List.of());
    RoutineCall made = new RoutineCall(reader, routine(reader, call.callee()), call);
    made.nested(made::inline);
  }

  private static NameBinding.Routine routine(ExpressionReader reader, VerilogExpression callee) {
    NameBinding binding =
        callee instanceof VerilogExpression.Name name
            ? reader.scope().requireRoutine(name)
            : reader.binding(callee);
    if (binding instanceof NameBinding.Routine routine) {
      return routine;
    }
    throw callee
        .place()
        .mistake(
            PartSelects.rootName(callee) + " is not a function or a task",
            "Assign to it, or index it with square brackets.");
  }

  private <T> T nested(Supplier<T> work) {
    return home.session().elaboration().nested(call.place(), work);
  }

  private Node inline() {
    home.circuit().spend(STEPS_FOR_A_CALL, call.place());
    Procedure procedure = caller.procedure();
    ExpressionReader inside = caller.in(home.inner(null));
    List<VerilogItem> items = new ArrayList<>(source.arguments());
    items.addAll(source.body().declarations());
    NameBinding.Variable result =
        resultType == null
            ? null
            : new NameBinding.Variable(procedure.local(Node.zero(resultType.width())), resultType);
    if (result != null) {
      inside.scope().bind(source.name(), source.place(), result);
    }
    ProcessState state = new ProcessState(ProcessState.Kind.CALL, result);
    List<Runnable> copiesOut = new ArrayList<>();
    Map<String, VerilogExpression> actuals = actuals();
    List<Signal> locals =
        ScopeDeclarations.declareCall(
            inside, items, state, (formal, made) -> pass(formal, made, actuals, copiesOut));
    procedure.block(
        leave ->
            state.withExit(
                source.name(),
                leave,
                () ->
                    state.withExit(
                        "return",
                        leave,
                        () -> new StatementRunner(inside, state).statements(source.body()))));
    copiesOut.forEach(Runnable::run);
    locals.forEach(procedure::release);
    if (result == null) {
      return Node.FALSE;
    }
    Node value = procedure.read(result.signal());
    procedure.release(result.signal());
    return value;
  }

  private Map<String, VerilogExpression> actuals() {
    List<String> formals =
        source.arguments().stream()
            .flatMap(group -> group.names().stream())
            .map(VerilogItem.Declarator::name)
            .toList();
    Map<String, VerilogExpression> actuals = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Argument argument = call.arguments().get(i);
      String name =
          argument.name() == null && i < formals.size() ? formals.get(i) : argument.name();
      if (name == null || !formals.contains(name)) {
        throw argument
            .place()
            .mistake(source.name() + " takes no such argument", "Compare with its declaration.");
      }
      Optional.ofNullable(argument.value()).ifPresent(value -> actuals.put(name, value));
    }
    return actuals;
  }

  private void pass(
      DeclaredName formal,
      NameBinding.Variable variable,
      Map<String, VerilogExpression> actuals,
      List<Runnable> copiesOut) {
    Procedure procedure = caller.procedure();
    Location local = Location.of(variable.signal());
    VerilogExpression actual = actuals.get(formal.name());
    VerilogExpression usual = formal.value();
    if (actual == null && usual != null) {
      procedure.assign(local, caller.in(home).assigned(usual, variable.type()));
      return;
    } else if (actual == null) {
      throw call.place()
          .mistake("the argument " + formal.name() + " is missing", "Give it in the call.");
    }
    if (!formal.direction().equals("output")) {
      procedure.assign(local, caller.assigned(actual, variable.type()));
    }
    if (!formal.direction().equals("input") && !formal.storage().equals("const")) {
      PartSelects.Target target = new PartSelects(caller).target(actual);
      copiesOut.add(
          () -> {
            Term value = Term.of(variable.type(), procedure.read(local));
            target.write(caller.convert(value, target.type(), call.place()), procedure::assign);
          });
    }
  }
}
