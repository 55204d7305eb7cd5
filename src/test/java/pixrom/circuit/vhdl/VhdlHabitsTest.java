package pixrom.circuit.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spellings that only some synthesis tools accept. */
class VhdlHabitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a + (x"10" when a(0) = '1' else x"20")                  | 17 | 34
          to_unsigned(4 + (-1 when a = 1 else 200), 8)            | 3  | 204
          (x"07" when a = 0 else a when a = 2 else (others => '1')) | 255 | 2
          (0 => '1' when a > 1 else '0', others => '0')           | 0  | 1
          """)
  void aConditionMayStandWithinParentheses(String value, long atOne, long atTwo) {
    VhdlRun run = VhdlRun.of("", "y <= " + value + ";");

    assertThat(List.of(run.at(1), run.at(2))).containsExactly(atOne, atTwo);
  }

  @Test
  void aProcessStepsFromOneWaitToTheNext() {
    VhdlRun run =
        VhdlRun.of(
            "",
            """
            process variable n : unsigned(7 downto 0); begin
              wait until rising_edge(clk); n := n + 1; y <= n;
              wait until clk = '1';
              wait until rising_edge(clk) and a = 0; y <= n + 100;
            end process;\
            """);

    assertThat(IntStream.range(0, 5).mapToObj(n -> run.tick(1).get("y")))
        .containsExactly(1L, 1L, 101L, 2L, 2L);
    assertThat(run.set("a", 1).tick(3).get("y")).isEqualTo(2);
    assertThat(run.set("a", 0).tick(1).get("y")).isEqualTo(102);
  }

  @Test
  void aCopyThatIsWrittenBackwardsJoinsItsSides() {
    VhdlRun run = VhdlRun.of("signal s : unsigned(7 downto 0);", "s <= y; s <= a + 1;");

    assertThat(run.at(4)).isEqualTo(5);
    assertThat(run.heard).singleElement().asString().contains("backwards");
  }

  @Test
  void aCopyOfWhatIsDrivenLaterIsNotTurned() {
    VhdlRun run = VhdlRun.of("signal s, t : unsigned(7 downto 0);", "y <= t; t <= s; s <= a + 1;");

    assertThat(run.at(4)).isEqualTo(5);
    assertThat(run.heard).isEmpty();
  }

  @Test
  void aComponentsGenericMayBeLongerThanItsEntitys() {
    String part =
        """
        library ieee; use ieee.numeric_std.all;
        entity part is generic (k : unsigned(3 downto 0)); port (q : out unsigned(7 downto 0)); end;
        architecture rtl of part is begin q <= resize(k, 8); end;\
        """;
    String top =
        VhdlRun.top(
            "component part generic (k : unsigned(7 downto 0)); port (q : out unsigned(7 downto"
                + " 0)); end component;",
            "u : part generic map (x\"35\") port map (y);");

    VhdlRun run = VhdlRun.of(part + top, Map.of());

    assertThat(run.get("y")).isEqualTo(5);
    assertThat(run.heard).singleElement().asString().contains("the leftmost were dropped");
  }
}
