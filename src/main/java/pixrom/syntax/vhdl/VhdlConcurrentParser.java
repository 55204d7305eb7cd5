package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlConcurrent.Alternative;
import pixrom.syntax.vhdl.VhdlConcurrent.Block;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlConcurrent.ChosenGenerate;
import pixrom.syntax.vhdl.VhdlConcurrent.ForGenerate;
import pixrom.syntax.vhdl.VhdlConcurrent.Instance;
import pixrom.syntax.vhdl.VhdlConcurrent.Process;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Others;
import pixrom.syntax.vhdl.VhdlLexer.Kind;

/** Reads the statements of architectures. */
final class VhdlConcurrentParser {
  private static final Set<String> ENDINGS = Set.of("end", "else", "elsif", "when");

  private final VhdlTokens in;
  private final VhdlExpressionParser expressions;
  private final VhdlStatementParser statements;
  private final VhdlDeclarationParser declarations;

  VhdlConcurrentParser(VhdlTokens in) {
    this.in = in;
    expressions = new VhdlExpressionParser(in);
    statements = new VhdlStatementParser(in);
    declarations = new VhdlDeclarationParser(in);
  }

  /** Adds to a list, so that the caller keeps what came before a fault. */
  void addAll(List<VhdlConcurrent> list) {
    while (!ENDINGS.contains(in.word()) && !in.atEnd()) {
      list.add(in.nested(this::statement));
    }
  }

  VhdlConcurrent statement() {
    Name label = null;
    if (in.kind() == Kind.IDENTIFIER && in.is(1, ":")) {
      label = in.identifier();
      in.skip();
    }
    in.accept("postponed");
    return switch (in.word()) {
      case "process" -> process(label);
      case "block" -> block(required(label));
      case "for" -> forGenerate(required(label));
      case "if" -> ifGenerate(required(label));
      case "case" -> caseGenerate(required(label));
      case "entity", "component", "configuration" -> instance(required(label));
      default ->
          label != null && atInstance()
              ? instance(label)
              : new Process(in.place(), label, all(), List.of(), statements.statement(""));
    };
  }

  private List<VhdlExpression> all() {
    return List.of(new Name(in.place(), "all"));
  }

  private Name required(@Nullable Name label) {
    if (label == null) {
      throw in.place()
          .mistake(
              "this \"" + in.word() + "\" is outside a process and has no label",
              "Move it into a process, or give it a label if it is meant to stand here.");
    }
    return label;
  }

  private boolean atInstance() {
    int ahead = 1;
    while (in.is(ahead, ".")) {
      ahead += 2;
    }
    return in.is(ahead, "port") || in.is(ahead, "generic") || in.is(ahead, ";");
  }

  private VhdlConcurrent instance(Name label) {
    Instance instance = new Instance(label.place(), label, declarations.binding());
    in.expect(";");
    return instance;
  }

  private VhdlConcurrent process(@Nullable Name label) {
    Place place = in.place();
    in.skip();
    List<VhdlExpression> sensitivity = List.of();
    if (in.accept("(")) {
      sensitivity = in.accept("all") ? all() : in.list(",", expressions::name);
      in.expect(")");
    }
    in.accept("is");
    List<VhdlDeclaration> locals = declarations.declarations();
    in.expect("begin");
    List<VhdlStatement> body = statements.statements();
    in.expect("end");
    in.accept("postponed");
    in.expect("process");
    in.closeWithName();
    return new Process(place, label, sensitivity, locals, body);
  }

  private VhdlConcurrent block(Name label) {
    in.skip();
    if (in.is("(")) {
      throw in.place().unsupported("a guarded block");
    }
    in.accept("is");
    if (in.is("generic") || in.is("port")) {
      throw in.place().unsupported("a block with its own generics or ports");
    }
    Body body = body();
    end("block");
    return new Block(label.place(), label, body);
  }

  private void end(String word) {
    in.expect("end", word);
    in.closeWithName();
  }

  private Body body() {
    Body body = new Body(declarations.declarations(), new ArrayList<>());
    in.accept("begin");
    addAll(body.statements());
    if (in.is("end") && !in.is(1, "generate") && !in.is(1, "block")) {
      in.skip();
      in.closeWithName();
    }
    return body;
  }

  private VhdlConcurrent forGenerate(Name label) {
    in.skip();
    Name variable = in.identifier();
    in.expect("in");
    VhdlExpression range = expressions.range();
    in.expect("generate");
    Body body = body();
    end("generate");
    return new ForGenerate(label.place(), label, variable, range, body);
  }

  private VhdlConcurrent ifGenerate(Name label) {
    List<Alternative> alternatives = new ArrayList<>();
    do {
      boolean last = in.take().equals("else");
      skipAlternativeLabel();
      VhdlExpression condition = last ? new Others(in.place()) : expressions.expression();
      in.expect("generate");
      alternatives.add(new Alternative(List.of(condition), body()));
    } while (in.is("elsif") || in.is("else"));
    end("generate");
    return new ChosenGenerate(label.place(), label, null, alternatives);
  }

  private VhdlConcurrent caseGenerate(Name label) {
    in.skip();
    VhdlExpression subject = expressions.expression();
    in.expect("generate");
    List<Alternative> alternatives = new ArrayList<>();
    while (in.accept("when")) {
      skipAlternativeLabel();
      List<VhdlExpression> choices = expressions.choices();
      in.expect("=>");
      alternatives.add(new Alternative(choices, body()));
    }
    end("generate");
    return new ChosenGenerate(label.place(), label, subject, alternatives);
  }

  private void skipAlternativeLabel() {
    if (in.is(1, ":")) {
      in.identifier();
      in.skip();
    }
  }
}
