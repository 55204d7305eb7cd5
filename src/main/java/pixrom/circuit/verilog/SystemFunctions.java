package pixrom.circuit.verilog;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;

/** The functions whose names start with a dollar sign. */
final class SystemFunctions {
  private final ExpressionReader reader;
  private final VerilogExpression.SystemCall call;
  private final Place place;

  SystemFunctions(ExpressionReader reader, VerilogExpression.SystemCall call) {
    this.reader = reader;
    this.call = call;
    this.place = call.place();
  }

  Term term() {
    return switch (call.name()) {
      case "$signed" -> ExpressionReader.withSign(argument(0), true);
      case "$unsigned" -> ExpressionReader.withSign(argument(0), false);
      case "$clog2" -> Term.selfSized(DataType.INTEGER, this::ceilingLog);
      case "$countones" -> Term.selfSized(DataType.INTEGER, () -> ones(argument(0).value()));
      case "$onehot" -> Term.bit(() -> ones(argument(0).value()).equalTo(Node.of(Integer.SIZE, 1)));
      case "$onehot0" -> Term.bit(() -> ones(argument(0).value()).below(2));
      case "$isunknown" -> {
        FourStates value = FourStates.of(argument(0).value());
        yield Term.bit(() -> value == null ? Node.FALSE : value.unknown().any());
      }
      case "$bits" -> Term.integer(type().width());
      case "$left", "$right", "$low", "$high", "$size", "$increment" -> Term.integer(dimension());
      case "$rtoi" ->
          Term.selfSized(
              DataType.INTEGER,
              () -> Node.of(Integer.SIZE, RealValues.whole(real(0), RoundingMode.DOWN)));
      case "$realtobits" ->
          Term.selfSized(new DataType.Plain(Double.SIZE, false), () -> RealValues.node(real(0)));
      case "$bitstoreal" -> Term.selfSized(DataType.REAL, () -> argument(0).fitted(Double.SIZE));
      case "$sformatf" ->
          Term.selfSized(
              DataType.STRING,
              () ->
                  StringValues.dynamic(
                      new DisplayFormat(reader, call.arguments(), 'd').constant(place), place));
      case "$pixrom_clock" -> Term.bit(this::clock);
      default -> ofReals();
    };
  }

  private Term ofReals() {
    DoubleUnaryOperator ofOne = RealValues.function(call.name());
    DoubleBinaryOperator ofTwo = RealValues.functionOfTwo(call.name());
    if (ofOne != null) {
      return RealValues.term(() -> ofOne.applyAsDouble(real(0)));
    } else if (ofTwo != null) {
      return RealValues.term(() -> ofTwo.applyAsDouble(real(0), real(1)));
    }
    return onlySimulated();
  }

  /** Synthesis has no dice and writes no files. */
  private Term onlySimulated() {
    boolean writes =
        call.name().equals("$fopen")
            && (call.arguments().size() == 1
                || (written(1) instanceof VerilogExpression.StringLiteral mode
                    && mode.value().matches("[wa]b?")));
    if (!writes && !call.name().matches("\\$u?random(_range)?")) {
      throw place.unsupported(call.name());
    }
    reader.scope().tolerate(place, call.name() + " makes no hardware, and was taken as 0");
    return Term.integer(0);
  }

  private VerilogExpression written(int index) {
    if (index >= call.arguments().size()) {
      throw place.mistake(call.name() + " has too few arguments", "Give it more.");
    }
    return call.arguments().get(index);
  }

  private Term argument(int index) {
    return reader.term(written(index));
  }

  private double real(int index) {
    return RealValues.of(argument(index), place);
  }

  private DataType type() {
    DataType named = reader.types().named(written(0));
    return named != null ? named : argument(0).type();
  }

  private int dimension() {
    DataType.Array array = type().asArray();
    int which = call.arguments().size() > 1 ? reader.integer(written(1)) : 1;
    for (int i = 1; i != which; i++) {
      if (array.element().equals(DataType.BIT)) {
        throw place.mistake("there is no dimension " + which, "Count them from 1.");
      }
      array = array.element().asArray();
    }
    IndexRange range = array.range();
    return switch (call.name()) {
      case "$left" -> range.left();
      case "$right" -> range.right();
      case "$low" -> Math.min(range.left(), range.right());
      case "$high" -> Math.max(range.left(), range.right());
      case "$increment" -> range.left() >= range.right() ? 1 : -1;
      default -> range.size();
    };
  }

  private Node ceilingLog() {
    Term term = argument(0);
    Node value =
        term.type().isReal()
            ? reader.convert(term, new DataType.Plain(Long.SIZE, false), place)
            : term.value();
    Node less = value.any().mux(value.minus(Node.of(value.width(), 1)), value);
    if (less.isConstant()) {
      return Node.of(Integer.SIZE, less.length());
    }
    Node length = Node.zero(Integer.SIZE);
    for (int bit = 0; bit < less.length(); bit++) {
      reader.scope().circuit().spend(Long.SIZE, place);
      length = less.bit(bit).mux(Node.of(Integer.SIZE, bit + 1L), length);
    }
    return length;
  }

  private Node ones(Node value) {
    List<Node> bits = new ArrayList<>(List.of(Node.zero(Integer.SIZE)));
    for (int bit = 0; bit < value.length(); bit++) {
      reader.scope().circuit().spend(Long.SIZE, place);
      bits.add(value.bit(bit).resize(Integer.SIZE, false));
    }
    return Node.reduce(bits, Node::plus);
  }

  /** {@code $pixrom_clock(reference, multiply, divide, nominal_hz)}, for stand-ins of PLLs. */
  private Node clock() {
    double ratio = real(1) / real(2);
    double nominal = real(3);
    if (!Double.isFinite(ratio + nominal) || ratio < 0 || nominal < 0) {
      throw place.mistake("this clock has no rate", "Check what it is multiplied and divided by.");
    }
    String name = reader.scope().namespace().qualify("clock");
    return reader.scope().circuit().makeClock(name, argument(0).fitted(1), ratio, nominal, place);
  }
}
