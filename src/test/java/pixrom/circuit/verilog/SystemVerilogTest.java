package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.circuit.Circuit;
import pixrom.circuit.Generic;
import pixrom.circuit.Instantiation;

/** Each construct gives the values that the standard says. */
class SystemVerilogTest {
  private static long valueOf(String declarations, String expression) {
    return VerilogRun.of(
            "module top(output [63:0] y); %s assign y = %s; endmodule"
                .formatted(declarations, expression))
        .get("y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '\u0001',
      textBlock =
          """
          localparam logic [1:0][3:0] P = '{4'h1, 4'h2};                @ P                  @ 12
          localparam logic [3:0] A [3] = '{1, 2, 3};                    @ {A[0], A[2]}       @ 13
          localparam logic [3:0] A [2:0] = {4'd1, 4'd2, 4'd3};          @ {A[0], A[2]}       @ 31
          localparam int A [2][2] = '{default: 7};                      @ A[1][0]            @ 7
          localparam byte A [4] = '{2: 5, default: -1};                 @ {A[2], A[3]}       @ 5ff
          localparam byte A [4] = '{2{1, 2}};                           @ {A[2], A[3]}       @ 102
          localparam A [] = '{4, 5, 6};                                 @ A[2] + $size(A)    @ 9
          localparam bit [3:0] A [2][2] = {{4'd1, 4'd2}, {4'd3, 4'd4}}; @ A[1][0]            @ 3
          struct packed {bit [3:0] a; byte b;} s = '{b: -2, a: 1};      @ s                  @ 1fe
          typedef struct {bit a; byte b;} t; t s [2] = '{2{'{1, -1}}};  @ s[1].b < 0         @ 1
          union packed {byte a; bit [1:0][3:0] n;} u = 8'h5a;           @ u.n[1]             @ 5
          enum bit [3:0] {A, B = A + 4, C, D[2]} e = C;                 @ {e, D1, e.next()}  @ 576
          typedef enum {A, B} t; t e = t'(0);                           @ e.prev + e.num     @ 3
          localparam W = 4;                                             @ W'(8'hab)          @ b
          ;                                                             @ 8'(signed'(2'b10)) & 8'hff @ fe
          ;                                                             @ int'(2.5) + $rtoi(2.9) @ 5
          localparam real R = 1 / 2 + 1.0 / 4;                          @ R * 100            @ 19
          localparam N = $ceil($sqrt(10.0));                            @ N                  @ 4
          localparam M = "FAST";                                        @ M == "FAST"        @ 1
          localparam string S = "a", T = {S, "bc"};                     @ T.len() + T[1]     @ 65
          localparam string S = $sformatf("%0d%h", 7, 8'h1);            @ S == "701"         @ 1
          ;                                                             @ {$clog2(640), 4'(5 inside {[1:3], 5})} @ a1
          ;                                                             @ 4'b1010 ==? 4'b1x1z @ 1
          ;                                                             @ {{<<{4'b0011}}, {<<4{8'h12}}} @ c21
          logic [11:4] v = '1;                                          @ {v, 4'($low(v))}   @ ff4
          logic [2:0][1:0] v [5];                                       @ $bits(v) + $size(v, 2) @ 21
          parameter type T = shortint;                                  @ $bits(T)           @ 10
          parameter [7:0] P = 4'hf + 4'h1;                              @ P                  @ 10
          parameter signed P = 4'hf;                                    @ P < 0              @ 1
          ;                                                             @ $countones(8'h17) + $onehot(4) @ 5
          ;                                                             @ {(-1) ** -3 == -1, 2 ** -1 == 0} @ 3
          ;                                                             @ {{0{1'b1}}, 2'b10} @ 2
          """)
  void values(String declarations, String expression, String hex) {
    assertThat(Long.toHexString(valueOf(declarations, expression))).isEqualTo(hex);
  }

  @Test
  void functionsAndTasks() {
    String declarations =
        """
        function automatic int factorial(int n); return n < 2 ? 1 : n * factorial(n - 1); endfunction
        function [7:0] old; input a; reg [3:0] a; old = {a, a}; endfunction
        function int plus(int a, b = 10); plus = a; plus += b; endfunction
        task swap(inout [3:0] a, b); {a, b} = {b, a}; endtask
        logic [3:0] p, q;
        always_comb begin p = 1; q = 2; swap(p, q); end
        localparam F = factorial(5);
        """;
    assertThat(valueOf(declarations, "{8'(F), old(4'h3), 8'(plus(.a(1))), p, q}"))
        .isEqualTo(0x78_33_0b_21L);
  }

  @Test
  void loopsThatEndAtRunTime() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input [7:0] x, output logic [3:0] lowest, ones, length);
              always_comb begin
                int rest = x;
                lowest = 15; ones = 0; length = 0;
                for (int i = 0; i < 8; i++) if (x[i]) begin lowest = i; break; end
                foreach (x[i]) begin if (!x[i]) continue; ones++; end
                do begin length++; rest >>= 1; end while (rest != 0);
              end
            endmodule""");
    run.set("x", 0b0101100);
    assertThat(List.of(run.get("lowest"), run.get("ones"), run.get("length")))
        .containsExactly(2L, 3L, 6L);
    assertThat(run.set("x", 0).get("lowest")).isEqualTo(15);
    assertThat(run.heard).isEmpty();
  }

  @Test
  void caseInside() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input [3:0] x, output logic [1:0] y);
              always_comb unique case (x) inside
                default: y = 0;
                [2:4], 6: y = 1;
                4'b1??1: y = 2;
              endcase
            endmodule""");
    assertThat(IntStream.range(0, 16).mapToObj(x -> "" + run.set("x", x).get("y")))
        .containsExactly("0011101002020202".split(""));
  }

  @Test
  void packagesAndInterfaces() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top import sizes::*; (input clk, output count_t y);
              link #(.STEP(twice(sizes::ONE))) wires(clk);
              counter c(.bus(wires.source));
              assign y = wires.count;
            endmodule
            module counter(link.source bus);
              always_ff @(posedge bus.clk) bus.count <= bus.count + bus.STEP;
            endmodule
            interface link #(STEP = 1) (input clk);
              sizes::count_t count;
              modport source(input clk, output count);
            endinterface
            package sizes;
              localparam ONE = 1;
              typedef logic [2:0] count_t;
              function int twice(int n); return 2 * n; endfunction
            endpackage""");
    assertThat(run.tick(5).get("y")).isEqualTo(2);
  }

  @Test
  void generateBlocksAndTheirNames() {
    String source =
        """
        module top(output [31:0] y);
          assign y = {stage[2].sum, picked.n, 4'(stage[1].u.N), outs};
          for (genvar i = 0; i < 3; i++) begin : stage
            wire [7:0] own, sum;
            number #(i + 1) u(own);
            if (i == 0) assign sum = own; else assign sum = own + stage[i - 1].sum;
          end
          defparam stage[1].u.N = 9;
          case (2) 1: begin : picked wire [3:0] n = 1; end
                   2, 3: begin : picked wire [3:0] n = 2; end endcase
          wire [15:0] outs;
          number #(.N(4)) pair [1:0] (.n(outs));
        endmodule
        module number #(parameter N = 0) (output [7:0] n); assign n = N; endmodule""";
    assertThat(VerilogRun.of(source).get("y")).isEqualTo(0x0d_2_9_0404L);
  }

  @Test
  void arraysAndTypesPassThroughPortsAndParameters() {
    String source =
        """
        module top(output [7:0] y);
          logic [3:0] pair [2];
          swapper #(.T(logic [3:0]), .ADD('{1, 2})) s(.in('{4'd3, 4'd5}), .*);
          assign y = {pair[0], pair[1]};
        endmodule
        module swapper #(type T = bit, int ADD [2] = '{0, 0}) (input T in [2], output T pair [2]);
          assign pair = '{in[1] + ADD[0], in[0] + ADD[1]};
        endmodule""";
    assertThat(VerilogRun.of(source).get("y")).isEqualTo(0x65);
  }

  @Test
  void gatesAndTristates() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input [1:0] s, output [3:0] gates, output seen);
              nand #1 (gates[0], s[0], s[1]);
              xnor g(gates[1], s[0], s[1]);
              not n [1:0] (gates[3:2], s);
              tri1 line;
              bufif1 (line, 1'b0, s[0]);
              pad p(line, s[1], seen);
            endmodule
            module pad(inout io, input low, output seen);
              assign io = low ? 1'b0 : 1'bz;
              assign seen = io;
            endmodule""");
    assertThat(IntStream.range(0, 4).mapToObj(s -> run.set("s", s).get("gates")))
        .containsExactly(15L, 9L, 5L, 2L);
    assertThat(IntStream.range(0, 4).mapToObj(s -> run.set("s", s).get("seen")))
        .containsExactly(1L, 0L, 0L, 0L);
  }

  @Test
  void aResetThatStartsActiveActsAtPowerUp() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input clk, input [1:0] key, output reg [3:0] y);
              always @(posedge clk or negedge key[1]) if (!key[1]) y <= 9; else y <= y + 1;
            endmodule""");
    assertThat(run.get("y")).isEqualTo(9);
    assertThat(run.set("key", 2).tick(2).get("y")).isEqualTo(11);
  }

  @Test
  void aBlocksVariableKeepsItsValueBetweenClocks() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input clk, output reg [7:0] y);
              always @(posedge clk) begin : counting
                int kept = 10;
                automatic int fresh = 1;
                kept += fresh; fresh++;
                y <= kept;
              end
            endmodule""");
    assertThat(run.tick(3).get("y")).isEqualTo(13);
  }

  @Test
  void settingsAndMacrosFromOutside() {
    VerilogRun run =
        new VerilogRun(
            """
            module top #(Scale = 1.0, MODE = "") (output [7:0] y, z);
              assign y = MODE == "ON" ? $rtoi(Scale * `BASE) : 0;
              inner u(z);
            endmodule
            module inner(output [7:0] n); parameter N = 0; assign n = N; endmodule""",
            Map.of(),
            Map.of("BASE", "10"),
            List.of(
                new Instantiation.Setting("SCALE", new Generic.Real(2.5)),
                new Instantiation.Setting("mode", new Generic.Text("ON")),
                new Instantiation.Setting("u.N", Generic.of(7))));
    assertThat(List.of(run.get("y"), run.get("z"))).containsExactly(25L, 7L);
  }

  @Test
  void aStandInMakesAClock() {
    VerilogRun run =
        VerilogRun.of(
            "module top(input clk, output c); assign c = $pixrom_clock(clk, 2.5, 10, 25e6); endmodule");
    assertThat(run.circuit.madeClocks())
        .singleElement()
        .extracting(Circuit.MadeClock::ratio, Circuit.MadeClock::nominalHertz)
        .containsExactly(0.25, 25e6);
  }

  @Test
  void anInitialBlockStartsFromZeros() {
    String declarations = "integer n, k; initial begin while (n < 5) n = n + 1; k = n; end";
    assertThat(valueOf(declarations, "k")).isEqualTo(5);
  }
}
