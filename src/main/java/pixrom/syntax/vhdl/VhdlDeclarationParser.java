package pixrom.syntax.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlConcurrent.Aspect;
import pixrom.syntax.vhdl.VhdlConcurrent.Binding;
import pixrom.syntax.vhdl.VhdlDeclaration.Alias;
import pixrom.syntax.vhdl.VhdlDeclaration.ArrayType;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeType;
import pixrom.syntax.vhdl.VhdlDeclaration.AttributeValue;
import pixrom.syntax.vhdl.VhdlDeclaration.Broken;
import pixrom.syntax.vhdl.VhdlDeclaration.Code;
import pixrom.syntax.vhdl.VhdlDeclaration.Component;
import pixrom.syntax.vhdl.VhdlDeclaration.Configured;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlDeclaration.EnumType;
import pixrom.syntax.vhdl.VhdlDeclaration.Field;
import pixrom.syntax.vhdl.VhdlDeclaration.FileType;
import pixrom.syntax.vhdl.VhdlDeclaration.Library;
import pixrom.syntax.vhdl.VhdlDeclaration.Mode;
import pixrom.syntax.vhdl.VhdlDeclaration.PhysicalType;
import pixrom.syntax.vhdl.VhdlDeclaration.RangeType;
import pixrom.syntax.vhdl.VhdlDeclaration.RecordType;
import pixrom.syntax.vhdl.VhdlDeclaration.Specification;
import pixrom.syntax.vhdl.VhdlDeclaration.Storage;
import pixrom.syntax.vhdl.VhdlDeclaration.Subprogram;
import pixrom.syntax.vhdl.VhdlDeclaration.Subtype;
import pixrom.syntax.vhdl.VhdlDeclaration.Unit;
import pixrom.syntax.vhdl.VhdlDeclaration.Unsupported;
import pixrom.syntax.vhdl.VhdlDeclaration.Use;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;
import pixrom.syntax.vhdl.VhdlLexer.Kind;

/** Reads declarations. After a faulty one that fits in one sentence, it goes on with the next. */
final class VhdlDeclarationParser {
  private static final Set<String> SENTENCES =
      Set.of("constant signal variable shared file subtype alias attribute use library".split(" "));
  private static final Set<String> COMPOUNDS =
      Set.of("type component function procedure pure impure for group disconnect".split(" "));

  private final VhdlTokens in;
  private final VhdlExpressionParser expressions;

  VhdlDeclarationParser(VhdlTokens in) {
    this.in = in;
    expressions = new VhdlExpressionParser(in);
  }

  boolean atDeclaration() {
    return SENTENCES.contains(in.word()) || COMPOUNDS.contains(in.word());
  }

  List<VhdlDeclaration> declarations() {
    List<VhdlDeclaration> declarations = new ArrayList<>();
    addAll(declarations);
    return declarations;
  }

  /** Adds to a list, so that the caller keeps what came before a fault. */
  void addAll(List<VhdlDeclaration> declarations) {
    while (atDeclaration()) {
      addOne(declarations);
    }
  }

  void addOne(List<VhdlDeclaration> declarations) {
    boolean recoverable = SENTENCES.contains(in.word());
    Place place = in.place();
    try {
      declarations.addAll(declaration());
      in.expect(";");
    } catch (Refusal error) {
      if (!recoverable) {
        throw error;
      }
      in.record(error);
      declarations.add(new Broken(place, error));
      while (!in.accept(";") && !in.atEnd() && !atDeclaration() && !in.is("begin")) {
        in.skip();
      }
    }
  }

  private List<? extends VhdlDeclaration> declaration() {
    Place place = in.place();
    String word = in.take();
    return switch (word) {
      case "constant" -> objects(Storage.CONSTANT);
      case "signal" -> objects(Storage.SIGNAL);
      case "variable" -> objects(Storage.VARIABLE);
      case "shared" -> {
        in.expect("variable");
        yield objects(Storage.SHARED_VARIABLE);
      }
      case "file" -> files();
      case "type" -> List.of(type());
      case "subtype" -> {
        Name name = in.identifier();
        in.expect("is");
        yield List.of(new Subtype(name, expressions.subtype()));
      }
      case "alias" -> List.of(alias());
      case "attribute" -> attribute();
      case "library" -> in.list(",", () -> new Library(in.identifier()));
      case "use", "context" -> in.list(",", () -> new Use(expressions.dottedName()));
      case "component" -> List.of(component());
      case "for" -> List.of(specification());
      case "group", "disconnect" -> throw place.unsupported("a " + word + " declaration");
      case "pure", "impure" -> {
        in.expect("function");
        yield List.of(in.nested(() -> subprogram(true)));
      }
      default -> List.of(in.nested(() -> subprogram(word.equals("function"))));
    };
  }

  private List<Name> namesAndColon() {
    List<Name> names = in.list(",", in::identifier);
    in.expect(":");
    return names;
  }

  private static <T> List<T> each(List<Name> names, Function<Name, T> declare) {
    return names.stream().map(declare).toList();
  }

  private List<Data> objects(Storage storage) {
    List<Name> names = namesAndColon();
    VhdlExpression type = expressions.subtype();
    if (in.is("bus") || in.is("register")) {
      throw in.place().unsupported("a guarded signal");
    }
    VhdlExpression initial = expressions.after(":=");
    return each(names, name -> new Data(name, storage, Mode.INOUT, type, initial));
  }

  private List<Data> files() {
    List<Name> names = namesAndColon();
    VhdlExpression type = expressions.subtype();
    VhdlExpression how = expressions.after("open");
    boolean named = in.accept("is");
    boolean written =
        in.accept("out") || (how instanceof Name kind && !kind.key().equals("read_mode"));
    in.accept("in");
    VhdlExpression path = named ? expressions.expression() : null;
    Mode mode = written ? Mode.OUT : Mode.IN;
    return each(names, name -> new Data(name, Storage.FILE, mode, type, path));
  }

  private VhdlDeclaration type() {
    Name name = in.identifier();
    if (in.is(";")) {
      return new Unsupported(name, "an incomplete type");
    }
    in.expect("is");
    if (in.accept("(")) {
      List<Name> literals = in.list(",", in::designator);
      in.expect(")");
      return new EnumType(name, literals);
    } else if (in.accept("range")) {
      VhdlExpression range = expressions.range();
      return in.accept("units") ? units(name) : new RangeType(name, range);
    } else if (in.accept("array")) {
      List<Association> indices = expressions.associations();
      in.expect("of");
      return new ArrayType(
          name, indices.stream().map(Association::value).toList(), expressions.subtype());
    } else if (in.accept("record")) {
      return record(name);
    } else if (in.accept("file")) {
      in.expect("of");
      return new FileType(name, expressions.subtype());
    } else if (in.accept("access")) {
      expressions.subtype();
      return new Unsupported(name, "an access type");
    } else if (in.accept("protected")) {
      in.accept("body");
      in.nested(this::declarations);
      end("protected");
      in.accept("body");
      skipName();
      return new Unsupported(name, "a protected type");
    }
    throw in.expected("a type's definition");
  }

  private void end(String word) {
    in.expect("end");
    in.accept(word);
    skipName();
  }

  private void skipName() {
    if (in.kind() == Kind.IDENTIFIER || in.kind() == Kind.STRING) {
      in.skip();
    }
  }

  private VhdlDeclaration units(Name name) {
    List<Unit> units = new ArrayList<>();
    do {
      units.add(new Unit(in.identifier(), expressions.after("=")));
      in.expect(";");
    } while (!in.is("end"));
    end("units");
    return new PhysicalType(name, units);
  }

  private VhdlDeclaration record(Name name) {
    List<Field> fields = new ArrayList<>();
    do {
      List<Name> names = namesAndColon();
      VhdlExpression type = expressions.subtype();
      in.expect(";");
      fields.addAll(each(names, field -> new Field(field, type)));
    } while (!in.is("end"));
    end("record");
    return new RecordType(name, fields);
  }

  private VhdlDeclaration alias() {
    Name name = in.designator();
    VhdlExpression type = in.accept(":") ? expressions.subtype() : null;
    in.expect("is");
    return new Alias(name, type, expressions.name());
  }

  private List<? extends VhdlDeclaration> attribute() {
    Name name = in.identifier();
    if (in.accept(":")) {
      return List.of(new AttributeType(name, expressions.subtype()));
    }
    in.expect("of");
    List<Name> owners =
        in.list(
            ",",
            () ->
                in.is("all") || in.is("others")
                    ? new Name(in.place(), in.take())
                    : in.designator());
    in.skipPast(":");
    in.skip();
    in.expect("is");
    VhdlExpression value = expressions.expression();
    return each(owners, owner -> new AttributeValue(name, owner, value));
  }

  private VhdlDeclaration component() {
    Name name = in.identifier();
    in.accept("is");
    Component component = new Component(name, generics(), ports());
    end("component");
    return component;
  }

  List<Data> generics() {
    return clause("generic", Storage.CONSTANT);
  }

  List<Data> ports() {
    return clause("port", Storage.SIGNAL);
  }

  private List<Data> clause(String word, Storage storage) {
    if (!in.accept(word)) {
      return List.of();
    }
    List<Data> items = interfaces(storage);
    in.expect(";");
    return items;
  }

  /** Where no class is usual, as for parameters, the mode decides it. */
  private List<Data> interfaces(@Nullable Storage usual) {
    List<Data> items = new ArrayList<>();
    in.expect("(");
    while (!in.is(")")) {
      items.addAll(interfaceItem(usual));
      if (!in.accept(";")) {
        break;
      }
    }
    in.expect(")");
    return items;
  }

  private List<Data> interfaceItem(@Nullable Storage usual) {
    Storage stated =
        switch (in.word()) {
          case "constant" -> Storage.CONSTANT;
          case "signal" -> Storage.SIGNAL;
          case "variable" -> Storage.VARIABLE;
          case "file" -> Storage.FILE;
          case "type", "function", "procedure", "package" ->
              throw in.place().unsupported("a " + in.word() + " as a generic");
          default -> null;
        };
    if (stated != null) {
      in.skip();
    }
    List<Name> names = namesAndColon();
    Mode mode = mode();
    Storage implied = usual != null ? usual : mode == Mode.IN ? Storage.CONSTANT : Storage.VARIABLE;
    Storage storage = stated != null ? stated : implied;
    VhdlExpression type = expressions.subtype();
    VhdlExpression initial = expressions.after(":=");
    return each(names, name -> new Data(name, storage, mode, type, initial));
  }

  private Mode mode() {
    if (in.accept("out")) {
      return Mode.OUT;
    } else if (in.accept("inout") || in.accept("linkage")) {
      return Mode.INOUT;
    } else if (in.accept("buffer")) {
      return Mode.BUFFER;
    }
    in.accept("in");
    return Mode.IN;
  }

  private VhdlDeclaration subprogram(boolean function) {
    Name name = in.designator();
    if (in.is("generic") || in.is(1, "new")) {
      throw name.place().unsupported("a subprogram with generics");
    }
    in.accept("parameter");
    List<Data> parameters = in.is("(") ? interfaces(null) : List.of();
    VhdlExpression result = null;
    if (function) {
      in.expect("return");
      result = expressions.subtype();
    }
    if (!in.accept("is")) {
      return new Subprogram(name, parameters, result, null);
    }
    List<VhdlDeclaration> declarations = declarations();
    in.expect("begin");
    Code code = new Code(declarations, new VhdlStatementParser(in).statements());
    end(function ? "function" : "procedure");
    return new Subprogram(name, parameters, result, code);
  }

  private VhdlDeclaration specification() {
    List<String> labels = labels();
    VhdlExpression component = expressions.dottedName();
    in.expect("use");
    Binding binding = binding();
    if (in.is(1, "end") && in.is(2, "for")) {
      in.expect(";", "end", "for");
    }
    return new Specification(labels, component, binding, null);
  }

  private List<String> labels() {
    List<String> labels =
        in.list(",", () -> in.is("all") || in.is("others") ? in.take() : in.identifier().key());
    in.expect(":");
    return labels;
  }

  /** A block's configuration, from its {@code for} to its {@code end for;}. */
  Configured configured() {
    in.expect("for");
    Name block = in.identifier();
    if (in.is("(")) {
      throw in.place().unsupported("a configuration of part of a generate statement");
    }
    List<VhdlDeclaration> items = new ArrayList<>();
    while (in.is("use")) {
      addOne(items);
    }
    while (in.is("for")) {
      items.add(in.nested(() -> in.is(2, ":") || in.is(2, ",") ? configuredUse() : configured()));
    }
    in.expect("end", "for", ";");
    return new Configured(block, items);
  }

  private VhdlDeclaration configuredUse() {
    in.expect("for");
    List<String> labels = labels();
    VhdlExpression component = expressions.dottedName();
    Binding binding = null;
    if (in.accept("use")) {
      binding = binding();
      in.expect(";");
    }
    Configured inner = in.is("for") ? configured() : null;
    in.expect("end", "for", ";");
    return new Specification(labels, component, binding, inner);
  }

  /** A unit's name, with the word before it and the maps after it. */
  Binding binding() {
    Place place = in.place();
    if (in.accept("open")) {
      return new Binding(Aspect.OPEN, new Open(place), "", List.of(), List.of());
    }
    Aspect aspect =
        in.accept("entity")
            ? Aspect.ENTITY
            : in.accept("configuration") ? Aspect.CONFIGURATION : Aspect.COMPONENT;
    in.accept("component");
    VhdlExpression name = expressions.dottedName();
    String architecture = "";
    if (in.accept("(")) {
      architecture = in.identifier().key();
      in.expect(")");
    }
    return new Binding(aspect, name, architecture, map("generic"), map("port"));
  }

  private List<Association> map(String word) {
    if (!in.accept(word)) {
      return List.of();
    }
    in.expect("map");
    return expressions.associations();
  }
}
