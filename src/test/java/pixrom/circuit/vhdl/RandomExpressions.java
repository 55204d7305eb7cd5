package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Writes well-typed expressions that no value of their inputs can make a simulator refuse. */
final class RandomExpressions {
  /** The arithmetic packages in use. */
  enum Packages {
    NUMERIC("ieee.numeric_std.all"),
    SYNOPSYS_UNSIGNED("ieee.std_logic_arith.all, ieee.std_logic_unsigned.all"),
    SYNOPSYS_SIGNED("ieee.std_logic_arith.all, ieee.std_logic_signed.all");

    final String clause;

    Packages(String clause) {
      this.clause = clause;
    }
  }

  static final String U = "unsigned";
  static final String S = "signed";
  static final String V = "std_logic_vector";

  /** Further things that can be read: unsigned bytes, and integers from -300 to 300. */
  final List<Supplier<String>> bytes = new ArrayList<>();

  final List<Supplier<String>> integers = new ArrayList<>();

  private final Random random;
  private final boolean numeric;

  RandomExpressions(Random random, Packages packages) {
    this.random = random;
    numeric = packages == Packages.NUMERIC;
  }

  String pick(String choices) {
    String[] all = choices.split(" ");
    return all[random.nextInt(all.length)];
  }

  @SafeVarargs
  final String any(Supplier<String>... choices) {
    return choices[random.nextInt(choices.length)].get();
  }

  int width() {
    return random.nextInt(12) == 0 ? 60 + random.nextInt(12) : 1 + random.nextInt(12);
  }

  String kind() {
    return pick(U + " " + S + " " + V);
  }

  private String numberKind() {
    return numeric ? pick(U + " " + S) : kind();
  }

  String digits(int width) {
    return random
        .ints(width, 0, 2)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String typed(String kind, String text) {
    return kind + "'(" + text + ")";
  }

  private String join(String left, String operators, String right) {
    return left + " " + pick(operators) + " " + right;
  }

  private String leaf(String kind, int width) {
    if (width <= 8 && !bytes.isEmpty() && random.nextInt(3) > 0) {
      int low = random.nextInt(9 - width);
      return "%s(%s(%d downto %d))"
          .formatted(kind, bytes.get(random.nextInt(bytes.size())).get(), low + width - 1, low);
    } else if (width > 96 || random.nextInt(5) == 0) {
      return typed(kind, digits(width));
    }
    int low = random.nextInt(97 - width);
    return "%s(x(%d downto %d))".formatted(kind, low + width - 1, low);
  }

  String vector(String kind, int width, int depth) {
    if (depth <= 0) {
      return leaf(kind, width);
    }
    int d = depth - 1;
    int part = 1 + random.nextInt(width);
    Supplier<String> same = () -> vector(kind, width, d);
    String bitwise = numeric ? kind : V;
    return switch (random.nextInt(kind.equals(V) && numeric ? 5 : 10)) {
      case 0 -> kind + "(" + vector(kind(), width, d) + ")";
      case 1 ->
          kind
              + "("
              + typed(
                  bitwise,
                  join(
                      vector(bitwise, width, d),
                      "and or xor nand nor xnor",
                      any(
                          () -> vector(bitwise, width, d),
                          () -> digits(width),
                          () -> numeric ? bit(d) : digits(width))))
              + ")";
      case 2 -> kind + "(" + typed(bitwise, "not " + vector(bitwise, width, d)) + ")";
      case 3 ->
          part == width
              ? same.get()
              : typed(
                  kind,
                  (part == 1 ? bit(d) : vector(kind, part, d))
                      + " & "
                      + any(() -> vector(kind, width - part, d), () -> digits(width - part)));
      case 4 ->
          numeric
              ? typed(kind, join(same.get(), "sll srl rol ror", "(" + integer(d) + " rem 9)"))
              : same.get();
      default ->
          typed(kind, numeric ? numericResult(kind, width, d) : synopsysResult(kind, width, d));
    };
  }

  private String numericResult(String kind, int width, int d) {
    int part = 1 + random.nextInt(width);
    Supplier<String> same = () -> vector(kind, width, d);
    Supplier<String> number = () -> kind.equals(U) ? natural(d) : integer(d);
    return any(
        () -> join(same.get(), "+ -", vector(kind, part, d)),
        () -> join(vector(kind, part, d), "+ -", same.get()),
        () -> join(same.get(), "+ -", any(number, () -> bit(d), () -> digits(part))),
        () -> join(number.get(), "+ -", same.get()),
        () ->
            part < width
                ? vector(kind, part, d) + " * " + vector(kind, width - part, d)
                : same.get(),
        () -> width % 2 == 0 ? vector(kind, width / 2, d) + " * " + number.get() : same.get(),
        () -> same.get() + " / " + typed(kind, vector(kind, width(), d) + " & '1'"),
        () ->
            width > 1
                ? join(
                    vector(kind, width(), d),
                    "mod rem",
                    typed(kind, vector(kind, width - 1, d) + " & '1'"))
                : same.get(),
        () ->
            width > 5
                ? join(same.get(), "/ mod rem", "(1 + " + natural(d) + " mod 30)")
                : same.get(),
        () -> "resize(" + vector(kind, width(), d) + ", " + width + ")",
        () -> "to_" + kind + "(" + number.get() + ", " + width + ")",
        () ->
            pick("shift_left shift_right rotate_left rotate_right")
                + "("
                + same.get()
                + ", "
                + natural(d)
                + " mod 14)",
        () -> join(same.get(), "sla sra", "(" + integer(d) + " rem 5)"),
        () -> pick("minimum maximum") + "(" + same.get() + ", " + vector(kind, part, d) + ")",
        () -> (kind.equals(S) ? pick("- abs") + " " : "") + same.get());
  }

  /** An operator of std_logic_arith can also give a std_logic_vector. */
  private String synopsysResult(String kind, int width, int d) {
    String from = kind.equals(V) ? kind() : kind;
    int part = 1 + random.nextInt(width);
    Supplier<String> same = () -> vector(from, width, d);
    boolean mixed = !kind.equals(U) && width > 2;
    return any(
        () -> join(same.get(), "+ -", vector(from, part, d)),
        () -> join(same.get(), "+ -", any(() -> integer(d), () -> bit(d))),
        () -> join(integer(d), "+ -", same.get()),
        () -> mixed ? join(vector(U, width - 1, d), "+ -", vector(S, part, d)) : leaf(kind, width),
        () -> mixed ? vector(S, width - 2, d) + " * " + vector(U, 1, d) : leaf(kind, width),
        () ->
            part < width
                ? vector(from, part, d) + " * " + vector(from, width - part, d)
                : leaf(kind, width),
        () ->
            "conv_%s(%s, %d)"
                .formatted(
                    kind,
                    any(() -> integer(d), () -> vector(pick(U + " " + S), width(), d)),
                    width),
        () ->
            pick("shl shr")
                + "("
                + vector(kind, width, d)
                + ", "
                + vector(kind.equals(V) ? V : U, 3, d)
                + ")",
        () -> kind + "(" + pick("ext sxt") + "(" + vector(V, width(), d) + ", " + width + "))");
  }

  String bit(int depth) {
    if (depth <= 0) {
      return "x(" + random.nextInt(96) + ")";
    }
    int d = depth - 1;
    return typed(
        "std_logic",
        any(
            () ->
                join(bit(d), "and or xor nand nor xnor", any(() -> bit(d), () -> pick("'0' '1'"))),
            () -> "not " + bit(d),
            () -> "x(" + integer(d) + " mod 96)",
            () ->
                numeric
                    ? pick("and or xor nand") + " " + vector(kind(), width(), d)
                    : pick("and or xor nor") + "_reduce(" + vector(V, width(), d) + ")",
            () -> numeric ? join(vector(U, 3, d), "?= ?/= ?<", vector(U, 2, d)) : bit(d)));
  }

  String condition(int depth) {
    int d = depth - 1;
    String compare = "= /= < <= > >=";
    String kind = kind();
    String number = numberKind();
    return "("
        + (depth <= 0
            ? bit(0) + " = " + pick("'0' '1'")
            : any(
                () -> join(condition(d), "and or xor nand nor", condition(d)),
                () -> "not " + condition(d),
                () -> join(integer(d), compare, integer(d)),
                () -> bit(d) + " = " + bit(d),
                () ->
                    join(
                        vector(kind, 1 + random.nextInt(4), d),
                        compare,
                        vector(kind, 1 + random.nextInt(4), d)),
                () ->
                    join(
                        vector(number, width(), d),
                        compare,
                        numeric && number.equals(U) ? natural(d) : integer(d)),
                () ->
                    numeric
                        ? "std_match("
                            + vector(kind, 4, d)
                            + ", "
                            + typed(kind, pick("\"1--0\" \"-01-\""))
                            + ")"
                        : join(vector(U, 4, d), compare, vector(S, 3, d))))
        + ")";
  }

  String natural(int depth) {
    return "(abs " + integer(depth) + ")";
  }

  /** Its size is below 4096, so products of two are safe. */
  String integer(int depth) {
    int d = depth - 1;
    if (depth <= 0) {
      return !integers.isEmpty() && random.nextBoolean()
          ? integers.get(random.nextInt(integers.size())).get()
          : random.nextInt(3) == 0 ? "(" + (random.nextInt(80) - 20) + ")" : toInteger(0);
    }
    String divisor = pick("1 2 3 7 8 10 64 (-3) (-4) 1000");
    return "("
        + any(
                () -> toInteger(d),
                () ->
                    "("
                        + join(integer(d), "+ - *", integer(d))
                        + ") "
                        + pick("mod rem")
                        + " "
                        + pick("4096 4000 (-999)"),
                () -> join(integer(d), "+ -", integer(d)) + ") / (2",
                () -> join(integer(d), "/ mod rem", divisor),
                () -> join(integer(d), "/ mod rem", "(2 * (" + integer(d) + " rem 50) + 1)"),
                () -> pick("- abs") + " " + integer(d),
                () -> pick("2 3 (-2)") + " ** (" + integer(d) + " mod 7)",
                () -> "(" + integer(d) + " rem 15) ** " + pick("0 2 3"),
                () -> "boolean'pos(" + condition(d) + ")",
                () ->
                    numeric
                        ? pick("minimum maximum") + "(" + integer(d) + ", " + integer(d) + ")"
                        : integer(d))
            .transform(text -> "(" + text + ")")
        + ")";
  }

  private String toInteger(int depth) {
    return (numeric ? "to" : "conv")
        + "_integer("
        + vector(numberKind(), 1 + random.nextInt(11), depth)
        + ")";
  }
}
