package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlLexer.Kind;
import pixrom.syntax.vhdl.VhdlStatement.Arm;
import pixrom.syntax.vhdl.VhdlStatement.Assign;
import pixrom.syntax.vhdl.VhdlStatement.Branch;
import pixrom.syntax.vhdl.VhdlStatement.Call;
import pixrom.syntax.vhdl.VhdlStatement.Case;
import pixrom.syntax.vhdl.VhdlStatement.For;
import pixrom.syntax.vhdl.VhdlStatement.If;
import pixrom.syntax.vhdl.VhdlStatement.Leave;
import pixrom.syntax.vhdl.VhdlStatement.Report;
import pixrom.syntax.vhdl.VhdlStatement.Return;
import pixrom.syntax.vhdl.VhdlStatement.Unsupported;
import pixrom.syntax.vhdl.VhdlStatement.Wait;
import pixrom.syntax.vhdl.VhdlStatement.While;

/** Reads the statements of processes and subprograms. */
final class VhdlStatementParser {
  private final VhdlTokens in;
  private final VhdlExpressionParser expressions;

  VhdlStatementParser(VhdlTokens in) {
    this.in = in;
    expressions = new VhdlExpressionParser(in);
  }

  /** Reads up to the word that ends or divides the enclosing construct. */
  List<VhdlStatement> statements() {
    List<VhdlStatement> statements = new ArrayList<>();
    while (!in.is("end") && !in.is("else") && !in.is("elsif") && !in.is("when") && !in.atEnd()) {
      String label = "";
      if (in.kind() == Kind.IDENTIFIER && in.is(1, ":")) {
        label = in.take();
        in.skip();
      }
      statements.addAll(statement(label));
    }
    return List.copyOf(statements);
  }

  /** One statement, or none where it does nothing. */
  List<VhdlStatement> statement(String label) {
    Place place = in.place();
    List<VhdlStatement> statement =
        switch (in.word()) {
          case "if" -> List.of(in.nested(this::conditional));
          case "case" -> List.of(in.nested(this::selection));
          case "for", "while", "loop" -> List.of(in.nested(() -> loop(label)));
          case "exit", "next" -> List.of(leave());
          case "wait" -> List.of(waiting());
          case "assert", "report" -> List.of(report());
          case "with" -> List.of(selectedAssignment());
          case "return" -> {
            in.skip();
            yield List.of(new Return(place, in.is(";") ? null : expressions.expression()));
          }
          case "null" -> {
            in.skip();
            yield List.of();
          }
          default -> assignmentOrCall();
        };
    in.expect(";");
    return statement;
  }

  private void end(String word) {
    in.expect("end", word);
    in.accept("?");
    if (in.kind() == Kind.IDENTIFIER) {
      in.skip();
    }
  }

  private VhdlStatement conditional() {
    Place place = in.place();
    in.skip();
    List<Branch> branches =
        in.list(
            "elsif",
            () -> {
              VhdlExpression condition = expressions.expression();
              in.expect("then");
              return new Branch(condition, statements());
            });
    List<VhdlStatement> otherwise = in.accept("else") ? statements() : List.of();
    end("if");
    return new If(place, branches, otherwise);
  }

  private VhdlStatement selection() {
    Place place = in.place();
    in.skip();
    boolean matching = in.accept("?");
    VhdlExpression subject = expressions.expression();
    in.expect("is");
    List<Arm> arms = arms();
    end("case");
    return new Case(place, subject, matching, arms);
  }

  List<Arm> arms() {
    in.expect("when");
    return in.list(
        "when",
        () -> {
          List<VhdlExpression> choices = expressions.choices();
          in.expect("=>");
          return new Arm(choices, statements());
        });
  }

  private VhdlStatement loop(String label) {
    Place place = in.place();
    if (in.accept("for")) {
      Name variable = in.identifier();
      in.expect("in");
      return new For(place, label, variable, expressions.range(), loopBody());
    }
    return new While(place, label, expressions.after("while"), loopBody());
  }

  private List<VhdlStatement> loopBody() {
    in.expect("loop");
    List<VhdlStatement> body = statements();
    end("loop");
    return body;
  }

  private VhdlStatement leave() {
    Place place = in.place();
    boolean wholeLoop = in.take().equals("exit");
    VhdlStatement leave =
        new Leave(place, wholeLoop, in.kind() == Kind.IDENTIFIER ? in.take() : "");
    VhdlExpression condition = expressions.after("when");
    return condition == null
        ? leave
        : new If(place, List.of(new Branch(condition, List.of(leave))), List.of());
  }

  private VhdlStatement waiting() {
    Place place = in.place();
    in.skip();
    List<VhdlExpression> on = in.accept("on") ? in.list(",", expressions::name) : List.of();
    return new Wait(place, on, expressions.after("until"), expressions.after("for"));
  }

  private VhdlStatement report() {
    return new Report(
        in.place(),
        expressions.after("assert"),
        expressions.after("report"),
        expressions.after("severity"));
  }

  private VhdlExpression target() {
    if (in.kind() != Kind.IDENTIFIER && !in.is("(") && !in.is("<<")) {
      throw in.expected("a statement");
    }
    return in.is("(") ? expressions.parenthesised() : expressions.name();
  }

  private List<VhdlStatement> assignmentOrCall() {
    VhdlExpression target = target();
    if (in.is(";")) {
      return List.of(new Call(target.place(), target));
    }
    boolean signal = assignmentSign();
    List<Branch> branches = new ArrayList<>();
    List<VhdlStatement> value = waveform(target, signal);
    while (in.accept("when")) {
      branches.add(new Branch(expressions.expression(), value));
      value = in.accept("else") ? waveform(target, signal) : List.of();
    }
    return branches.isEmpty() ? value : List.of(new If(target.place(), branches, value));
  }

  private VhdlStatement selectedAssignment() {
    Place place = in.place();
    in.skip();
    VhdlExpression subject = expressions.expression();
    in.expect("select");
    boolean matching = in.accept("?");
    VhdlExpression target = target();
    boolean signal = assignmentSign();
    List<Arm> arms =
        in.list(
            ",",
            () -> {
              List<VhdlStatement> value = waveform(target, signal);
              in.expect("when");
              return new Arm(expressions.choices(), value);
            });
    return new Case(place, subject, matching, arms);
  }

  /** Whether a signal is assigned. Delays mean nothing in hardware, so their kind is dropped. */
  private boolean assignmentSign() {
    if (in.accept(":=")) {
      return false;
    } else if (!in.accept("<=")) {
      throw in.expected("\"<=\" or \":=\"");
    } else if (in.is("guarded")) {
      throw in.place().unsupported("a guarded assignment");
    }
    in.accept("transport");
    expressions.after("reject");
    in.accept("inertial");
    return true;
  }

  private List<VhdlStatement> waveform(VhdlExpression target, boolean signal) {
    if (in.accept("unaffected")) {
      return List.of();
    }
    Place place = in.place();
    List<VhdlExpression> values =
        in.list(
            ",",
            () -> {
              VhdlExpression value = expressions.expression();
              expressions.after("after");
              return value;
            });
    return List.of(
        values.size() == 1
            ? new Assign(place, target, signal, values.get(0))
            : new Unsupported(place, "a waveform of several values"));
  }
}
