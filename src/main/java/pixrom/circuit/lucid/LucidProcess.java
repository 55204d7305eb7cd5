package pixrom.circuit.lucid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidItem;
import pixrom.syntax.lucid.LucidStatement;

/** Runs the statements of an {@code always} block, or of a block inside one. */
final class LucidProcess {
  private final LucidScope scope;
  private final Procedure process;
  private final LucidReader reader;

  LucidProcess(LucidScope scope, Procedure process) {
    this.scope = scope;
    this.process = process;
    reader = new LucidReader(scope, process);
  }

  /** Adds the first name of each assignment's target, alone and with its first member. */
  static void collectTargets(List<LucidStatement> body, Set<String> names) {
    for (LucidStatement statement : body) {
      if (statement instanceof LucidStatement.Assignment assignment) {
        names.add(rootName(assignment.target()));
        names.add(firstMember(assignment.target()));
      } else if (statement instanceof LucidStatement.If choice) {
        collectTargets(choice.then(), names);
        collectTargets(choice.otherwise(), names);
      } else if (statement instanceof LucidStatement.Case choice) {
        choice.arms().forEach(arm -> collectTargets(arm.body(), names));
      } else if (statement instanceof LucidStatement.For loop) {
        collectTargets(loop.body(), names);
      } else if (statement instanceof LucidStatement.Repeat loop) {
        collectTargets(loop.body(), names);
      }
    }
  }

  private static String firstMember(LucidExpression target) {
    if (target instanceof LucidExpression.Member member) {
      return member.whole() instanceof LucidExpression.Name name
          ? name.name() + "." + member.name()
          : firstMember(member.whole());
    }
    return target instanceof LucidExpression.Select select ? firstMember(select.whole()) : "";
  }

  private static String rootName(LucidExpression target) {
    if (target instanceof LucidExpression.Member member) {
      return rootName(member.whole());
    } else if (target instanceof LucidExpression.Select select) {
      return rootName(select.whole());
    }
    return target instanceof LucidExpression.Name name ? name.name() : "this";
  }

  void run(List<LucidStatement> body) {
    boolean declares = body.stream().anyMatch(LucidStatement.Local.class::isInstance);
    LucidProcess runner = declares ? new LucidProcess(scope.inner(), process) : this;
    body.forEach(runner::run);
  }

  private void run(LucidStatement statement) {
    if (statement instanceof LucidStatement.Assignment assignment) {
      assign(assignment);
    } else if (statement instanceof LucidStatement.If choice) {
      process.when(
          reader.value(choice.condition()).isTrue(),
          () -> run(choice.then()),
          () -> run(choice.otherwise()));
    } else if (statement instanceof LucidStatement.Case choice) {
      choose(choice);
    } else if (statement instanceof LucidStatement.For loop) {
      assign(loop.first());
      process.loop(
          loop.condition().place(),
          () -> reader.value(loop.condition()).isTrue(),
          () -> {
            run(loop.body());
            assign(loop.step());
          });
    } else if (statement instanceof LucidStatement.Repeat loop) {
      repeat(loop);
    } else {
      LucidItem.Wire wire = ((LucidStatement.Local) statement).wire();
      LucidType type = scope.typeOf(wire.declared());
      Node start =
          wire.value() == null
              ? Node.zero(type.width())
              : reader.value(wire.value()).fitted(type.width());
      scope.declare(
          wire.declared().name(),
          LucidName.Stored.of(process.local(start), type, LucidName.Access.WRITE),
          wire.declared().place());
    }
  }

  private void assign(LucidStatement.Assignment assignment) {
    LucidExpression target = assignment.target();
    if (!(reader.selection().find(target, true) instanceof LucidName.Stored stored)
        || stored.access() == LucidName.Access.READ) {
      throw target
          .place()
          .mistake(
              "this part of " + rootName(target) + " cannot be assigned",
              "Assign to a sig, an output, a dff's d, or an instance's input that is not connected.");
    }
    process.assign(
        stored.location(), reader.value(assignment.value()).fitted(stored.type().width()));
  }

  private void choose(LucidStatement.Case choice) {
    LucidValue selector = reader.value(choice.selector());
    List<LucidValue> labels = new ArrayList<>();
    List<Runnable> bodies = new ArrayList<>();
    Runnable otherwise = () -> {};
    for (LucidStatement.Arm arm : choice.arms()) {
      if (arm.label() == null) {
        otherwise = () -> run(arm.body());
      } else {
        labels.add(reader.value(arm.label()));
        bodies.add(() -> run(arm.body()));
      }
    }
    int width = labels.stream().mapToInt(LucidValue::width).reduce(selector.width(), Math::max);
    boolean signed = selector.signed() && labels.stream().allMatch(LucidValue::signed);
    Node chosen = selector.bits().at(width, signed);
    List<Node> nodes = labels.stream().map(label -> label.bits().at(width, signed)).toList();
    if (nodes.stream().allMatch(Node::isConstant)) {
      List<Procedure.Arm> arms =
          IntStream.range(0, nodes.size())
              .mapToObj(n -> new Procedure.Arm(List.of(nodes.get(n).bits()), bodies.get(n)))
              .toList();
      process.choose(chosen, arms, otherwise);
      return;
    }
    Runnable rest = otherwise;
    for (int n = nodes.size() - 1; n >= 0; n--) {
      Node label = nodes.get(n);
      Runnable body = bodies.get(n);
      Runnable later = rest;
      // X and Z are no wildcards: a label that holds them matches nothing.
      boolean matchable = label.isConstant() || !label.twoState().isConstant();
      rest = matchable ? () -> process.when(chosen.equalTo(label), body, later) : later;
    }
    rest.run();
  }

  private void repeat(LucidStatement.Repeat loop) {
    Place place = loop.place();
    List<LucidExpression> arguments = loop.arguments();
    int count = reader.value(arguments.get(0)).count(place);
    if (count > HdlLimits.LOOP_TURNS) {
      throw HdlLimits.exceeded(
          place, HdlLimits.LOOP_TURNS, "turns of one loop", "Check its count.");
    }
    BigInteger start =
        arguments.size() > 1 ? reader.value(arguments.get(1)).number(place) : BigInteger.ZERO;
    BigInteger step =
        arguments.size() > 2 ? reader.value(arguments.get(2)).number(place) : BigInteger.ONE;
    BigInteger last = start.add(step.multiply(BigInteger.valueOf(Math.max(0, count - 1))));
    boolean signed = start.min(last).signum() < 0;
    int width = Math.max(1, Math.max(start.bitLength(), last.bitLength()) + (signed ? 1 : 0));
    for (int turn = 0; turn < count; turn++) {
      scope.circuit().spend(1, place);
      LucidScope inner = scope.inner();
      BigInteger value = start.add(step.multiply(BigInteger.valueOf(turn)));
      inner.declare(
          loop.variable(), new LucidName.Value(LucidValue.constant(value, width, signed)), place);
      new LucidProcess(inner, process).run(loop.body());
    }
  }
}
