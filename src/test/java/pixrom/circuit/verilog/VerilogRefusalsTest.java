package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.syntax.Refusal;
import pixrom.syntax.Refusal.Reason;

/** What cannot be given a meaning is refused at its line, and nothing ends in a stack trace. */
class VerilogRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\u0001',
      textBlock =
          """
          assign y = 1 +;                                      | MISTAKE     | expected a value
          wire wire w;                                         | MISTAKE     | cannot follow
          wire [W-1:0] w;                                      | MISTAKE     | W is not declared
          always @* typo = 1;                                  | MISTAKE     | typo is not declared
          assign y = x[x:0];                                   | MISTAKE     | depends on x
          assign y = x[0:3];                                   | MISTAKE     | runs the other way
          assign y = 4'b0120;                                  | MISTAKE     | not a digit in base 2
          assign y = `GONE;                                    | MISTAKE     | `GONE is not defined
          parameter A = B, B = A;                              | MISTAKE     | depends on itself
          parameter A = 1, A = 2;                              | MISTAKE     | already declared
          localparam int A [2] = '{1, 2, 3};                   | MISTAKE     | 3 values where 2
          lost u();                                            | MISTAKE     | no source defines lost
          leaf u(.b(x));                                       | MISTAKE     | a port b
          leaf #(.N(1)) u();                                   | MISTAKE     | a parameter N
          defparam u.N = 1;                                    | MISTAKE     | u.N
          import gone::*; assign y = N;                        | MISTAKE     | the package gone
          for (genvar g = 0; g < 10; g = g) begin end          | MISTAKE     | never ends
          reg r; always #5 r = ~r;                             | UNSUPPORTED | timed by delays
          reg r; initial forever #5 r = ~r;                    | UNSUPPORTED | timed by delays
          reg r; initial begin r = 0; @(x) r = 1; end          | UNSUPPORTED | waiting for an event
          initial fork join                                    | UNSUPPORTED | fork
          assign y = x * 0.5;                                  | UNSUPPORTED | real arithmetic
          assign y = leaf.a;                                   | MISTAKE     | leaf is not declared
          integer f; initial f = $fopen("a", "r");             | UNSUPPORTED | $fopen
          initial $system("ls");                               | UNSUPPORTED | $system
          assign (highz1, strong0) y = x;                      | UNSUPPORTED | strength highz1
          wand w;                                              | UNSUPPORTED | wand
          for (genvar g = 0; g >= 0; g++) begin end            | LIMIT       | generate loop
          reg [3:0] i; initial for (i = 0; i < 16; i++) ;      | LIMIT       | with 4 bits
          top again();                                         | LIMIT       | levels
          function f(a); f = f(a); endfunction assign y = f(x); | LIMIT      | levels
          reg [31:0] m [0:99999999];                           | LIMIT       | bits in one value
          assign y = {1000000000{x}};                          | LIMIT       | bits in one value
          assign y = 999999999'd1;                             | LIMIT       | a number may have
          """)
  void isRefused(String item, Reason reason, String words) {
    assertRefused(item, reason, words);
  }

  private static void assertRefused(String item, Reason reason, String words) {
    String source =
        "module leaf(input a); endmodule module top(input [3:0] x, output y);\n%s\nendmodule";
    assertThatThrownBy(() -> VerilogRun.of(source.formatted(item)))
        .isInstanceOfSatisfying(Refusal.class, r -> assertThat(r.reason()).isEqualTo(reason))
        .hasMessageContaining("top.v, line 2")
        .hasMessageContaining(words);
  }

  @Tag("long")
  @Test
  void endlessLoopsAndDeepNesting() {
    assertRefused(
        "integer i = 0; initial while (1) if (i) break;", Reason.LIMIT, "turns of one loop");
    assertRefused("assign y = x" + ".a".repeat(300) + ";", Reason.LIMIT, "selects");
    assertRefused("assign y = " + "(".repeat(200_000), Reason.LIMIT, "nested");
  }

  @Test
  void aLoopThatSignalsKeepGoingIsAHang() {
    VerilogRun run =
        VerilogRun.of(
            """
            module top(input clk, output reg z);
              reg [3:0] n = 0;
              always @(posedge clk) n <= n + 1;
              always @(posedge clk) if (n == 3) while (n < 10) z = ~z;
            endmodule""");
    assertThat(run.tick(3).heard).isEmpty();
    assertThat(run.tick(1).heard).singleElement().asString().startsWith("HANG 4");
  }

  /** Each turn is so dear that, unless its end is foreseen, the limit on all steps comes first. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (1)",
        "for (i = 0; i < 10; j = j + 1)",
        "for (i = 0; i < 10; i = i - 1)",
        "for (u = 10; u >= 0; u--)",
        "for (i = 0; i != 11; i += 2)",
        "for (i = 0; i < 50_000_000; i++)"
      })
  void anEndlessLoopIsForeseen(String head) {
    assertRefused(
        "integer i, j; reg [31:0] u; reg r; always @* begin j = 0; " + head + " r = x[0]; end",
        Reason.LIMIT,
        "turns of one loop");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (i = 0; i < 3000; i++) n++;",
        "for (i = 1499; i >= -1500; i = i - 1) n++;",
        "for (i = 0; i >= 0; i++) begin n++; if (n == 3000) i = -9; end",
        "for (i = 0; i >= 0; i++) begin n++; if (n == 3000) break; end",
        "for (i = 32'h7FFFFFFF - 2999; i > 0; i++) n++;"
      })
  void aLongLoopThatEndsIsRun(String loop) {
    String source =
        "module top(output integer n); integer i; initial begin n = 0; %s end endmodule";
    assertThat(VerilogRun.of(source.formatted(loop)).get("n")).isEqualTo(3000);
  }
}
