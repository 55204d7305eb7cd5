package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/**
 * Reads whatever can be read of a text that is no whole VHDL file: declarations, ports, statements
 * of both kinds and the arms of a case, in any order and between anything else.
 */
public final class VhdlScraps {
  /** What arms that have no case around them are taken to choose by. */
  public static final String SELECTOR = "address";

  private static final int MOST_FAILURES = 200;
  private static final Set<String> SEQUENTIAL = Set.of("case", "if", "return");
  private static final Set<String> CONCURRENT = Set.of("process", "with");

  /** The pieces as one body, and why the others could not be read. */
  public record Found(Body body, List<VhdlFile.Comment> comments, List<Refusal> errors) {}

  private final VhdlTokens in;
  private final VhdlDeclarationParser declarations;
  private final Body body = new Body(new ArrayList<>(), new ArrayList<>());
  private final List<Refusal> errors = new ArrayList<>();

  private VhdlScraps(HdlText text) {
    in = new VhdlTokens(text);
    declarations = new VhdlDeclarationParser(in);
  }

  public static Found read(HdlText text) {
    return DeepStack.call(() -> new VhdlScraps(text).all());
  }

  private Found all() {
    while (!in.atEnd() && errors.size() < MOST_FAILURES) {
      int start = in.position();
      try {
        piece();
      } catch (Refusal error) {
        errors.add(error);
        if (in.atEnd() && resumeAtArms(start)) {
          continue;
        }
        // The rest of a case that could not be read must not pass for a case of its own.
        in.moveTo(Math.max(start + 1, in.position()));
        while (!in.atEnd() && !in.is("end") && !in.is("begin") && !declarations.atDeclaration()) {
          in.skip();
        }
      }
    }
    return new Found(body, in.comments(), errors);
  }

  /** A case that is cut off after an arm still has its arms. */
  private boolean resumeAtArms(int start) {
    int end = in.position();
    in.moveTo(start);
    boolean found = in.is("case");
    while (found && !in.is("when") && !in.atEnd()) {
      in.skip();
    }
    in.moveTo(found ? in.position() : end);
    return found;
  }

  private void piece() {
    Place place = in.place();
    if (in.is("end")) {
      in.skip();
      in.skip();
    } else if (in.is("generic") && in.is(1, "(")) {
      body.declarations().addAll(declarations.generics());
    } else if (in.is("port") && in.is(1, "(")) {
      body.declarations().addAll(declarations.ports());
    } else if (declarations.atDeclaration() && !in.is("for")) {
      declarations.addOne(body.declarations());
    } else if (in.is("when")) {
      Name selector = new Name(place, SELECTOR);
      process(
          place,
          List.of(
              new VhdlStatement.Case(place, selector, false, new VhdlStatementParser(in).arms())));
    } else if (SEQUENTIAL.contains(in.word())) {
      process(place, new VhdlStatementParser(in).statement(""));
    } else if (CONCURRENT.contains(in.word()) || isAssignment()) {
      body.statements().add(new VhdlConcurrentParser(in).statement());
    } else {
      in.skip();
    }
  }

  private boolean isAssignment() {
    return in.kind() == VhdlLexer.Kind.IDENTIFIER
        && (in.is(1, "<=") || (in.is(1, "(") && in.is(4, "<=")));
  }

  private void process(Place place, List<VhdlStatement> statements) {
    List<VhdlExpression> all = List.of(new Name(place, "all"));
    body.statements().add(new VhdlConcurrent.Process(place, null, all, List.of(), statements));
  }
}
