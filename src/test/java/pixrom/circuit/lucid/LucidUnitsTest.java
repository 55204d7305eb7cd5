package pixrom.circuit.lucid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.circuit.Definition;
import pixrom.circuit.RunningUnit;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.sim.vendor.VendorLibrary;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;
import pixrom.syntax.TextFinder;
import pixrom.syntax.lucid.LucidScraps;
import pixrom.syntax.lucid.LucidVersion;

class LucidUnitsTest {
  private static final String PORTS = "input clk, input a[4], input b[4], output y[16]";

  private static RunningUnit run(LucidVersion version, String body, String... others) {
    String text = "module top (" + PORTS + ") {\n" + body + "\n}\n" + String.join("\n", others);
    return run(LucidUnits.parse(List.of(new HdlText("top.luc", text)), version));
  }

  private static RunningUnit run(LucidUnits units) {
    return new RunningUnit(
        units.find("top").orElseThrow(),
        request -> units.find(request.unit()).or(() -> units.component(request.unit())));
  }

  /** With a = 3 and b = 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a - b; 65534; 30",
        "c{a + 4d15}; 2; 18",
        "~a; 65532; 12",
        "-a; 65533; 65533",
        "3 - 5; 65534; 14",
        "a + -1; 6; 2",
        "a & b == 5; 1; 1",
        "a == 3 || a == 0 && b == 0; 1; 1",
        "1 | 2 & 0; 0; 1",
        "|a & 4d2; 0; 0",
        "1 + 1 << 2; 8; 8",
        "8 >>> 1; 12; 4",
        "-3 & 6d34; 0; 32",
        "c{a ~^ b}; 9; 9",
        "c{a << 2, 1b1}; 25; 25",
        "c{a * b, 2x{b10}}; 250; 250",
        "$signed(4b1000) >>> a; 65535; 65535",
        "a > b ? 1 : a < b ? 2 : 3; 2; 2",
        "$flatten($reverse({4h1, 4h3, 4h2})); 561; 561",
        "c{h0F, b001, d5}; 973; 973",
        "$flatten(\"Hi\"); 18537; 18537",
        "$clog2(33) + $pow(2, 4) + $cdiv(7, 2); 26; 26",
        "c{b[2:1], b[a-:2], b[0+:3]}; 77; 77"
      })
  void expressionsMeanWhatTheirVerilogDoes(String expression, long first, long second) {
    String body = "always y = " + expression + ";";

    assertThat(run(LucidVersion.V1, body).set("a", 3).set("b", 5).get("y"))
        .as("V1")
        .isEqualTo(first);
    assertThat(run(LucidVersion.V2, body).set("a", 3).set("b", 5).get("y"))
        .as("V2")
        .isEqualTo(second);
  }

  @Test
  void runsTheFirstVersionsStatesLoopsAndStructs() {
    RunningUnit unit =
        run(
            LucidVersion.V2,
            """
            .clk(clk), .rst(b[0]) {
              fsm state(#INIT(TWO)) = {ONE, TWO, THREE};
              dff<Shared.pair> p, unused;
            }
            var i;
            sig grid[2][3];
            always {
              case (state.q) {
                default: state.d = state.ONE;
                state.TWO: state.d = state.THREE; p.d = <Shared.pair>(high(Shared.K), low(1));
              }
              for (i = grid.WIDTH[0] - 1; i >= $signed(0); i--) grid[i] = i + 4;
              y = c{grid[1], grid[0], p.q.high, p.q.low, state.q};
            }""",
            "global Shared { struct pair { high[3], low } const K = 6; }");

    assertThat(unit.get("y")).isEqualTo(0b101_100_000_0_01);
    assertThat(unit.watch("y", 2)).containsExactly(0b101_100_110_1_10L, 0b101_100_110_1_00L);
    assertThat(unit.set("b", 1).tick(1).get("y")).isEqualTo(0b101_100_000_0_01);
  }

  @Test
  void runsTheSecondVersionsEnumsRepeatsAndArraysOfInstances() {
    RunningUnit unit =
        run(
            LucidVersion.V1,
            """
            enum Phase { IDLE, RUN }
            const STEP = 1
            .clk(clk) { dff phase[$width(Phase)](.arst(b[-1]), #INIT(Phase.RUN)) }
            plus each[2](#K({2d1, 2d2}), .x($build(a, 2)))
            sig ones[3] = c{2b0, phase.q}
            always {
              sig sum[3] = ones
              repeat(i, 4, 3, -1) sum = sum +
                a[i] * STEP
              phase.d = Phase.IDLE
              y = c{$flatten(each.z), sum}
            }""",
            "module plus #(K ~ 1 : K < 3)(input x[2], output z[3]) { always z = x + K }",
            "testbench bench { test all { $tick() } }");

    assertThat(unit.set("a", 0b1101).get("y")).isEqualTo(0b100_011_100);
    assertThat(List.of(unit.tick(1).get("y") & 7, unit.set("b", 8).get("y") & 7))
        .containsExactly(3L, 4L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "io.enable = 2x{on}; io.write = 2b10; seen = io.read;",
        "io = on ? 2b10 : 2bz\n seen = io\n"
      })
  void anInoutIsReadAtThePin(String statements) {
    LucidUnits units =
        LucidUnits.parse(
            List.of(
                new HdlText(
                    "pad.luc",
                    "module pad (input on, inout io[2], output seen[2]) { always {"
                        + statements
                        + "} }")),
            LucidVersion.V1);
    HdlText verilog =
        new HdlText(
            "top.v",
            "module top(input on, output [1:0] y); wire [1:0] w = on ? 2'bz : 2'b01; pad p(on, w, y); endmodule");
    Definition top =
        VerilogUnits.parse(List.of(verilog), Map.of(), TextFinder.NONE).find("top").orElseThrow();
    RunningUnit unit = new RunningUnit(top, request -> units.find(request.unit()));

    assertThat(List.of(unit.get("y"), unit.set("on", 1).get("y"))).containsExactly(1L, 2L);
  }

  @Test
  void aStrayIndexIsToldOnlyWhenItCounts() {
    RunningUnit unit =
        run(LucidVersion.V2, "const T = {2d1, 2d2, 2d3}\n always y = a < 3 || b[0] ? T[a] : 0");

    assertThat(unit.set("a", 9).heard).isEmpty();
    assertThat(unit.set("b", 1).heard).containsExactly("STRAY_READ an index is outside 0 to 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reset_conditioner u(.clk(clk), .in(0), #STAGES(3)) | u.out | 1 1 0 0 0 0",
        "edge_detector u(.clk(clk), .in(n.q[1]), #FALL(0)) | u.out | 0 1 0 0 0 1",
        "pipeline u(.clk(clk), .in(1), #DEPTH(3)) | u.out | 0 0 1 1 1 1",
        "button_conditioner u(.clk(clk), .in(1), #CLK_FREQ(200)) | u.out | 0 0 0 0 1 1",
        "counter u(.clk(clk), .rst(0), #DIV(1), #TOP(2), #UP(0)) | u.value | 2 2 1 1 0 0",
        "decoder u(#WIDTH(3), .in(n.q)) | u.out | 2 4 8 16 32 64",
        "encoder u(#WIDTH(3), .in(n.q)) | u.out | 0 1 1 2 2 2",
        "bin_to_dec u(#DIGITS(2), .value(n.q * 3)) | u.digits[1] | 10 10 10 1 1 1",
        "simple_ram u(#WIDTH(3), #ENTRIES(2), .clk(clk), .address(n.q[0]), .write_data(n.q), .write_enable(1)) | u.read_data | 0 0 0 1 2 3",
        "fifo u(.clk(clk), .rst(0), .din(n.q + 1), .wput(1), .rget(1)) | u.dout | 0 1 2 3 4 5"
      })
  void alchitrysComponentsHaveStandIns(String instance, String output, String expected) {
    RunningUnit unit =
        run(
            LucidVersion.V2,
            "dff n[3](.clk(clk))\n" + instance + "\n always { n.d = n.q + 1; y = " + output + " }");

    assertThat(unit.watch("y", 6))
        .isEqualTo(Arrays.stream(expected.split(" ")).map(Long::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "always y = z | z is not declared",
        "always a = 1 | this part of a cannot be assigned",
        "sig head | head is a number in Lucid",
        "always y = {a, 1} | this element's size",
        "always y = a[b:0] | the ends of a range must be constants",
        "always y = $sqrt(4) | the function $sqrt is not supported",
        "always $print(a) | $print as a statement is not supported",
        "dff r | r has no clock",
        "sig s[100000][100000] | more than the limit",
        "top again | more than the limit",
        "sized s | sized needs a value for N",
        "sized s(#N(9)) | the parameter N of sized breaks its rule",
        "always y = a b | expected ; or a new line, and found b"
      })
  void refusesWithTheLine(String body, String message) {
    assertThatThrownBy(() -> run(LucidVersion.V2, body, "module sized #(N : N < 9)(input x) {}"))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("top.luc, line 2: ")
        .hasMessageContaining(message);
  }

  @Test
  void aLinkToAComputerIsIdleAndSaysSo() {
    RunningUnit unit =
        run(
            LucidVersion.V1,
            "sig<Register.master> m; reg_interface link; always { m = link.regOut; y = !m.new_cmd; }");

    assertThat(unit.get("y")).isOne();
    assertThat(unit.heard).singleElement().asString().startsWith("STOOD_IN reg_interface talks to");
  }

  @Test
  void aVendorsUnitWithNoSourceGetsThePortsThatAreUsed() {
    String text =
        "module top (input clk, output y) { ila_0 probe(.clk(clk))\n always { probe.in = 1; y = !probe.seen } }";
    LucidUnits units = LucidUnits.parse(List.of(new HdlText("top.luc", text)));
    RunningUnit unit =
        new RunningUnit(
            units.find("top").orElseThrow(),
            new VendorLibrary(List.of()).around(request -> Optional.empty()));

    assertThat(unit.get("y")).isOne();
    assertThat(unit.heard).singleElement().asString().contains("ila_0 is vendor IP");
  }

  @Test
  void aSerialByteComesBack() {
    RunningUnit unit =
        run(
            LucidVersion.V2,
            """
            .clk(clk), .rst(b[0]), #CLK_FREQ(80), #BAUD(10) {
              uart_tx sender(.data(8hA7), .new_data(a[0]))
              uart_rx receiver(.rx(sender.tx))
            }
            always y = receiver.new_data ? receiver.data : 0""");
    unit.set("b", 1).tick(6).set("b", 0).set("a", 1).tick(1).set("a", 0);

    assertThat(unit.watch("y", 100)).containsOnly(0L, 0xA7L).containsOnlyOnce(0xA7L);
  }

  @Test
  void aBrokenModuleStopsOnlyThoseThatUseIt() {
    LucidUnits units =
        LucidUnits.parse(
            List.of(
                new HdlText(
                    "all.luc",
                    "module bad (input x) { always ) }\r\nmodule top (output y) {\r\n always y = 1 }")));

    assertThat(units.outlines())
        .extracting(outline -> outline.error().isPresent())
        .containsExactly(true, false);
    assertThat(run(units).get("y")).isOne();
  }

  @Test
  void fragmentsKeepTheirPlaces() {
    String text = "8h41: font = 64h0F; // A }\ndefault: font = 0";
    assertThat(LucidScraps.parseEntries(new HdlText("pasted", text)).entries())
        .extracting(arm -> text.substring(arm.place().offset(), arm.value().statementEnd()))
        .containsExactly("8h41: font = 64h0F;", "default: font = 0");
    assertThat(LucidScraps.parse(new HdlText("pasted", "} ? const A = {1, 0};")).constants())
        .hasSize(1);
  }

  @Test
  void aDamagedSourceIsRefusedOrRuns() {
    String whole =
        """
        struct s { m [ 2 ] , n } enum En { P , Q } ; const K = $reverse ( { 2d1 , 2d2 } ) ; sig w < s > ;
        . clk ( clk ) { dff r [ 2 ] [ 4 ] ( # INIT ( 2 x{ { 4hA } } ) ) ; counter c [ 2 ] ; } always { c . rst = 0 ;
        w = < s > ( . m ( 1 ) , . n ( En . Q ) ) ; repeat ( i , 2 ) r . d [ i ] = c{ w . m , K [ a [ 0 ] ] } ;
        case ( a ) { 1 : y = $width ( b ) ; default : if ( & b [ a + : 2 ] ) y = - a >> 1 ; else y = "ab" ; } }""";
    List<String> words = List.of(whole.split("\\s+"));
    run(LucidVersion.V2, whole);
    Random random = new Random(1);
    int refused = 0;
    for (int n = 0; n < 600; n++) {
      List<String> changed = new ArrayList<>(words);
      changed.set(
          random.nextInt(words.size()), n % 9 == 0 ? "" : words.get(random.nextInt(words.size())));
      try {
        run(LucidVersion.V2, String.join(" ", changed));
      } catch (Refusal expected) {
        refused++;
      }
    }

    assertThat(refused).isBetween(300, 599);
  }
}
