package pixrom.circuit.lucid;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;

/** Works out one call of a built-in function. */
final class LucidFunctions {
  private static final int MAX_POWER_BITS = 1 << 16;

  private final LucidReader reader;
  private final LucidExpression.Call call;
  private final Place place;

  LucidFunctions(LucidReader reader, LucidExpression.Call call) {
    this.reader = reader;
    this.call = call;
    place = call.place();
  }

  LucidValue value() {
    return switch (call.function()) {
      case "$signed", "$unsigned" -> {
        LucidValue value = argument(0);
        yield value.becoming(
            value.type().withSign(call.function().equals("$signed")), value.node());
      }
      case "$flatten" -> {
        LucidValue value = argument(0);
        yield value.becoming(LucidType.vector(value.width(), false), value.node());
      }
      case "$resize" -> LucidOperators.cast(argument(0), positive(1));
      case "$reverse" -> reverse(argument(0));
      case "$build" -> build(argument(0));
      case "$width" -> width();
      case "$clog2" ->
          LucidValue.constant(
              BigInteger.valueOf(
                  number(0).subtract(BigInteger.ONE).max(BigInteger.ZERO).bitLength()));
      case "$pow" -> power();
      case "$cdiv" -> ceilingQuotient();
      case "$fixed_point" -> fixedPoint(RoundingMode.HALF_UP);
      case "$c_fixed_point" -> fixedPoint(RoundingMode.CEILING);
      case "$f_fixed_point" -> fixedPoint(RoundingMode.FLOOR);
      case "$is_sim" -> LucidValue.constant(LucidType.BIT, Node.FALSE);
      default -> throw place.unsupported("the function " + call.function());
    };
  }

  private LucidExpression written(int n) {
    if (n >= call.arguments().size()) {
      throw place.mistake(call.function() + " has too few arguments", "Give it more.");
    }
    return call.arguments().get(n);
  }

  private LucidValue argument(int n) {
    return reader.value(written(n));
  }

  private BigInteger number(int n) {
    return argument(n).number(place);
  }

  private int positive(int n) {
    int count = argument(n).count(place);
    if (count == 0) {
      throw place.mistake(call.function() + " is given a size of 0", "Make it 1 or more.");
    }
    return count;
  }

  private static LucidValue reverse(LucidValue value) {
    Node bits = value.node();
    int each = value.type().element().width();
    List<Node> elements =
        IntStream.range(0, value.type().count()).mapToObj(n -> bits.slice(n * each, each)).toList();
    return value.becoming(value.type(), Node.concat(elements));
  }

  private LucidValue build(LucidValue value) {
    List<Integer> sizes = new ArrayList<>();
    int left = value.width();
    for (int n = 1; n < Math.max(2, call.arguments().size()); n++) {
      int size = positive(n);
      if (left % size != 0) {
        throw place.mistake(
            value.width() + " bits cannot be split evenly so", "Correct the sizes.");
      }
      sizes.add(size);
      left /= size;
    }
    sizes.add(left);
    return value.becoming(new LucidType(sizes, List.of(), false), value.node());
  }

  private LucidValue width() {
    LucidType type = LucidSelection.typeOf(reader.selection().find(written(0), false), place);
    int dimension = call.arguments().size() > 1 ? argument(1).count(place) : 0;
    if (dimension >= Math.max(1, type.sizes().size())) {
      throw place.mistake("this has no dimension " + dimension, "Count them from 0.");
    }
    return LucidValue.constant(
        BigInteger.valueOf(dimension == 0 ? type.count() : type.sizes().get(dimension)));
  }

  private LucidValue power() {
    BigInteger base = number(0);
    int exponent = argument(1).count(place);
    if ((long) base.bitLength() * exponent > MAX_POWER_BITS) {
      throw HdlLimits.exceeded(place, MAX_POWER_BITS, "bits in a power", "Check its exponent.");
    }
    return LucidValue.constant(base.pow(exponent));
  }

  private LucidValue ceilingQuotient() {
    BigInteger divisor = number(1);
    if (divisor.signum() == 0) {
      throw place.mistake("$cdiv divides by zero", "Correct its second argument.");
    }
    return LucidValue.constant(
        new BigDecimal(number(0))
            .divide(new BigDecimal(divisor), 0, RoundingMode.CEILING)
            .toBigInteger());
  }

  private LucidValue fixedPoint(RoundingMode rounding) {
    BigDecimal real = real(written(0)).orElseGet(() -> new BigDecimal(number(0)));
    int fraction = argument(2).count(place);
    if (fraction > MAX_POWER_BITS) {
      throw HdlLimits.exceeded(
          place, MAX_POWER_BITS, "bits in a fraction", "Check its last argument.");
    }
    BigInteger scaled =
        real.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(fraction)))
            .setScale(0, rounding)
            .toBigInteger();
    return LucidValue.constant(scaled, positive(1), scaled.signum() < 0);
  }

  /** Empty if it is not written as a real number. */
  static Optional<BigDecimal> real(LucidExpression written) {
    if (written instanceof LucidExpression.Unary unary && unary.operator().equals("-")) {
      return real(unary.operand()).map(BigDecimal::negate);
    }
    return written instanceof LucidExpression.Literal literal
            && literal.text().matches("\\d+\\.\\d*")
        ? Optional.of(new BigDecimal(literal.text()))
        : Optional.empty();
  }
}
