package pixrom.circuit.verilog;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Location;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Procedure;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.AssignmentPattern;
import pixrom.syntax.verilog.VerilogExpression.Name;
import pixrom.syntax.verilog.VerilogNumber;
import pixrom.syntax.verilog.VerilogType;

/** Works out expressions, with the names of one scope and the variables of one process. */
final class ExpressionReader {
  private final VerilogScope scope;
  private final Procedure procedure;

  ExpressionReader(VerilogScope scope, Procedure procedure) {
    this.scope = scope;
    this.procedure = procedure;
  }

  VerilogScope scope() {
    return scope;
  }

  Procedure procedure() {
    return procedure;
  }

  TypeReader types() {
    return new TypeReader(this);
  }

  ExpressionReader in(VerilogScope other) {
    return new ExpressionReader(other, procedure);
  }

  Term term(VerilogExpression expression) {
    if (expression instanceof VerilogExpression.Literal literal) {
      return literal(literal.number());
    } else if (expression instanceof Name name) {
      NameBinding binding = scope.find(name);
      return binding == null ? undeclared(name) : named(binding, name);
    } else if (expression instanceof VerilogExpression.Binary binary) {
      return new OperatorRules(this).binary(binary);
    } else if (expression instanceof VerilogExpression.Unary unary) {
      return new OperatorRules(this).unary(unary);
    } else if (expression instanceof VerilogExpression.Conditional choice) {
      return new OperatorRules(this).conditional(choice);
    } else if (expression instanceof VerilogExpression.Index index) {
      return new PartSelects(this).element(index);
    } else if (expression instanceof VerilogExpression.Slice slice) {
      return new PartSelects(this).slice(slice);
    } else if (expression instanceof VerilogExpression.Member member) {
      NameBinding inner = binding(member);
      return inner != null ? named(inner, member) : new PartSelects(this).field(member);
    } else if (expression instanceof VerilogExpression.Concatenation whole) {
      return new BraceValues(this).concatenation(whole.parts(), whole.place());
    } else if (expression instanceof VerilogExpression.Replication copies) {
      return new BraceValues(this).replication(copies);
    }
    return rarerTerm(expression);
  }

  private Term rarerTerm(VerilogExpression expression) {
    if (expression instanceof VerilogExpression.RealLiteral real) {
      return RealValues.term(real::value);
    } else if (expression instanceof VerilogExpression.StringLiteral text) {
      return StringValues.term(text.value());
    } else if (expression instanceof VerilogExpression.Call call) {
      return RoutineCall.term(this, call);
    } else if (expression instanceof VerilogExpression.SystemCall call) {
      return new SystemFunctions(this, call).term();
    } else if (expression instanceof VerilogExpression.Cast cast) {
      return cast(cast);
    } else if (expression instanceof VerilogExpression.Streaming stream) {
      return new BraceValues(this).streaming(stream);
    } else if (expression instanceof VerilogExpression.Inside inside) {
      Term value = term(inside.value());
      OperatorRules rules = new OperatorRules(this);
      return Term.bit(
          () ->
              Node.reduce(
                  inside.set().stream().map(m -> rules.isAmong(value, m)).toList(), Node::or));
    } else if (expression instanceof AssignmentPattern) {
      throw expression
          .place()
          .mistake("this pattern's type is not known", "Write the type before its apostrophe.");
    }
    throw notAValue(expression);
  }

  private static Refusal notAValue(VerilogExpression expression) {
    return expression
        .place()
        .mistake(
            PartSelects.rootName(expression) + " is not a value", "Name a signal or a constant.");
  }

  /** As {@link #term}, with the type that a pattern is to have. */
  Term termLike(VerilogExpression expression, DataType type) {
    return expression instanceof AssignmentPattern
        ? Term.selfSized(type, () -> assigned(expression, type))
        : term(expression);
  }

  private static Term literal(VerilogNumber number) {
    Node value = FourStates.node(number);
    DataType type = new DataType.Plain(number.width(), number.signed());
    return number.fills()
        ? Term.inContext(
            type, (width, signed) -> Node.concat(value.sign().repeat(width - value.width()), value))
        : Term.of(type, value);
  }

  /** Quartus reads a name that nothing declares as a wire that nothing drives. */
  private Term undeclared(Name name) {
    if (name.inPackage() != null || !scope.allowsUndeclared()) {
      throw scope.notDeclared(name);
    }
    scope.tolerate(name.place(), name.name() + " is not declared, so nothing drives it");
    Signal net = Signal.hidden(name.name(), 1, name.place());
    scope.session().implicitNets().add(net);
    return Term.of(DataType.BIT, net.read());
  }

  private Term named(NameBinding binding, VerilogExpression name) {
    if (binding instanceof NameBinding.Variable variable) {
      Node fixed = variable.fixed();
      if (fixed != null) {
        return Term.of(variable.type(), fixed);
      } else if (!variable.signal().name().isEmpty()) {
        scope.session().named().add(variable.signal());
      }
      return Term.stored(variable.type(), stray -> Location.of(variable.signal()), procedure);
    } else if (binding instanceof NameBinding.Constant constant) {
      return Term.of(constant.type(), constant.value());
    } else if (binding instanceof NameBinding.Routine) {
      return RoutineCall.term(this, new VerilogExpression.Call(name.place(), name, List.of()));
    }
    throw notAValue(name);
  }

  /** What a plain or a hierarchical name stands for. Null if it is not a declared one. */
  @Nullable NameBinding binding(VerilogExpression expression) {
    if (expression instanceof Name name) {
      return scope.find(name);
    } else if (expression instanceof VerilogExpression.Member member
        && owner(member) instanceof NameBinding.Inner inner) {
      NameBinding found = inner.scope().own(member.name());
      if (found == null) {
        throw member
            .place()
            .mistake(
                PartSelects.rootName(member) + " holds no Verilog name " + member.name(),
                "Correct its spelling, or bring it out through a port.");
      }
      return found;
    } else if (expression instanceof VerilogExpression.Index index
        && binding(index.owner()) instanceof NameBinding.Family family) {
      int which = integer(index.index());
      VerilogScope found = family.members().get(which);
      if (found == null) {
        throw index
            .place()
            .mistake(PartSelects.rootName(index) + " has no part " + which, "Check the index.");
      }
      return new NameBinding.Inner(found);
    }
    return null;
  }

  private @Nullable NameBinding owner(VerilogExpression.Member member) {
    NameBinding declared = binding(member.owner());
    return declared == null && member.owner() instanceof Name name
        ? scope.session().constantsOf(name.name(), member.name())
        : declared;
  }

  private Term cast(VerilogExpression.Cast cast) {
    VerilogExpression operand = cast.operand();
    if (cast.target() instanceof VerilogExpression.TypeOperand written
        && written.type() instanceof VerilogType.BuiltIn type
        && type.keyword().isEmpty()) {
      return withSign(term(operand), type.signing().equals("signed"));
    }
    DataType named = types().named(cast.target());
    if (named != null) {
      return Term.selfSized(named, () -> assigned(operand, named));
    }
    int width = HdlLimits.checkWidth(integer(cast.target()), cast.place());
    if (width == 0) {
      throw cast.place().mistake("this casts to no bits", "Give it a width of 1 or more.");
    }
    Term value = term(operand);
    DataType type = new DataType.Plain(width, value.signed() || value.type().isReal());
    return Term.selfSized(type, () -> convert(value, type, cast.place()));
  }

  static Term withSign(Term term, boolean signed) {
    return Term.selfSized(new DataType.Plain(term.width(), signed), term::value);
  }

  /** The value that an assignment to something of a type gives it. */
  Node assigned(VerilogExpression expression, DataType type) {
    Node aggregate = new BraceValues(this).assigned(expression, type);
    return aggregate != null ? aggregate : convert(term(expression), type, expression.place());
  }

  Node convert(Term term, DataType type, Place place) {
    spendOn(type.width(), place);
    if (term.type().isReal() == type.isReal() && !StringValues.isDynamic(type)) {
      return type.isUnpacked() && term.type().isUnpacked()
          ? new BraceValues(this).copy(term, type, place)
          : term.fitted(type.width());
    } else if (type.isReal()) {
      return RealValues.node(RealValues.of(term, place));
    } else if (term.type().isReal()) {
      return Node.of(
          type.width(), RealValues.whole(RealValues.of(term, place), RoundingMode.HALF_UP));
    }
    return StringValues.dynamic(term.value(), place);
  }

  /** Counts the work on a wide value, so that no loop over one can take very long. */
  void spendOn(int width, Place place) {
    if (width >= Long.SIZE * Byte.SIZE) {
      scope.circuit().spend(width / (Long.SIZE * Byte.SIZE), place);
    }
  }

  /** One bit. */
  Node condition(VerilogExpression expression) {
    return OperatorRules.truth(term(expression), expression.place());
  }

  /** The value of a constant expression, which may hold X and Z. */
  Node constant(VerilogExpression expression, DataType type) {
    return requireConstant(assigned(expression, type), expression.place());
  }

  Node requireConstant(Node value, Place place) {
    Node rest = value.twoState();
    if (rest.isConstant()) {
      return value;
    }
    while (rest.arity() > 0) {
      rest =
          rest.inputs().stream()
              .filter(input -> !input.isConstant())
              .findFirst()
              .orElse(Node.FALSE);
    }
    String name = rest.op() == Op.READ ? rest.signal().name() : "a signal";
    if (rest.op() == Op.READ && scope.session().implicitNets().contains(rest.signal())) {
      throw scope.notDeclared(new Name(rest.signal().place(), null, name));
    }
    throw place.mistake(
        "this must be a constant, but it depends on " + name,
        "Use a parameter. For a part select that moves, write [start +: width].");
  }

  boolean holds(VerilogExpression expression) {
    return !requireConstant(condition(expression), expression.place()).twoState().isZero();
  }

  /** The value of a constant expression that is a bound or a count. */
  int integer(VerilogExpression expression) {
    Term term = term(expression);
    Place place = expression.place();
    if (term.type().isReal()) {
      return (int) Math.round(RealValues.of(term, place));
    }
    Bits bits = requireConstant(term.value(), place).twoState().bits();
    // Tools read an unsigned 32-bit bound such as 4'd0 - 1 as negative.
    BigInteger value =
        term.signed() || bits.width() == Integer.SIZE ? bits.signed() : bits.unsigned();
    if (value.bitLength() >= Integer.SIZE) {
      throw HdlLimits.exceeded(place, Integer.MAX_VALUE, "in a bound or a count", "Check it.");
    }
    return value.intValue();
  }
}
