package pixrom.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource({
    "VHDL, bird, bird",
    "VHDL, Signal, Signal_px",
    "VHDL, 2 birds, px_2_birds",
    "VHDL, größe, grosse",
    "VHDL, _a__b--c_, a_b_c",
    "VHDL, 鳥, px",
    "VHDL, can, can_px",
    "VERILOG, logic, logic_px",
    "VERILOG, Logic, Logic",
    "LUCID, Head, head_px",
    "LUCID, b0, b0_px",
    "LUCID, wire, wire_px",
    "C, int, int_px",
    "C, size, size_px",
    "C, uint8_t, uint8_t_px"
  })
  void makesAnyTextLegal(Language language, String text, String expected) {
    assertThat(new Names(language).claim(text)).isEqualTo(expected);
  }

  /** A reserved pattern that also matched every changed name would never let one be found. */
  @ParameterizedTest
  @EnumSource
  void aFreeNameIsFoundNearEveryReservedPattern(Language language) {
    List<String> parts =
        List.of(
            "", "INT", "uint8", "_t", "_MAX", "size", "h", "b", "d", "c128", "0", "_", "x", "px");
    Names names = new Names(language);

    List<String> claimed =
        parts.stream()
            .flatMap(
                first ->
                    parts.stream()
                        .flatMap(
                            second ->
                                Stream.of(
                                    names.claim(first + second, "_t2"),
                                    names.claimConstant(first + second))))
            .toList();

    assertThat(claimed)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-zA-Z](_?[a-zA-Z0-9])*"));
  }

  @Test
  void namesDifferByMoreThanCase() {
    Names names = new Names(Language.VHDL).reserve("red");

    assertThat(Stream.of("Bird", "bird", "bird 2", "BIRD", "RED").map(names::claim))
        .containsExactly("Bird", "bird_2", "bird_2_2", "BIRD_3", "RED_px");
  }

  @Test
  void aSuffixIsClaimedWithItsName() {
    Names names = new Names(Language.VHDL);
    names.claim("cat_pkg");

    assertThat(names.claim("cat", "_pkg")).isEqualTo("cat_2");
    assertThat(names.claim("cat_2_pkg")).isEqualTo("cat_2_pkg_2");
  }

  @Test
  void lucidNamesFollowTheirKindAndNeverLookLikeNumbers() {
    Names names = new Names(Language.LUCID);

    assertThat(List.of(names.claim("h"), names.claim("h"), names.claimConstant("my bird")))
        .containsExactly("h", "h_2_px", "MY_BIRD");
  }

  @Test
  void aCommentStaysOneHarmlessLine() {
    assertThat(Language.VHDL.comment("a\nend;\u2028größe")).isEqualTo("-- a end; grosse");
    assertThat(Language.C.comment("a */ b \\")).isEqualTo("// \"a * / b \\\"");
    assertThat(Language.VERILOG.comment("synthesis translate_off"))
        .isEqualTo("// \"synthesis translate_off\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "VHDL|12|x\"005\"",
        "VHDL|3|\"101\"",
        "VERILOG|9|9'h005",
        "LUCID|12|12h005",
        "C|8|0x05"
      })
  void literalsAreSized(Language language, int bits, String expected) {
    assertThat(language.literal(bits, 5)).isEqualTo(expected);
  }
}
