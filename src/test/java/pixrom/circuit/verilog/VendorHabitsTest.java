package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that simulators refuse, and that vendors' tools build. Each drives y with 5. */
class VendorHabitsTest {
  private static final String FIVE = "module five(output [3:0] n); assign n = 5; endmodule\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module top(output [3:0] y); five(y); endmodule",
        "module top(output [3:0] y,); five f(.n(y),); endmodule",
        "module top(output [3:0] y); five y(y); endmodule",
        "module top(output [3:0] y); assign y = late; wire [3:0] late = N; parameter N = 5; endmodule",
        "module top(output [3:0] y); assign one = 3; assign y = 4 + one; endmodule",
        "module top(output [3:0] y); assign y = nowhere % 3 == 2 ? 0 : 5; endmodule",
        "module top(output [3:0] y); assign y = 4'b110101; endmodule",
        "module top(output [3:0] y); assign y = 4 'h\t5; endmodule",
        "module top(output [3:0] y); reg [3:0] y; always @* begin y = 1; y <= 5; end endmodule",
        "module top(y); output y; wire [3:0] y = 5; endmodule",
        "module top(y); output [3:0] y; reg y; always y = 5; endmodule",
        "module top(output [3:0] y); wire [3:0] bit = 2, do = 3; assign y = bit + do; endmodule",
        "module top(output reg [3:0] y); assign y = {2'b01, 1{2'b01},}; endmodule",
        "module top(output reg [3:0] y); initial if (0) begin end; else y = 5; endmodule",
        "module top(output reg [3:0] y); initial begin #10 y = 5; #10 $finish; end endmodule",
        "module top(output reg [3:0] y); always @(*) assign y = 5; endmodule",
        "module top(output [3:0] y); wire [3:0] n = 5; assign y = n < 5.5 && n == 5e0 ? n : 0; endmodule",
        "module top(output [3:0] y); parameter N = 5; parameter N = 5; assign y = N; endmodule",
        "module top(output [3:0] y); sum s(.a(5), .y(y)); endmodule\n"
            + "module sum(input [3:0] a, b, output [3:0] y); assign y = a + b; endmodule",
        "module top(output [3:0] y); back b(y); endmodule\n"
            + "module back(input [3:0] n); assign n = 5; endmodule",
        "module top(output reg [3:0] y); integer i; wire [7:0] v = 8'h50;\n"
            + "always @* for (i = 0; i < 2; i = i + 1) y = v[4*i+3:4*i]; endmodule",
        "module top(output [3:0] y); (* keep *) five f(y);\n"
            + "// synthesis translate_off\n class x; endclass\n// synthesis translate_on\n endmodule",
        "module broken(input; wire; endmodule module top(output [3:0] y); five f(y); endmodule",
        "module top(output reg [3:0] y); integer i, j, n = 5; real half = 0.5;\n"
            + "always @* begin y = 0; for (i = 0; i < n; i++) for (j = 0; j < 2 * half; j++) y++; end endmodule",
        "module top(output [3:0] y); module in(output [3:0] n); five f(n); endmodule in i(y); endmodule",
        "module top(input [3:0] x, output [3:0] y); five f(y); always @* $display($time, x * 0.5); endmodule",
        "module top(output [3:0] y); assign y = ball.SIZE + 1; endmodule\n"
            + "module ball(input a); parameter HALF = 2, SIZE = 2 * HALF; endmodule",
        "module top(output [3:0] y); assign y = 5 + $urandom_range(3) + {$random} % 3; endmodule",
        "module top(output [3:0] y); wire [3:0] n; assign n = {y}; five f(n); endmodule",
        "module top(output [3:0] y); five f(y); integer log;\n"
            + "initial begin log = $fopen(\"a\", \"w\"); $fdisplay(log, y); $fclose(log); end endmodule",
        "module top(output [3:0] y); logic [3:0] n = {default: '1}; assign y = n - 10; endmodule",
        "module top(output [3:0] y); wire (weak0, pull1) a = 1; assign (strong1, weak0) y = 4 + a;"
            + " endmodule",
        "parameter N = 5; module top(output [3:0] y); assign y = N; endmodule",
      })
  void isAccepted(String source) {
    assertThat(VerilogRun.of(FIVE + source).get("y")).isEqualTo(5);
  }

  @Test
  void whatMayBeAMistakeLeavesANote() {
    VerilogRun run =
        VerilogRun.of(
            FIVE
                + """
                module top(input [3:0] x, output [3:0] y);
                  five f(narrow);
                  reg [3:0] once = x; logic [3:0] follows = x;
                  assign y = narrow + once + follows + typo;
                  both b(.y());
                endmodule
                module both(input a, b, unread, output y); assign y = a & b; endmodule""");
    assertThat(run.set("x", 4).get("y")).isEqualTo(5);
    assertThat(run.heard)
        .containsExactlyInAnyOrder(
            "TOLERATED 3 narrow is not declared, so it is one bit wide, though the port n has 4",
            "TOLERATED 4 once takes this value only once, at power-up; a wire would follow it",
            "TOLERATED 4 follows was taken as a wire; by the standard it takes this value only once",
            "TOLERATED 6 both reads zero on a, b, which nothing is connected to",
            "TOLERATED 5 typo is not declared, so nothing drives it");
  }
}
