package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a design of many independent blocks, each with an output of its own. */
final class RandomVhdl {
  private static final String TYPES =
      """
      subtype byte is unsigned(7 downto 0);
      subtype small is integer range -300 to 300;
      type mood is (calm, keen, wild);
      type bytes is array (natural range <>) of byte;
      type grid is array (1 to 3, 4 downto 0) of small;
      type thing is record b : byte; n : small; m : mood; end record;
      type things is array (mood) of thing;
      constant ROM : bytes(3 to 22) := (4 => x"A5", 7 | 9 => x"3C", 12 to 15 => x"F1", others => x"08");
      function sum(all_bytes : bytes) return byte is variable total : byte := x"00"; begin
        for i in all_bytes'range loop total := rotate_left(total, 1) xor all_bytes(i); end loop;
        return total;
      end;
      procedure swap(variable p, q : inout byte; variable n : out small) is variable t : byte := p; begin
        n := 7; if p = q then return; end if; p := q; q := t; n := to_integer(t);
      end;
      """;
  private static final String VARIABLES =
      """
      variable vb, vc : byte := x"5A"; variable vn : small := -3; variable vk : natural range 0 to 40 := 0;
      variable vm : bytes(5 downto 1) := (others => x"11"); variable vt : thing := (x"01", 2, keen);
      """;

  private final Random random;
  private final RandomExpressions.Packages packages;
  private final RandomExpressions write;
  private final List<String> ports = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();
  private final List<String> loops = new ArrayList<>();
  private int labels;
  private boolean inFunction;
  private boolean clocked;

  RandomVhdl(long seed, RandomExpressions.Packages packages) {
    random = new Random(seed);
    this.packages = packages;
    write = new RandomExpressions(random, packages);
  }

  String design() {
    return "library ieee; use ieee.std_logic_1164.all, ieee.std_logic_misc.all, %s;\n"
            .formatted(packages.clause)
        + "entity top is port (clk : in std_logic; x : in std_logic_vector(95 downto 0)"
        + String.join("", ports)
        + "); end;\narchitecture rtl of top is\n"
        + (packages == RandomExpressions.Packages.NUMERIC ? TYPES : "")
        + "begin\n"
        + body
        + "end;\n";
  }

  private String output(int width) {
    String name = "y" + ports.size();
    ports.add(";\n" + name + " : out std_logic_vector(" + (width - 1) + " downto 0)");
    return name;
  }

  void addExpression() {
    int width = write.width();
    int depth = 1 + random.nextInt(3);
    String value = "std_logic_vector(" + write.vector(write.kind(), width, depth) + ")";
    String convert = packages == RandomExpressions.Packages.NUMERIC ? "to_signed" : "conv_signed";
    body.append(
            write.any(
                () -> output(width) + " <= " + value,
                () -> output(width) + " <= " + value,
                () -> output(1) + " <= \"1\" when " + write.condition(depth) + " else \"0\"",
                () ->
                    output(32)
                        + " <= std_logic_vector("
                        + convert
                        + "("
                        + write.integer(depth)
                        + ", 32))"))
        .append(";\n");
  }

  /** A function with early returns, called by a process that may be clocked. */
  void addProcess(boolean withClock) {
    String name = output(108);
    write.bytes.clear();
    write.integers.clear();
    write.bytes.addAll(
        List.of(
            () -> "vb",
            () -> "vc",
            () -> "vt.b",
            () -> "vm(" + index(1, 5) + ")",
            () -> "ROM(" + index(3, 20) + ")"));
    write.integers.addAll(List.of(() -> "vn", () -> "vk", () -> "vt.n", () -> "mood'pos(vt.m)"));
    inFunction = true;
    clocked = false;
    String function =
        "function f(x : std_logic_vector(95 downto 0); seed : small) return byte is\n%sbegin vn := seed;\n%sreturn vb xor sum(vm); end;\n"
            .formatted(VARIABLES, statements(2));
    inFunction = false;
    clocked = withClock;
    if (clocked) {
      write.bytes.addAll(
          List.of(() -> "rb", () -> "ram(" + index(0, 24) + ")", () -> "rt(" + mood() + ").b"));
      write.integers.addAll(
          List.of(() -> "rg(" + index(1, 3) + ", " + index(0, 5) + ")", () -> "count"));
    }
    String work =
        statements(3)
            + "vc := vc xor f(x, vn);\n"
            + statements(1)
            + "seen <= vb & vc & sum(vm) & vt.b & unsigned(to_signed(vn, 12)) & to_unsigned(vk, 6) & to_unsigned(mood'pos(vt.m), 2);\n";
    String process =
        clocked
            ? write
                .pick(
                    "if~rising_edge(clk)~then~%s~end~if; if~clk'event~and~clk='0'~then~%s~end~if;"
                        + " if~x(95)='1'~and~x(94)='1'~then~rb<=x\"77\";ram<=(others=>x\"21\");~elsif~rising_edge(clk)~then~%s~end~if;"
                        + " if~x(0)='1'~and~clk='1'~and~clk'event~then~%s~end~if;")
                .replace('~', ' ')
                .formatted(work)
            : "vb := x\"01\"; vc := x\"80\"; vn := 9; vk := 1; vm := (others => x\"33\"); vt := (x\"FF\", -1, wild);\n"
                + work;
    body.append(
        """
        b%1$s : block
        signal rb, late, later : byte := x"C3"; signal ram : bytes(0 to 23) := (others => x"00");
        signal rg : grid := (others => (1, -2, 3, -4, 5)); signal count : natural range 0 to 5 := 0;
        signal rt : things := (others => (b => x"0F", n => 0, m => calm));
        signal seen : unsigned(51 downto 0) := (others => '0');
        %2$sbegin process (clk, x) %3$sbegin
        %4$s
        late <= vb; end process;
        later <= late when rising_edge(clk);
        %1$s <= std_logic_vector(unsigned'(seen & (rb xor later) & sum(ram) & rt(keen).b & unsigned(to_signed(rg(2, 3) + rg(3, 0) + rt(wild).n, 24)) & to_unsigned(count, 8)));
        end block;
        """
            .formatted(name, function, VARIABLES, process));
  }

  private String index(int low, int count) {
    return random.nextInt(3) == 0
        ? Integer.toString(low + random.nextInt(count))
        : low
            + " + "
            + write.any(
                () -> "vk",
                () -> "vn",
                () -> "to_integer(vb)",
                () -> "to_integer(unsigned(x(9 downto 3)))")
            + " mod "
            + count;
  }

  private String mood() {
    return write.any(
        () -> write.pick("calm keen wild vt.m"), () -> "mood'val(" + index(0, 3) + ")");
  }

  private String aByte() {
    return write.vector(RandomExpressions.U, 8, random.nextInt(2));
  }

  private String small() {
    return write.integer(random.nextInt(2)) + " rem 301";
  }

  private String statements(int depth) {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(
            n -> (depth > 0 && random.nextInt(3) > 0 ? compound(depth - 1) : simple()) + ";\n")
        .collect(Collectors.joining());
  }

  private String simple() {
    if (clocked && random.nextBoolean()) {
      return write.any(
          () -> "rb <= " + aByte(),
          () -> "rb(" + index(0, 8) + ") <= " + write.bit(1),
          () -> "ram(" + index(0, 24) + ") <= " + aByte(),
          () ->
              "ram(" + index(0, 24) + ")(5 downto 2) <= " + write.vector(RandomExpressions.U, 4, 1),
          () -> "ram(1 to 23) <= ram(0 to 22)",
          () -> "rg(" + index(1, 3) + ", " + index(0, 5) + ") <= " + small(),
          () ->
              "rt("
                  + mood()
                  + ")"
                  + write.any(() -> " <= vt", () -> ".b <= " + aByte(), () -> ".n <= " + small()),
          () -> "if count = 5 then count <= 0; else count <= count + 1; end if");
    }
    return write.any(
        () -> write.pick("vb vc vt.b") + " := " + aByte(),
        () -> "vb := " + aByte() + " when " + write.condition(1) + " else " + aByte(),
        () -> write.pick("vn vt.n") + " := " + small(),
        () -> "vk := " + write.integer(1) + " mod 41",
        () -> "vm(" + index(1, 5) + ") := " + aByte(),
        () -> "vm := vm(4 downto 1) & " + aByte(),
        () -> "vc(vk mod 5 + 3 downto vk mod 5) := vb(2 * (vn mod 3) + 3 downto 2 * (vn mod 3))",
        () -> "vt := (m => " + mood() + ", n => " + small() + ", b => " + aByte() + ")",
        () ->
            "vb := ("
                + random.nextInt(4)
                + " => "
                + write.bit(1)
                + ", 6 downto 5 => '1', others => "
                + write.bit(0)
                + ")",
        () -> "swap(vb, vc, vn)",
        () ->
            loops.isEmpty()
                ? "null"
                : write.pick("exit next")
                    + " "
                    + loops.get(random.nextInt(loops.size()))
                    + " when "
                    + write.condition(1),
        () ->
            inFunction
                ? "if " + write.condition(1) + " then return " + aByte() + "; end if"
                : "null");
  }

  private String compound(int d) {
    return write.any(
        () -> "if " + write.condition(1) + " then\n" + statements(d) + "end if",
        () ->
            "if %s then\n%selsif %s then\n%selse\n%send if"
                .formatted(
                    write.condition(1), statements(d), write.bit(1), statements(d), statements(d)),
        () ->
            "case %s is when calm => %s when keen | wild => %s end case"
                .formatted(write.pick("vt.m mood'val(vk/14)"), statements(d), statements(d)),
        () ->
            "case vn is when -300 to -9 | 4 => %s when 0 | 5 to 40 => %s when others => %s end case"
                .formatted(statements(d), statements(d), statements(d)),
        () ->
            "case vb(2 downto 0) is when \"001\" | \"110\" => %s when \"000\" => %s when others => null; end case"
                .formatted(statements(d), statements(d)),
        () -> loop(d));
  }

  private String loop(int depth) {
    String label = "l" + labels;
    String variable = "i" + labels++;
    loops.add(label);
    String range = write.pick("0~to~2 3~downto~2 1~to~0 1~to~vk/14 vn~to~vn+1").replace('~', ' ');
    write.integers.add(() -> variable);
    String inside = statements(Math.min(1, depth));
    write.integers.remove(write.integers.size() - 1);
    loops.remove(label);
    return "%s : for %s in %s loop\n%send loop".formatted(label, variable, range, inside);
  }
}
