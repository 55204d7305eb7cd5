package pixrom.circuit.schematic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.circuit.Bits;
import pixrom.circuit.Generic;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.schematic.Schematic;

/** The parameters that are known on a sheet or in a symbol, and the arithmetic on them. */
final class SchematicValues {
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
  private static final Pattern BASED = Pattern.compile("(?i)([bhxo])\"(\\p{XDigit}+)\"");
  private static final int MAX_LENGTH = 1 << 16;

  private final Map<String, Generic> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  SchematicValues copy() {
    SchematicValues copy = new SchematicValues();
    copy.known.putAll(known);
    return copy;
  }

  void put(String name, Generic value) {
    known.put(name, value);
  }

  /** Empty if it was left blank, for the unit's default. */
  Optional<Generic> of(Schematic.Setting setting) {
    String text = setting.value();
    if (text.isEmpty()) {
      return Optional.empty();
    } else if (text.length() > MAX_LENGTH) {
      throw HdlLimits.exceeded(
          setting.place(), MAX_LENGTH, "characters in a parameter", "Shorten it.");
    } else if (known.containsKey(text)) {
      return Optional.ofNullable(known.get(text));
    }
    String type = setting.type();
    boolean signed = type.startsWith("SIGNED");
    if ((type.endsWith("BIN") || type.equals("BIT_STRING")) && text.matches("[01]+")) {
      return Optional.of(new Generic.Integral(digits(text, 1), signed));
    } else if (type.endsWith("HEX") && text.matches("\\p{XDigit}+")) {
      return Optional.of(new Generic.Integral(digits(text, 4), signed));
    } else if (type.equals("STRING")) {
      return Optional.of(new Generic.Text(text.replace("\"", "")));
    }
    return Optional.of(untyped(text, setting.place()));
  }

  private Generic untyped(String text, Place place) {
    Matcher based = BASED.matcher(text);
    if (based.matches()) {
      int each = text.matches("[bB].*") ? 1 : text.matches("[oO].*") ? 3 : 4;
      if (based.group(2).chars().allMatch(digit -> Character.digit(digit, 1 << each) >= 0)) {
        return new Generic.Integral(digits(based.group(2), each), false);
      }
    } else if (text.matches("(?i)'[01]'|true|false")) {
      return new Generic.Integral(Bits.of(text.matches("(?i)'1'|true")), false);
    } else if (text.matches("-?\\d+\\.\\d+([eE][-+]?\\d+)?")) {
      return new Generic.Real(Double.parseDouble(text));
    } else if (text.startsWith("A(")) {
      return array(text, place);
    }
    return number(text).map(Generic::of).orElse(new Generic.Text(text.replace("\"", "")));
  }

  /** As {@code A(1,2,3)}, with the first element highest. */
  private Generic array(String text, Place place) {
    List<Node> parts = new ArrayList<>();
    for (String element : text.replace("A(", "").replace(")", "").split(",", -1)) {
      if (!(untyped(element.strip(), place) instanceof Generic.Integral part)) {
        throw place.unsupported("an array parameter that holds " + element);
      }
      parts.add(Node.of(part.bits()));
    }
    return new Generic.Integral(Node.concat(parts).bits(), false);
  }

  private static Bits digits(String digits, int bitsEach) {
    return Bits.of(digits.length() * bitsEach, new BigInteger(digits, 1 << bitsEach));
  }

  /** Empty if it is not whole-number arithmetic on what is known. */
  Optional<Long> number(String expression) {
    Deque<String> tokens = new ArrayDeque<>();
    TOKEN
        .matcher(expression)
        .results()
        .forEach(token -> tokens.add(token.group().toUpperCase(Locale.ROOT)));
    try {
      long value = sum(tokens);
      return tokens.isEmpty() ? Optional.of(value) : Optional.empty();
    } catch (ArithmeticException | NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  private long sum(Deque<String> tokens) {
    long value = product(tokens);
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      value = Math.addExact(value, tokens.pop().equals("+") ? product(tokens) : -product(tokens));
    }
    return value;
  }

  private long product(Deque<String> tokens) {
    long value = atom(tokens);
    while (!tokens.isEmpty() && Set.of("*", "/", "DIV", "MOD").contains(tokens.peek())) {
      value =
          switch (tokens.pop()) {
            case "*" -> Math.multiplyExact(value, atom(tokens));
            case "MOD" -> value % atom(tokens);
            default -> value / atom(tokens);
          };
    }
    return value;
  }

  private long atom(Deque<String> tokens) {
    String token = tokens.isEmpty() ? "" : tokens.pop();
    long value;
    if (token.equals("(")) {
      value = sum(tokens);
      if (!")".equals(tokens.poll())) {
        throw new NumberFormatException();
      }
    } else if (token.equals("-")) {
      value = -atom(tokens);
    } else if (token.equals("LOG2")) {
      value = BigInteger.valueOf(atom(tokens) - 1).bitLength();
    } else if (known.get(token) instanceof Generic.Integral given) {
      value = given.signed() ? given.bits().toSignedLong() : given.bits().toLong();
    } else {
      value = Long.parseLong(token);
    }
    if ("^".equals(tokens.peek())) {
      tokens.pop();
      value =
          BigInteger.valueOf(value).pow((int) Math.min(atom(tokens), Long.SIZE)).longValueExact();
    }
    return value;
  }
}
