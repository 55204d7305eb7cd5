package pixrom.circuit.vhdl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlExpression.Applied;
import pixrom.syntax.vhdl.VhdlExpression.Attribute;
import pixrom.syntax.vhdl.VhdlExpression.Binary;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Range;
import pixrom.syntax.vhdl.VhdlExpression.Selected;
import pixrom.syntax.vhdl.VhdlExpression.Unary;

/**
 * An integer expression as a constant plus multiples of terms. It shows that {@code 8 * i + 7
 * downto 8 * i} has the same length whatever {@code i} is.
 */
final class LinearForm {
  private final Site site;
  private final Map<Object, Long> terms = new HashMap<>();
  private long constant;

  private LinearForm(Site site) {
    this.site = site;
  }

  /** The range's high bound less its low one, if that is a constant. */
  static OptionalLong gap(Site site, Range range) {
    LinearForm form = new LinearForm(site);
    form.add(range.right(), range.ascending() ? 1 : -1);
    form.add(range.left(), range.ascending() ? -1 : 1);
    return form.terms.values().stream().allMatch(factor -> factor == 0)
        ? OptionalLong.of(form.constant)
        : OptionalLong.empty();
  }

  private void add(VhdlExpression expression, long factor) {
    if (expression instanceof Binary sum
        && (sum.operator().equals("+") || sum.operator().equals("-"))) {
      add(sum.left(), factor);
      add(sum.right(), sum.operator().equals("+") ? factor : -factor);
      return;
    } else if (expression instanceof Binary product && product.operator().equals("*")) {
      Long left = known(product.left());
      Long scale = left == null ? known(product.right()) : left;
      if (scale != null) {
        add(left == null ? product.left() : product.right(), factor * scale);
        return;
      }
    }
    Long value = known(expression);
    if (value == null) {
      terms.merge(withoutPlaces(expression), factor, Long::sum);
    } else {
      constant += factor * value;
    }
  }

  private @Nullable Long known(VhdlExpression expression) {
    Datum value = site.datum(expression);
    return value.is(Kind.INTEGER) && value.bits().isConstant()
        ? value.bits().bits().toSignedLong()
        : null;
  }

  /** Something that is equal for two expressions that are written alike. */
  private static Object withoutPlaces(VhdlExpression expression) {
    if (expression instanceof Name name) {
      return name.key();
    } else if (expression instanceof Literal literal) {
      return literal.text();
    } else if (expression instanceof Selected field) {
      return List.of(withoutPlaces(field.prefix()), ".", field.suffix().key());
    } else if (expression instanceof Attribute of) {
      return List.of(withoutPlaces(of.prefix()), "'", of.attribute());
    } else if (expression instanceof Unary unary) {
      return List.of(unary.operator(), withoutPlaces(unary.operand()));
    } else if (expression instanceof Binary pair) {
      return List.of(withoutPlaces(pair.left()), pair.operator(), withoutPlaces(pair.right()));
    } else if (expression instanceof Range range) {
      return List.of(withoutPlaces(range.left()), range.ascending(), withoutPlaces(range.right()));
    } else if (expression instanceof Applied call
        && call.arguments().stream().allMatch(argument -> argument.choices().isEmpty())) {
      return List.of(
          withoutPlaces(call.prefix()),
          call.arguments().stream().map(argument -> withoutPlaces(argument.value())).toList());
    }
    return expression;
  }
}
