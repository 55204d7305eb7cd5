package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random modules that have a clock, the inputs of {@link #INPUTS}, and many outputs. */
final class RandomVerilog {
  /** A vector. Its left index may be the lower one, and neither need be zero. */
  record Vector(String name, int left, int right, boolean signed) {
    int width() {
      return Math.abs(left - right) + 1;
    }

    int low() {
      return Math.min(left, right);
    }

    String declared() {
      return (signed ? "signed " : "") + "[" + left + ":" + right + "] " + name;
    }
  }

  static final List<Vector> INPUTS =
      List.of(
          new Vector("a", 0, 0, false),
          new Vector("b", 2, 0, false),
          new Vector("c", 3, 0, true),
          new Vector("d", 0, 7, false),
          new Vector("e", 12, 3, true),
          new Vector("f", 31, 0, true),
          new Vector("g", 37, -2, false),
          new Vector("h", 69, 0, true));

  private static final int[] WIDTHS = {1, 2, 3, 5, 8, 13, 16, 31, 32, 33, 64, 65, 90};
  private static final String[] UNARY = "+ - ~ ! & | ^ ~& ~| ~^".split(" ");
  private static final String[] BINARY = "+ - * & | ^ ~^ + - == != < <= > >= && ||".split(" ");

  private final Random random;
  private final StringBuilder body = new StringBuilder();
  private final List<String> outputs = new ArrayList<>();
  private List<Vector> readable = INPUTS;
  private List<Vector> writable = List.of();
  private List<String> extras = List.of();

  /** Whether X may arise. In a condition it would hide behind bits that look defined. */
  private boolean stray;

  private int names;

  RandomVerilog(long seed) {
    random = new Random(seed);
  }

  String module() {
    String inputs =
        INPUTS.stream().map(v -> "input " + v.declared()).collect(Collectors.joining(", "));
    return "module top(input clk, %s,\n%s);\n%sendmodule\n"
        .formatted(inputs, String.join(",\n", outputs), body);
  }

  /** An output that is an expression of the inputs or, so that it is folded, of literals. */
  void addExpression() {
    stray = true;
    extras = List.of();
    readable = random.nextInt(4) == 0 ? List.of() : INPUTS;
    Vector out = vector();
    outputs.add("output reg " + out.declared());
    // In a continuous assignment, Icarus divides a wide value by 1 wrongly.
    body.append(
        "always @(a, b, c, d, e, f, g, h) "
            + out.name
            + " = "
            + expression(1 + random.nextInt(4))
            + ";\n");
  }

  /** A combinational block, with a function that it may call. */
  void addLogic() {
    addFunction();
    List<Vector> regs = registers("");
    readable = INPUTS;
    body.append("always @* begin\n");
    regs.forEach(v -> body.append(v.name + " = " + pick(INPUTS).name + ";\n"));
    readable = concat(INPUTS, regs);
    writable = regs;
    body.append(statement(3, "=") + statement(2, "=") + "end\n");
  }

  /** Registers and a memory under either edge, perhaps with a reset that needs no clock. */
  void addRegisters() {
    addFunction();
    List<Vector> regs = registers(" = " + random.nextInt(1000));
    String memory = "m" + names++;
    body.append("reg [8:0] %1$s [%2$s]; integer %1$s_i;\n".formatted(memory, pick("0:31", "31:0")));
    body.append(
        "initial for (%1$s_i = 0; %1$s_i < 32; %1$s_i = %1$s_i + 1) %1$s[%1$s_i] = %1$s_i * 37;\n"
            .formatted(memory));
    readable = concat(INPUTS, regs);
    writable = regs;
    extras = concat(extras, List.of(memory + "[(%s) & 5'd31]"));
    boolean resets = random.nextInt(3) == 0;
    body.append("always @(" + pick("posedge", "posedge", "negedge") + " clk");
    body.append(resets ? " or posedge a) if (a) " + regs.get(0).name + " <= 5; else" : ")");
    String operator = pick("<=", "<=", "=");
    body.append(" begin\n" + statement(3, operator));
    body.append(
        "if (%s) %s[(%s) & 5'd31]%s %s %s;\n"
            .formatted(
                expression(1), memory, expression(1), pick("", "[5:2]"), operator, expression(2)));
    body.append(statement(2, pick(operator, "<=")) + "end\n");
  }

  private void addFunction() {
    stray = false;
    extras = List.of();
    Vector result = vector();
    Vector argument = vector();
    String name = "f" + result.name;
    body.append("function " + result.declared().replace(result.name, name));
    body.append("(input " + argument.declared() + "); reg " + result.declared() + "; begin\n");
    readable = List.of(argument);
    body.append(result.name + " = " + expression(2) + ";\n");
    readable = List.of(argument, result);
    writable = List.of(result);
    body.append(statement(2, "=") + name + " = " + result.name + "; end endfunction\n");
    extras = List.of(name + "(%s)");
  }

  private List<Vector> registers(String start) {
    List<Vector> regs = List.of(vector(), vector(), vector());
    regs.forEach(v -> outputs.add("output reg " + v.declared() + start));
    return regs;
  }

  private Vector vector() {
    int width = WIDTHS[random.nextInt(WIDTHS.length)];
    int low = random.nextInt(3) == 0 ? random.nextInt(7) : 0;
    int high = low + width - 1;
    boolean rising = random.nextInt(4) == 0;
    return new Vector(
        "v" + names++, rising ? low : high, rising ? high : low, random.nextBoolean());
  }

  private String statement(int depth, String operator) {
    Supplier<String> inner = () -> statement(depth - 1, operator);
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 1 -> "begin if (" + expression(2) + ") " + inner.get() + "end\n";
      case 2 -> "if (" + expression(2) + ") " + inner.get() + "else " + inner.get();
      case 3 -> caseStatement(inner);
      case 4 -> loop(inner);
      case 7 -> table(operator);
      case 5 -> "begin " + inner.get() + inner.get() + "end\n";
      case 6 -> {
        String label = "b" + names++;
        yield "begin : %s %sif (%s) disable %1$s;\n%send\n"
            .formatted(label, inner.get(), expression(1), inner.get());
      }
      default -> target() + " " + operator + " " + expression(2) + ";\n";
    };
  }

  private String caseStatement(Supplier<String> inner) {
    String kind = pick("case", "casez", "casex");
    StringBuilder text = new StringBuilder(kind + " (" + pick(select(), expression(1)) + ")\n");
    for (int arms = 1 + random.nextInt(7); arms > 0; arms--) {
      String wild = "4'b" + digits(4, kind.equals("casex") ? "01x?" : "01?");
      String label = pick(wild, "" + random.nextInt(8), "3'sd5", "1, 2", pick(readable).name);
      text.append(label + ": " + inner.get());
    }
    return text + (random.nextBoolean() ? "default: " + inner.get() : "") + "endcase\n";
  }

  /** Long enough to be taken for a ROM. Labels may repeat, and may leave gaps. */
  private String table(String operator) {
    String target = pick(writable).name;
    StringBuilder text = new StringBuilder("casez (" + select() + ")\n");
    boolean dense = random.nextBoolean();
    for (int arm = 0; arm < 20; arm++) {
      String label = dense ? "" + arm : pick("" + random.nextInt(40), "6'b" + digits(6, "001?"));
      text.append(label + ": " + target + " " + operator + " " + random.nextInt(999) + ";\n");
    }
    return text + pick("", "default: " + statement(0, operator)) + "endcase\n";
  }

  private String loop(Supplier<String> inner) {
    String index = "i" + names++;
    String bound = pick("3", "{(" + expression(1) + ") != 0, 1'b1}");
    List<Vector> outer = readable;
    readable = concat(outer, List.of(new Vector(index, 31, 0, true)));
    String turn = inner.get();
    readable = outer;
    return random.nextInt(4) == 0
        ? "repeat (" + bound + ") " + inner.get()
        : "begin : %1$s_loop integer %1$s; for (%1$s = 0; %1$s < %2$s; %1$s = %1$s + 1) %3$send\n"
            .formatted(index, bound, turn);
  }

  private String target() {
    Vector one = pick(writable);
    Vector other = pick(writable);
    return switch (random.nextInt(6)) {
      case 0 -> one == other ? one.name : "{" + one.name + ", " + other.name + "}";
      case 1 -> select(one, false);
      case 2 -> select(one, true);
      default -> one.name;
    };
  }

  private String expression(int depth) {
    if (depth == 0) {
      return leaf();
    }
    Supplier<String> inner = () -> expression(random.nextInt(depth));
    Supplier<String> closed = () -> "(" + inner.get() + ")";
    return switch (random.nextInt(14)) {
      case 0 -> "(" + pick(UNARY) + closed.get() + ")";
      case 1 -> "(" + inner.get() + " ? " + inner.get() + " : " + inner.get() + ")";
      case 2 -> "{" + sized() + ", " + sized() + pick(" + ", " ^ ", " < ") + sized() + "}";
      case 3 -> "{" + (1 + random.nextInt(3)) + "{" + sized() + "}}";
      case 4 -> pick("$signed(", "$unsigned(") + inner.get() + ")";
      case 5, 6 -> "(" + inner.get() + pick(" << ", " >> ", " >>> ", " <<< ") + amount() + ")";
      case 7 ->
          "("
              + closed.get()
              + pick(" / ", " % ")
              + (stray ? closed.get() : "(" + sized() + " | 2'sd1)")
              + ")";
      case 8 ->
          "(" + sized() + " ** " + pick("2", "3'd5", "{" + closed.get() + " != 0, 1'b1}") + ")";
      case 9 -> extras.isEmpty() ? leaf() : pick(extras).formatted(inner.get());
      default -> inner.get() + " " + pick(BINARY) + " " + inner.get();
    };
  }

  private String amount() {
    return pick("" + random.nextInt(40), select(), "3'sd6");
  }

  private String leaf() {
    return random.nextInt(6) == 0 ? "" + random.nextInt(300) : sized();
  }

  private String sized() {
    if (readable.isEmpty() || random.nextInt(4) == 0) {
      int width = WIDTHS[random.nextInt(WIDTHS.length)];
      return width + pick("'b", "'sb") + digits(1 + random.nextInt(width), "01");
    }
    return random.nextInt(3) == 0 ? select() : pick(readable).name;
  }

  private String select() {
    return readable.isEmpty() ? "3'd" + random.nextInt(8) : select(pick(readable), stray);
  }

  private String select(Vector vector, boolean mayStray) {
    int count = 1 + random.nextInt(Math.min(9, vector.width()));
    int from = vector.low() + random.nextInt(vector.width() - count + 1);
    int to = from + count - 1;
    if (random.nextBoolean()) {
      boolean falls = vector.left >= vector.right;
      return vector.name + "[" + (falls ? to + ":" + from : from + ":" + to) + "]";
    }
    Vector mover = pick(readable);
    String any = mover.name;
    int room = vector.width() - count + 1;
    // Icarus cuts a wider index to 32 bits.
    String step =
        mayStray && mover.width() <= Integer.SIZE
            ? any + " % 9"
            : "$signed({1'b0, {" + any + "} % 8'd" + room + "})";
    String start = "(" + step + ") + " + vector.low();
    return vector.name
        + pick(
            "[" + start + "]",
            "[" + start + " +: " + count + "]",
            "[" + start + " + " + (count - 1) + " -: " + count + "]");
  }

  private String digits(int count, String alphabet) {
    return random
        .ints(count, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
