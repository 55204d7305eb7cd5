package pixrom.circuit.verilog;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Generic;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;

/** What a parameter is set to: an expression in some scope, or a value from another language. */
record GivenValue(Place place, Function<@Nullable DataType, NameBinding> binder) {
  static GivenValue of(VerilogExpression expression, ExpressionReader reader) {
    Place place = expression.place();
    return new GivenValue(
        place,
        type -> {
          DataType named = reader.types().named(expression);
          if (named != null) {
            return new NameBinding.TypeName(named);
          }
          return type == null
              ? own(reader, reader.term(expression), place)
              : new NameBinding.Constant(reader.constant(expression, type), type);
        });
  }

  static GivenValue of(Generic parameter, ExpressionReader reader, Place place) {
    Term term;
    if (parameter instanceof Generic.Integral whole) {
      term =
          Term.of(new DataType.Plain(whole.bits().width(), whole.signed()), Node.of(whole.bits()));
    } else if (parameter instanceof Generic.Real real) {
      term = RealValues.term(real::value);
    } else {
      term = StringValues.term(((Generic.Text) parameter).value());
    }
    return new GivenValue(
        place,
        type ->
            type == null
                ? own(reader, term, place)
                : new NameBinding.Constant(reader.convert(term, type, place), type));
  }

  private static NameBinding own(ExpressionReader reader, Term term, Place place) {
    DataType type = term.type();
    if (type instanceof DataType.Array vector && vector.element().equals(DataType.BIT)) {
      type = new DataType.Plain(type.width(), type.signed());
    }
    return new NameBinding.Constant(reader.requireConstant(term.value(), place), type);
  }

  /**
   * The constant or the type that it is.
   *
   * @param type the parameter's, if it is declared with one
   */
  NameBinding bind(@Nullable DataType type) {
    return binder.apply(type);
  }

  /** The value, for a unit in another language. */
  Generic forOthers() {
    if (!(bind(null) instanceof NameBinding.Constant constant)) {
      throw place.unsupported("a type as a parameter of a unit in another language");
    }
    Bits bits = constant.value().twoState().bits();
    if (constant.type().isReal()) {
      return new Generic.Real(RealValues.of(bits, constant.type()));
    }
    return constant.type() instanceof DataType.Characters
        ? new Generic.Text(StringValues.of(bits))
        : new Generic.Integral(bits, constant.type().signed());
  }
}
