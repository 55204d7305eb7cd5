package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pixrom.syntax.DeepStack;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlDeclaration.Broken;
import pixrom.syntax.vhdl.VhdlDeclaration.Configured;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlLexer.Kind;
import pixrom.syntax.vhdl.VhdlStatement.Arm;
import pixrom.syntax.vhdl.VhdlUnit.Architecture;
import pixrom.syntax.vhdl.VhdlUnit.Configuration;
import pixrom.syntax.vhdl.VhdlUnit.Context;
import pixrom.syntax.vhdl.VhdlUnit.Entity;
import pixrom.syntax.vhdl.VhdlUnit.Package;

/** Reads whole VHDL files, and fragments of them. */
public final class VhdlSyntax {
  private final VhdlTokens in;
  private final VhdlDeclarationParser declarations;
  private final VhdlConcurrentParser statements;

  private VhdlSyntax(HdlText text) {
    in = new VhdlTokens(text);
    declarations = new VhdlDeclarationParser(in);
    statements = new VhdlConcurrentParser(in);
  }

  /** Reads a file. A unit with a fault keeps what came before it, and the next unit is read. */
  public static VhdlFile parse(HdlText text) {
    return DeepStack.call(
        () -> {
          VhdlSyntax parser = new VhdlSyntax(text);
          List<VhdlUnit> units = parser.units();
          return new VhdlFile(text, units, parser.in.comments(), parser.in.errors());
        });
  }

  /** Reads a text that is one expression, or refuses it. */
  public static VhdlExpression expression(HdlText text) {
    return fragment(text, parser -> new VhdlExpressionParser(parser.in).expression());
  }

  /** Reads declarations and statements cut out of an architecture, or refuses them. */
  public static Body body(HdlText text) {
    return fragment(text, VhdlSyntax::looseBody);
  }

  /** Reads statements cut out of a process, or refuses them. */
  public static List<VhdlStatement> statements(HdlText text) {
    return fragment(text, parser -> new VhdlStatementParser(parser.in).statements());
  }

  /** Reads the arms of a case with nothing around them, or refuses them. */
  public static List<Arm> arms(HdlText text) {
    return fragment(text, parser -> new VhdlStatementParser(parser.in).arms());
  }

  private static <T> T fragment(HdlText text, Function<VhdlSyntax, T> read) {
    return DeepStack.call(
        () -> {
          VhdlSyntax parser = new VhdlSyntax(text);
          T tree = read.apply(parser);
          if (!parser.in.atEnd()) {
            throw parser.in.expected("nothing more");
          }
          return tree;
        });
  }

  private Body looseBody() {
    Body body = new Body(declarations.declarations(), new ArrayList<>());
    in.accept("begin");
    statements.addAll(body.statements());
    return body;
  }

  private List<VhdlUnit> units() {
    List<VhdlUnit> units = new ArrayList<>();
    while (!in.atEnd()) {
      int start = in.position();
      try {
        List<VhdlDeclaration> context = context();
        if (!in.atEnd()) {
          units.add(unit(context));
        }
      } catch (Refusal error) {
        in.moveTo(Math.max(in.position(), start + 1));
        recover(error);
      }
    }
    return units;
  }

  private List<VhdlDeclaration> context() {
    List<VhdlDeclaration> context = new ArrayList<>();
    while (in.is("library") || in.is("use") || (in.is("context") && !in.is(2, "is"))) {
      declarations.addOne(context);
    }
    return context;
  }

  private VhdlUnit unit(List<VhdlDeclaration> context) {
    if (in.accept("entity")) {
      return entity(context);
    } else if (in.accept("architecture")) {
      return architecture(context);
    } else if (in.accept("package")) {
      return packageUnit(context);
    } else if (in.accept("configuration")) {
      return configuration(context);
    } else if (in.accept("context")) {
      Name name = in.identifier();
      in.expect("is");
      Context unit = new Context(name, context());
      end("context");
      return unit;
    }
    throw in.expected("an entity, an architecture or a package");
  }

  private VhdlUnit entity(List<VhdlDeclaration> context) {
    Name name = in.identifier();
    List<Data> generics = new ArrayList<>();
    List<Data> ports = new ArrayList<>();
    Body body = new Body(new ArrayList<>(), new ArrayList<>());
    try {
      in.expect("is");
      generics.addAll(declarations.generics());
      ports.addAll(declarations.ports());
      declarations.addAll(body.declarations());
      if (in.accept("begin")) {
        statements.addAll(body.statements());
      }
      end("entity");
    } catch (Refusal error) {
      body.declarations().add(new Broken(error.place(), error));
      recover(error);
    }
    return new Entity(name, context, generics, ports, body);
  }

  private VhdlUnit architecture(List<VhdlDeclaration> context) {
    Name name = in.identifier();
    in.expect("of");
    Name entity = entityName();
    Body body = new Body(new ArrayList<>(), new ArrayList<>());
    try {
      in.expect("is");
      declarations.addAll(body.declarations());
      in.expect("begin");
      statements.addAll(body.statements());
      end("architecture");
    } catch (Refusal error) {
      body.statements().add(new VhdlConcurrent.Broken(error.place(), error));
      recover(error);
    }
    return new Architecture(name, context, entity, body);
  }

  private Name entityName() {
    List<Name> parts = in.list(".", in::identifier);
    return parts.get(parts.size() - 1);
  }

  private VhdlUnit packageUnit(List<VhdlDeclaration> context) {
    boolean isBody = in.accept("body");
    Name name = in.identifier();
    List<VhdlDeclaration> items = new ArrayList<>();
    try {
      in.expect("is");
      if (in.is("new") || in.is("generic")) {
        throw in.place().unsupported("a package with generics");
      }
      declarations.addAll(items);
      end("package");
    } catch (Refusal error) {
      items.add(new Broken(error.place(), error));
      recover(error);
    }
    return new Package(name, context, isBody, items);
  }

  private VhdlUnit configuration(List<VhdlDeclaration> context) {
    Name name = in.identifier();
    in.expect("of");
    Name entity = entityName();
    in.expect("is");
    while (in.is("use") || in.is("attribute")) {
      declarations.addOne(context);
    }
    Configured root = declarations.configured();
    end("configuration");
    return new Configuration(name, context, entity, root);
  }

  private void end(String word) {
    in.expect("end");
    in.accept(word);
    in.accept("body");
    in.closeWithName();
  }

  private void recover(Refusal error) {
    in.record(error);
    while (!in.atEnd() && !atUnit()) {
      in.skip();
    }
  }

  private boolean atUnit() {
    boolean named = in.kind(1) == Kind.IDENTIFIER;
    return switch (in.word()) {
      case "library" -> true;
      case "entity" -> named && in.is(2, "is");
      case "architecture", "configuration" -> named && in.is(2, "of");
      case "package" -> in.is(2, "is") || (in.is(1, "body") && in.is(3, "is"));
      default -> false;
    };
  }
}
