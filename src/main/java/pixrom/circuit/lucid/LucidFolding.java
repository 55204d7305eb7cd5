package pixrom.circuit.lucid;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidVersion;

/** Operators on constants. Lucid works them out by value, and widens a result so that it fits. */
final class LucidFolding {
  private final LucidVersion version;

  LucidFolding(LucidVersion version) {
    this.version = version;
  }

  LucidValue negate(LucidValue operand, boolean ofLiteral, Place place) {
    BigInteger value = operand.number(place);
    BigInteger result = value.negate();
    if (version == LucidVersion.V1) {
      int needed = value.signum() < 0 ? 0 : LucidValue.bitsFor(value) + 1;
      return LucidValue.constant(result, Math.max(needed, operand.width()), result.signum() < 0);
    }
    // V2 writes a minus sign and a size, which stays negative beside unsigned operands too.
    int width = Math.max(operand.width(), ofLiteral ? LucidValue.bitsFor(result) : 0);
    Node size = operand.node();
    return new LucidValue(
        LucidType.vector(width, ofLiteral || operand.signed()),
        (wide, signed) -> size.resize(wide, operand.signed()).negate(),
        ofLiteral,
        null);
  }

  LucidValue binary(String operator, LucidValue left, LucidValue right, Place place) {
    BigInteger a = left.number(place);
    BigInteger b = right.number(place);
    int wider = Math.max(left.width(), right.width());
    boolean signed = left.signed() && right.signed();
    return switch (operator) {
      case "+" -> result(a.add(b), wider + 1L, signed, place);
      case "-" -> result(a.subtract(b), wider + 1L, signed, place);
      case "*" -> result(a.multiply(b), productWidth(left.width(), right.width()), signed, place);
      case "/" ->
          b.signum() == 0
              ? LucidValue.of(left.type(), Node.unknown(left.width()))
              : result(a.divide(b), left.width(), signed, place);
      case "<<", "<<<" -> {
        int amount = right.count(place);
        int width = HdlLimits.checkWidth((long) left.width() + amount, place);
        yield LucidValue.constant(a.shiftLeft(amount), width, keepsSign(operator, left));
      }
      case ">>", ">>>" -> {
        // V1 copies the top bit of a constant that has no sign, too.
        boolean arithmetic =
            operator.equals(">>>") && (left.signed() || version == LucidVersion.V1);
        yield LucidValue.constant(
            left.type().withSign(keepsSign(operator, left)),
            left.node().shiftRight(right.node(), arithmetic));
      }
      case "&" -> bitwise(Node::and, left, right);
      case "|" -> bitwise(Node::or, left, right);
      case "^" -> bitwise(Node::xor, left, right);
      case "~^" -> bitwise((x, y) -> x.xor(y).not(), left, right);
      default -> LucidValue.constant(LucidType.BIT, Node.of(holds(operator, a, b)));
    };
  }

  private boolean keepsSign(String shift, LucidValue value) {
    return value.signed() && (version == LucidVersion.V1 || shift.length() == 3);
  }

  /** V1 leaves out the top bit where a factor has only one. */
  private long productWidth(int a, int b) {
    return (long) a + b - (version == LucidVersion.V1 && Math.min(a, b) == 1 ? 1 : 0);
  }

  private LucidValue result(BigInteger value, long width, boolean bothSigned, Place place) {
    boolean signed = version == LucidVersion.V1 ? value.signum() < 0 : bothSigned;
    return LucidValue.constant(value, HdlLimits.checkWidth(width, place), signed);
  }

  private LucidValue bitwise(BinaryOperator<Node> gate, LucidValue left, LucidValue right) {
    LucidType type = left.width() >= right.width() ? left.type() : right.type();
    boolean signed = version == LucidVersion.V2 && left.signed() && right.signed();
    return LucidValue.constant(
        type.withSign(signed),
        gate.apply(left.bits().at(type.width(), signed), right.bits().at(type.width(), signed)));
  }

  private static boolean holds(String operator, BigInteger a, BigInteger b) {
    int order = a.compareTo(b);
    return switch (operator) {
      case "<" -> order < 0;
      case ">" -> order > 0;
      case "<=" -> order <= 0;
      case ">=" -> order >= 0;
      case "==" -> order == 0;
      case "!=" -> order != 0;
      case "&&" -> a.signum() != 0 && b.signum() != 0;
      default -> a.signum() != 0 || b.signum() != 0;
    };
  }
}
