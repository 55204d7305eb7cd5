package pixrom.sim.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import pixrom.sim.wiring.TopPort;

/** The types that VHDL sources declare: what each is made of, and how to spell its zero. */
final class VhdlTypes {
  private static final int MAX_DEPTH = 12;

  /** What follows {@code is} in each type and subtype declaration. */
  private final Map<String, SourceTokens> definitions = new HashMap<>();

  /**
   * @param scopes where a name is declared twice, the earlier scope counts
   */
  VhdlTypes(List<SourceTokens> scopes) {
    for (SourceTokens tokens : scopes) {
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.is(i, "type", "subtype") && tokens.is(i + 2, "is")) {
          String end = tokens.is(i + 3, "record") ? "end" : ";";
          definitions.putIfAbsent(tokens.text(i + 1), tokens.until(i + 3, end));
        }
      }
    }
  }

  /** A type with its library prefix dropped and plain subtype names followed to their meaning. */
  SourceTokens resolve(SourceTokens type) {
    SourceTokens resolved = bare(type);
    for (int depth = 0; depth < MAX_DEPTH && resolved.size() == 1; depth++) {
      SourceTokens definition = definitions.get(resolved.text(0));
      if (definition == null || definition.is(0, "(", "array", "record", "range")) {
        break;
      }
      resolved = bare(definition);
    }
    return resolved;
  }

  private static SourceTokens bare(SourceTokens type) {
    int mark = 0;
    while (type.is(mark + 1, ".")) {
      mark += 2;
    }
    return type.from(mark);
  }

  /** The kind of a resolved type, or of its elements if it is a vector. */
  static TopPort.Kind kind(SourceTokens type) {
    return switch (type.text(0)) {
      case "std_logic",
          "std_ulogic",
          "std_logic_vector",
          "std_ulogic_vector",
          "unsigned",
          "signed" ->
          TopPort.Kind.LOGIC;
      case "bit", "bit_vector" -> TopPort.Kind.BIT;
      case "boolean" -> TopPort.Kind.BOOLEAN;
      case "integer", "natural", "positive" -> TopPort.Kind.INTEGER;
      default -> TopPort.Kind.OTHER;
    };
  }

  static boolean isVector(SourceTokens type) {
    return type.text(0).endsWith("_vector") || type.is(0, "unsigned", "signed");
  }

  /** Whether an object of this type starts as hardware does, with no initial value given. */
  boolean startsAtZero(SourceTokens type) {
    SourceTokens resolved = resolve(type);
    return switch (kind(resolved)) {
      case BIT, BOOLEAN -> true;
      case INTEGER ->
          resolved.size() == 1
              ? !resolved.is(0, "integer")
              : !resolved.is(2, "-") && !resolved.contains("downto");
      case LOGIC -> false;
      case OTHER -> definitions.getOrDefault(resolved.text(0), resolved).is(0, "(");
    };
  }

  /** An expression for the value of this type whose bits are all zero, or the nearest in range. */
  Optional<String> zero(SourceTokens type) {
    return zero(type, 0);
  }

  private Optional<String> zero(SourceTokens type, int depth) {
    SourceTokens resolved = resolve(type);
    return switch (kind(resolved)) {
      case LOGIC, BIT -> Optional.of(isVector(resolved) ? "(others => '0')" : "'0'");
      case BOOLEAN -> Optional.of("false");
      case INTEGER -> Optional.of(integerZero(resolved));
      case OTHER -> depth > MAX_DEPTH ? Optional.empty() : declaredZero(resolved, depth + 1);
    };
  }

  private static String integerZero(SourceTokens type) {
    List<SourceTokens> bounds = type.from(type.find(0, "range") + 1).split("to", "downto");
    if (bounds.size() != 2) {
      return type.is(0, "positive") ? "1" : "0";
    }
    boolean descending = type.contains("downto");
    SourceTokens low = bounds.get(descending ? 1 : 0);
    SourceTokens high = bounds.get(descending ? 0 : 1);
    SourceTokens nearest = high.is(0, "-") ? high : low;
    return low.is(0, "-") && !high.is(0, "-")
        ? "0"
        : nearest.stream().map(SourceToken::text).collect(Collectors.joining(" "));
  }

  private Optional<String> declaredZero(SourceTokens type, int depth) {
    SourceTokens definition = definitions.get(type.text(0));
    if (definition == null) {
      return type.is(0, "real") ? Optional.of("0.0") : Optional.empty();
    }
    int dimensions = definition.inside(1).split(",").size();
    return switch (definition.text(0)) {
      case "(" -> Optional.of(type.text(0) + "'left");
      case "range" -> Optional.of(integerZero(definition));
      case "record" -> recordZero(definition.from(1), depth);
      case "array" ->
          zero(definition.from(definition.find(0, "of") + 1), depth)
              .map(element -> "(others => ".repeat(dimensions) + element + ")".repeat(dimensions));
      default -> zero(definition, depth);
    };
  }

  private Optional<String> recordZero(SourceTokens fields, int depth) {
    StringJoiner aggregate = new StringJoiner(", ", "(", ")");
    for (SourceTokens declaration : fields.split(";")) {
      VhdlObject field = VhdlObject.of(declaration);
      Optional<String> zero = zero(field.type(), depth);
      if (zero.isEmpty()) {
        return zero;
      }
      field.names().forEach(name -> aggregate.add(name.text(0) + " => " + zero.get()));
    }
    return Optional.of(aggregate.toString());
  }
}
