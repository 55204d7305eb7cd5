package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogItem.Declarator;
import pixrom.syntax.verilog.VerilogItem.Variables;
import pixrom.syntax.verilog.VerilogType.Bounds;

/** Parses types, and the declarations that may stand in a module or in a block alike. */
final class VerilogDeclarationParser {
  private static final Set<String> BUILT_IN =
      VerilogDialect.words(
          "reg logic bit byte shortint int longint integer time real realtime shortreal string");
  private static final Set<String> OTHER_TYPE_STARTS =
      VerilogDialect.words("enum struct union signed unsigned");
  private static final Set<String> DIRECTIONS = VerilogDialect.words("input output inout ref");
  private static final String NET_WORDS =
      "wire tri tri0 tri1 uwire wand wor triand trior trireg supply0 supply1";
  private static final Set<String> NETS = VerilogDialect.words(NET_WORDS);
  private static final Set<String> STORAGE =
      VerilogDialect.words(NET_WORDS + " var const static automatic");
  private static final Set<String> STRENGTHS =
      VerilogDialect.words("supply0 supply1 strong0 strong1 pull0 pull1 weak0 weak1 highz0 highz1");

  private final VerilogTokens tokens;
  private final VerilogExpressionParser expressions;

  VerilogDeclarationParser(VerilogTokens tokens) {
    this.tokens = tokens;
    this.expressions = new VerilogExpressionParser(tokens, this::type);
  }

  VerilogExpressionParser expressions() {
    return expressions;
  }

  static boolean startsType(String word) {
    return BUILT_IN.contains(word) || OTHER_TYPE_STARTS.contains(word);
  }

  boolean atDeclaration() {
    String word = tokens.word();
    return switch (word) {
      case "parameter", "localparam", "specparam", "typedef", "import" -> true;
      default -> atVariables();
    };
  }

  /** Whether a direction, a kind of net or a type comes next. */
  boolean atVariables() {
    String word = tokens.word();
    return DIRECTIONS.contains(word)
        || STORAGE.contains(word)
        || (startsType(word) && !tokens.at(1, "'"))
        || atNamedType();
  }

  /** A name is a type's if another name follows it. */
  boolean atNamedType() {
    return tokens.atName(0) && tokens.atName(tokens.afterBrackets(tokens.at(1, "::") ? 3 : 1));
  }

  /** A declaration with its semicolon. */
  void declaration(List<VerilogItem> out) {
    switch (tokens.word()) {
      case "parameter", "localparam", "specparam" -> {
        Place place = tokens.place();
        boolean local = !tokens.next().text().equals("parameter");
        VerilogType type = parameterType();
        out.add(new VerilogItem.Parameters(place, local, type, tokens.commaList(this::declarator)));
      }
      case "typedef" -> typedef(out);
      case "import" -> {
        tokens.next();
        out.addAll(tokens.commaList(this::imported));
      }
      default -> out.add(variables(() -> tokens.commaList(this::declarator)));
    }
    tokens.expect(";");
  }

  private void typedef(List<VerilogItem> out) {
    Place place = tokens.next().place();
    if (tokens.at(1, ";")) {
      tokens.name();
    } else {
      VerilogType type = tokens.atName(0) ? namedType() : type();
      out.add(new VerilogItem.Typedef(place, type, declarator()));
    }
  }

  private VerilogItem imported() {
    Place place = tokens.place();
    if (tokens.peek().kind() == VerilogToken.Kind.STRING) {
      throw place.unsupported("a function imported from C");
    }
    String from = tokens.name();
    tokens.expect("::");
    return new VerilogItem.Import(place, from, tokens.accept("*") ? "*" : tokens.name());
  }

  VerilogType parameterType() {
    return tokens.at("type")
        ? new VerilogType.BuiltIn(tokens.next().place(), "type", "", List.of())
        : type();
  }

  Variables variables(Supplier<List<Declarator>> declarators) {
    Place place = tokens.place();
    String direction = DIRECTIONS.contains(tokens.word()) ? tokens.next().text() : "";
    String storage = "";
    while (STORAGE.contains(tokens.word())) {
      String word = tokens.next().text();
      if (word.equals(storage) || (NETS.contains(word) && NETS.contains(storage))) {
        throw place.mistake(
            "\"" + word + "\" cannot follow \"" + storage + "\"", "Keep one of them.");
      }
      storage = storage.equals("const") ? storage : word;
    }
    skipStrength();
    VerilogType type = type();
    expressions.skipDelay();
    List<Declarator> names = declarators.get();
    String initFile = tokens.source().remarks().takeInitFile();
    return new Variables(place, direction, storage, type, names, initFile);
  }

  /** Synthesis ignores strengths. One of high impedance would change the logic, so is refused. */
  void skipStrength() {
    if (tokens.at("(") && STRENGTHS.contains(tokens.peek(1).word())) {
      tokens.next();
      do {
        String word = tokens.peek(0).word();
        if (word.startsWith("highz") || !STRENGTHS.contains(word)) {
          throw tokens.place().unsupported("the drive strength " + tokens.peek(0).text());
        }
        tokens.next();
      } while (tokens.accept(","));
      tokens.expect(")");
    }
  }

  /**
   * The ports of a header or the arguments of a subroutine, each in a declaration of its own. What
   * one leaves out, it takes from the one before it.
   */
  List<Variables> portList(String firstDirection) {
    List<Variables> ports = new ArrayList<>();
    do {
      if (tokens.at(")")) {
        break;
      }
      Variables before = ports.isEmpty() ? null : ports.get(ports.size() - 1);
      ports.add(port(before, before == null ? firstDirection : before.direction()));
    } while (tokens.accept(","));
    return ports;
  }

  private Variables port(@Nullable Variables before, String direction) {
    Place place = tokens.place();
    if (tokens.at("interface") || (tokens.atName(0) && tokens.at(1, "."))) {
      VerilogExpression name = new VerilogExpression.Name(place, null, tokens.next().text());
      if (tokens.accept(".")) {
        name = new VerilogExpression.Member(place, name, tokens.name());
      }
      VerilogType type = new VerilogType.Named(place, name, List.of());
      return new Variables(place, direction, "", type, List.of(declarator()), null);
    } else if (before != null && tokens.atName(0) && !atNamedType()) {
      return new Variables(
          place, direction, before.storage(), before.type(), List.of(declarator()), null);
    }
    Variables port = variables(() -> List.of(declarator()));
    return port.direction().isEmpty()
        ? new Variables(place, direction, port.storage(), port.type(), port.names(), null)
        : port;
  }

  Declarator declarator() {
    Place place = tokens.place();
    String name = tokens.name();
    List<Bounds> unpacked = dimensions();
    VerilogExpression value = tokens.accept("=") ? expressions.expression() : null;
    return new Declarator(place, name, unpacked, value);
  }

  /** A type, which may be no words at all. */
  VerilogType type() {
    Place place = tokens.place();
    if (tokens.accept("enum")) {
      VerilogType base = tokens.atName(0) ? namedType() : tokens.nested(this::type);
      tokens.expect("{");
      List<VerilogType.Enumerator> members = tokens.commaList(this::enumerator);
      tokens.expect("}");
      return new VerilogType.Enumeration(place, base, members, dimensions());
    } else if (tokens.at("struct") || tokens.at("union")) {
      return tokens.nested(this::structure);
    } else if (atNamedType()) {
      return namedType();
    }
    String before = signing();
    String keyword = BUILT_IN.contains(tokens.word()) ? tokens.next().text() : "";
    String signing = before.isEmpty() ? signing() : before;
    return new VerilogType.BuiltIn(place, keyword, signing, dimensions());
  }

  private VerilogType namedType() {
    return new VerilogType.Named(tokens.place(), expressions.name(), dimensions());
  }

  private String signing() {
    return tokens.at("signed") || tokens.at("unsigned") ? tokens.next().text() : "";
  }

  private VerilogType.Enumerator enumerator() {
    Declarator member = declarator();
    Bounds run = member.unpacked().isEmpty() ? null : member.unpacked().get(0);
    return new VerilogType.Enumerator(member.place(), member.name(), run, member.value());
  }

  private VerilogType structure() {
    VerilogToken keyword = tokens.next();
    tokens.accept("packed");
    boolean signed = signing().equals("signed");
    tokens.expect("{");
    List<Variables> fields = new ArrayList<>();
    do {
      fields.add(variables(() -> tokens.commaList(this::declarator)));
      tokens.expect(";");
    } while (!tokens.accept("}"));
    return new VerilogType.Structure(
        keyword.place(), keyword.text().equals("union"), signed, fields, dimensions());
  }

  List<Bounds> dimensions() {
    List<Bounds> dimensions = new ArrayList<>();
    while (tokens.at("[")) {
      Place place = tokens.next().place();
      if (tokens.at("$") || tokens.at("*")) {
        throw place.unsupported("a queue or an associative array");
      }
      VerilogExpression left = tokens.at("]") ? null : expressions.expression();
      VerilogExpression right = tokens.accept(":") ? expressions.expression() : null;
      tokens.expect("]");
      dimensions.add(new Bounds(place, left, right));
    }
    return List.copyOf(dimensions);
  }
}
