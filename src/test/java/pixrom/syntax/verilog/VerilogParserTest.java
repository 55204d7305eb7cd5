package pixrom.syntax.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;

/** The preprocessor, recovery from errors, fragments and places. */
class VerilogParserTest {
  private static final Map<String, String> HEADERS =
      Map.of(
          "sizes.vh", "`ifndef SIZES\n`define SIZES\nlocalparam W = 8;\n`endif",
          "self.vh", "`include \"self.vh\"");

  private final VerilogParser parser =
      new VerilogParser(
          Map.of("OUTSIDE", "7"),
          (name, from) -> Optional.ofNullable(HEADERS.get(name)).map(t -> new HdlText(name, t)));

  private VerilogFile parse(String text) {
    return parser.parse(new HdlText("a.v", text));
  }

  private static VerilogExpression firstValue(List<VerilogItem> items) {
    return ((VerilogItem.Parameters) items.get(0)).names().get(0).value();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameter P = `OUTSIDE;",
        "`define W 4 // bits\r\nparameter P = `W'd7;",
        "`define V 7\nparameter P = 4'h`V;",
        "`define PICK(a, b = 7) b\nparameter P = `PICK({1, 2});",
        "`define JOIN(a, b) a``b\nparameter P = `JOIN(3'b1, 11);",
        "`define LONG parameter \\\r\n P = 7;\n`LONG",
        "`define A `B\n`define B 7\nparameter P = `A;",
        "`ifdef NO\n`define X `endif\n`ifdef OUTSIDE a `else b `endif\n"
            + "`elsif OUTSIDE parameter P = 7; `else c `endif",
        "`undef OUTSIDE\n`ifndef OUTSIDE parameter P = 7; `endif",
        "`timescale 1ns/1ps\n/* synopsys translate_off */ ? /* synopsys translate_on */"
            + "parameter P = 7;",
        "\uFEFF\n\n\n\n\n\nparameter P = `__LINE__;",
      })
  void directivesGiveSeven(String text) {
    VerilogFile file = parse(text);
    assertThat(file.problems()).isEmpty();
    assertThat(((VerilogExpression.Literal) firstValue(file.items())).number().ones()).isEqualTo(7);
  }

  @Test
  void macrosCrossFilesButAGuardedHeaderIsReadForEach() {
    String module = "module m; `include \"sizes.vh\"\nwire w = `LATER; endmodule";
    List<VerilogFile> files =
        parser.parse(
            Stream.of(module, module, "`define LATER 1").map(t -> new HdlText("a.v", t)).toList());
    assertThat(files.subList(0, 2))
        .allSatisfy(
            file -> {
              assertThat(file.problems()).isEmpty();
              assertThat(file.units().get(0).items()).hasSize(2);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"`include \"self.vh\"", "`define A `A `A\n`A"})
  void textThatHoldsItselfIsRefused(String text) {
    assertThat(parse(text).problems())
        .first()
        .extracting(Refusal::reason)
        .isEqualTo(Refusal.Reason.LIMIT);
  }

  @Test
  void aMissingHeaderSpoilsTheUnitsAfterIt() {
    VerilogFile file = parse("module a; endmodule\n`include \"gone.vh\"\nmodule b; endmodule");
    assertThat(file.units()).extracting(unit -> unit.problems().size()).containsExactly(0, 1);
  }

  @Test
  void itGoesOnAfterAnError() {
    VerilogFile file =
        parse("module a;\nwire 1;\nwire w;\nalways begin x = ; y = 1; end\nmodule b; endmodule");
    assertThat(file.problems()).extracting(p -> p.place().line()).containsExactly(2, 4, 5);
    assertThat(file.units()).extracting(VerilogUnit::name).containsExactly("b", "a");
    assertThat(file.units().get(0).problems()).isEmpty();
    assertThat(file.units().get(1).items()).hasSize(2);
  }

  @Test
  void aLiteralKnowsItsCharactersAndCommentsAreKept() {
    String text = "// 8x8\nparameter P = 8 'h F_f; /* end */";
    VerilogFile file = parse(text);
    VerilogExpression.Literal literal = (VerilogExpression.Literal) firstValue(file.items());
    assertThat(text.substring(literal.offset(), literal.offset() + literal.length()))
        .isEqualTo("8 'h F_f");
    assertThat(file.comments())
        .extracting(VerilogComment::text)
        .containsExactly("// 8x8", "/* end */");
  }

  @Test
  void bareArmsAndStatements() {
    VerilogFile arms = parser.parseArms(new HdlText("a", "0: d = 1; 1, 2: d = 2;"), "at");
    VerilogItem.Behaviour process = (VerilogItem.Behaviour) arms.items().get(0);
    assertThat(((VerilogStatement.Case) process.body()).arms()).hasSize(2);
    VerilogFile statements = parser.parseStatements(new HdlText("a", "m[0] = 1; m[1] = 2;"));
    process = (VerilogItem.Behaviour) statements.items().get(0);
    assertThat(((VerilogStatement.Block) process.body()).statements()).hasSize(2);
  }
}
