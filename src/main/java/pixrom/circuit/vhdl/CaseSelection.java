package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.TypeMark;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Others;
import pixrom.syntax.vhdl.VhdlExpression.Range;
import pixrom.syntax.vhdl.VhdlStatement;
import pixrom.syntax.vhdl.VhdlStatement.Arm;

/** Chooses among the arms of a {@code case}. */
final class CaseSelection {
  /** A range of more values than this is tested with two comparisons, and not listed. */
  private static final int MOST_LISTED = 256;

  /** What selects one arm: any of the labels, or any of the conditions. */
  private record Trigger(List<Bits> labels, List<Node> conditions) {}

  private final Site site;
  private final Datum subject;
  private final Node selector;
  private final boolean matching;

  /** How many of the subject's values the choices so far have named. */
  private long named;

  CaseSelection(Site site, VhdlExpression expression, boolean matching) {
    this.site = site;
    this.matching = matching;
    subject = site.datum(expression);
    selector = Fitting.plain(subject.bits());
  }

  /** Whether some choices name a subject that is a constant. */
  boolean selects(List<VhdlExpression> choices, Place place) {
    return !Fitting.constant(condition(trigger(choices)), place).isZero();
  }

  void run(List<Arm> arms, Consumer<List<VhdlStatement>> body) {
    List<Trigger> triggers = new ArrayList<>();
    List<Runnable> bodies = new ArrayList<>();
    Runnable otherwise = null;
    for (Arm arm : arms) {
      Runnable run = () -> body.accept(arm.body());
      if (arm.choices().stream().anyMatch(Others.class::isInstance)) {
        otherwise = run;
        continue;
      }
      Trigger trigger = trigger(arm.choices());
      Node known = selector.isConstant() ? condition(trigger) : Node.unknown(1);
      if (known.isOnes() && triggers.isEmpty()) {
        run.run();
        return;
      } else if (!known.isZero() && trigger.labels.size() + trigger.conditions.size() > 0) {
        triggers.add(trigger);
        bodies.add(run);
      }
    }
    if (otherwise == null || listEveryValue(triggers)) {
      // Codes that the type does not use must not make a latch of a complete case.
      boolean complete = !selector.isConstant() && !bodies.isEmpty() && named >= possibleValues();
      otherwise = complete ? bodies.remove(bodies.size() - 1) : () -> {};
    }
    if (triggers.stream().allMatch(trigger -> trigger.conditions.isEmpty())) {
      List<Procedure.Arm> table =
          IntStream.range(0, bodies.size())
              .mapToObj(n -> new Procedure.Arm(triggers.get(n).labels, bodies.get(n)))
              .toList();
      site.procedure().choose(selector, table, otherwise);
    } else {
      chain(triggers, bodies, 0, otherwise);
    }
  }

  /**
   * Then synthesis drops "others", and what it assigns is not driven from here. An integer may have
   * wrapped out of its range, and so keeps that arm.
   */
  private boolean listEveryValue(List<Trigger> triggers) {
    return !selector.isConstant()
        && !subject.is(Kind.INTEGER)
        && named >= possibleValues()
        && triggers.stream().flatMap(trigger -> trigger.labels.stream()).distinct().count()
            >= possibleValues();
  }

  private void chain(List<Trigger> triggers, List<Runnable> bodies, int n, Runnable otherwise) {
    if (n == bodies.size()) {
      otherwise.run();
    } else {
      site.procedure()
          .when(
              condition(triggers.get(n)),
              bodies.get(n),
              () -> chain(triggers, bodies, n + 1, otherwise));
    }
  }

  private Node condition(Trigger trigger) {
    List<Node> any = new ArrayList<>(trigger.conditions);
    trigger.labels.forEach(label -> any.add(selector.equalTo(Node.of(label))));
    return any.isEmpty() ? Node.FALSE : Node.reduce(any, Node::or);
  }

  private long possibleValues() {
    return isCounted() ? values().length() : 1L << Math.min(selector.width(), Long.SIZE - 2);
  }

  private boolean isCounted() {
    return subject.is(Kind.INTEGER) || subject.is(Kind.ENUMERATION);
  }

  private Bounds values() {
    return Integers.interval(Integers.position(subject, Place.NOWHERE));
  }

  private Trigger trigger(List<VhdlExpression> choices) {
    Trigger trigger = new Trigger(new ArrayList<>(1), new ArrayList<>(0));
    for (VhdlExpression choice : choices) {
      Place place = choice.place();
      site.design().circuit().spend(1, place);
      Meaning meaning =
          choice instanceof Range && subject.type() instanceof Scalar type
              ? new TypeMark(Subtypes.range(site, choice, type))
              : site.meaning(choice);
      if (meaning instanceof TypeMark mark) {
        addRange(trigger, Subtypes.discrete(mark.type(), place).range(), place);
      } else {
        addValue(trigger, VhdlExpressions.value(site, meaning, place), place);
      }
    }
    return trigger;
  }

  private void addRange(Trigger trigger, Bounds range, Place place) {
    if (!isCounted()) {
      throw place.mistake("a range cannot select a " + subject.type().name(), "List its values.");
    }
    Bounds values = values();
    named +=
        Bounds.upTo(Math.max(range.low(), values.low()), Math.min(range.high(), values.high()))
            .length();
    Node position = Integers.position(subject, place).bits();
    Bounds reach = Integers.reach(position);
    Bounds live =
        Bounds.upTo(Math.max(range.low(), reach.low()), Math.min(range.high(), reach.high()));
    if (live.length() > MOST_LISTED) {
      trigger.conditions.add(Integers.isWithin(position, reach, live));
    } else {
      for (int n = 0; n < live.length(); n++) {
        trigger.labels.add(Bits.of(selector.width(), live.at(n)));
      }
    }
  }

  private void addValue(Trigger trigger, Value value, Place place) {
    if (isCounted()) {
      Datum position = Integers.position(Fitting.typed(value, subject.type(), place), place);
      if (position.bits().isConstant()) {
        addRange(trigger, Integers.reach(position.bits()), place);
      } else {
        trigger.conditions.add(
            Integers.compare("=", Integers.position(subject, place).bits(), position.bits(), true));
      }
      return;
    }
    Node bits = Fitting.store(site, value, subject.type(), place);
    Node undefined = Fitting.undefined(bits);
    if (bits.isConstant()) {
      named++;
      trigger.labels.add(bits.bits());
    } else if (matching || undefined.isZero()) {
      named += matching ? 1L << Math.min(Integer.SIZE, undefined.bits().unsigned().bitCount()) : 0;
      trigger.conditions.add(VhdlOperators.matching("=", selector, bits, false));
    }
  }
}
