package pixrom.syntax.vhdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import pixrom.syntax.HdlText;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlExpression.Aggregate;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.Qualified;
import pixrom.syntax.vhdl.VhdlStatement.If;

/** Trees keep their places and comments, go on after an error, and can be had for fragments. */
class VhdlSyntaxTest {
  private static HdlText text(String text) {
    return new HdlText("a.vhd", text);
  }

  @Test
  void aLiteralKnowsItsSpanAndCommentsAreKept() {
    String source =
        "package P is -- 2 x 1\r\n constant Rom : t := (x\"0F\", /* last */ \"11\"); end;";
    VhdlFile file = VhdlSyntax.parse(text(source));
    Data rom = (Data) ((VhdlUnit.Package) file.units().get(0)).declarations().get(0);
    Literal word = (Literal) ((Aggregate) rom.initial()).elements().get(0).value();

    assertThat(List.of(rom.name().key(), rom.name().spelling())).containsExactly("rom", "Rom");
    assertThat(source.substring(word.start(), word.end())).isEqualTo("x\"0F\"");
    assertThat(word.place().line()).isEqualTo(2);
    assertThat(file.comments())
        .map(one -> source.substring(one.start(), one.end()))
        .containsExactly("-- 2 x 1", "/* last */");
  }

  @Test
  void readingGoesOnAfterAFaultyDeclarationAndAFaultyUnit() {
    VhdlFile file =
        VhdlSyntax.parse(
            text(
                """
                package p is constant a : t := ; constant b : t := 1; end;
                architecture r of e is begin x <= <= y; end;
                entity last is end;
                """));

    assertThat(file.errors()).map(error -> error.place().line()).containsExactly(1, 2);
    assertThat(file.units()).map(unit -> unit.name().key()).containsExactly("p", "r", "last");
    assertThat(((VhdlUnit.Package) file.units().get(0)).declarations().get(1))
        .isInstanceOf(Data.class);
  }

  @Test
  void fragmentsAreRead() {
    assertThat(VhdlSyntax.body(text("constant a, b : t := 1; y <= a;")).declarations()).hasSize(2);
    assertThat(VhdlSyntax.arms(text("when 0 => y <= a; when 1 | 2 => null;"))).hasSize(2);
    assertThat(VhdlSyntax.statements(text("y <= a when b else c;")))
        .singleElement()
        .isInstanceOf(If.class);
    assertThat(VhdlSyntax.expression(text("bit'('1')"))).isInstanceOf(Qualified.class);
    assertThatThrownBy(() -> VhdlSyntax.expression(text("1 2"))).hasMessageContaining("line 1");
  }

  @Test
  void theWordsThat2008ReservedAreStillNames() {
    assertThat(
            VhdlSyntax.body(text("signal force, default, context : bit; force <= default;"))
                .statements())
        .hasSize(1);
  }
}
