package pixrom.circuit.vhdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;

/** What has no meaning is refused with its file, line and name, and nothing else ever escapes. */
class VhdlRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          MISTAKE     | 3 | b is not declared        | ``                 | y <= b;
          MISTAKE     | 3 | ieee.std_logic_arith.all | ``                 | y <= conv_unsigned(1, 8);
          MISTAKE     | 3 | type unsigned is needed  | ``                 | y <= std_logic_vector(a);
          MISTAKE     | 3 | no "+" is defined        | ``                 | y <= unsigned(std_logic_vector(a) + 1);
          MISTAKE     | 3 | a is an input            | ``                 | a <= y;
          MISTAKE     | 3 | y is a signal            | ``                 | process begin y := a; end process;
          MISTAKE     | 3 | slice 9 downto 2         | ``                 | y <= a(9 downto 2);
          MISTAKE     | 3 | expected ";"             | ``                 | y <= a y <= a;
          MISTAKE     | 3 | element 1 is given twice | ``                 | y <= (1 => '1', 7 downto 0 => '0');
          MISTAKE     | 3 | no source defines gone   | ``                 | u : entity work.gone;
          MISTAKE     | 3 | must be a constant       | ``                 | g : if a = 0 generate end generate;
          MISTAKE     | 2 | s is declared twice      | signal s, s : bit; | ``
          UNSUPPORTED | 3 | a wait for a time        | ``                 | process begin wait for 1 ns; end process;
          UNSUPPORTED | 3 | a wait inside another    | ``                 | process begin loop wait until clk = '1'; end loop; end process;
          UNSUPPORTED | 3 | a waveform               | ``                 | y <= a, not a after 1 ns;
          UNSUPPORTED | 3 | a real number that       | ``                 | y <= to_unsigned(integer(real(to_integer(a)) * 0.5), 8);
          UNSUPPORTED | 3 | a slice whose length     | ``                 | y(to_integer(a) downto 0) <= (others => '1');
          UNSUPPORTED | 3 | the attribute 'delayed   | ``                 | y <= a'delayed;
          UNSUPPORTED | 2 | an access type           | type p is access bit; shared variable v : p; | y(0) <= v.all;
          UNSUPPORTED | 2 | writing a file           | file f : text open write_mode is "x"; | process variable l : line; begin writeline(f, l); wait; end process;
          LIMIT       | 2 | bits in one value        | signal s : unsigned(0 to 2 ** 30); | ``
          LIMIT       | 3 | turns of one generate    | ``                 | g : for i in natural generate end generate;
          LIMIT       | 3 | levels of instances      | ``                 | u : entity work.top port map (clk, a, y);
          LIMIT       | 2 | levels of instances      | function f return natural is begin return f; end; | y <= a + f;
          """)
  void isRefused(
      Refusal.Reason reason, int line, String words, String declarations, String statements) {
    assertThatThrownBy(() -> VhdlRun.of(declarations, statements))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason))
        .hasMessageStartingWith("top.vhd, line " + line + ":")
        .hasMessageContaining(words);
  }

  /** Each turn is so dear that, unless its end is foreseen, the limit on all steps comes first. */
  @ParameterizedTest
  @ValueSource(strings = {"", "while n < 10", "for i in 0 to 50000000"})
  void anEndlessLoopIsForeseen(String head) {
    String process =
        "process (a) variable n : integer; begin n := 0; %s loop y <= a; end loop; end process;";
    assertThatThrownBy(() -> VhdlRun.of("", process.formatted(head)))
        .hasMessageContaining("turns of one loop");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(
            () -> VhdlRun.of("", "y <= " + "(".repeat(30_000) + "a" + ")".repeat(30_000) + ";"))
        .hasMessageContaining("nested more than 20,000 deep");
  }

  @Test
  void aBrokenUnitMattersOnlyIfItIsNeeded() {
    String source =
        "entity bad is port (a : in bit; b out bit); end;\n" + VhdlRun.top("", "y <= a;");

    assertThat(VhdlRun.of(source, Map.of()).at(3)).isEqualTo(3);
    assertThat(VhdlRun.library(source).outlines())
        .extracting(outline -> outline.error().isPresent())
        .containsExactly(true, false);
  }

  @Test
  void damagedSourcesRunOrAreRefused() throws IOException {
    fuzz(1, 90);
  }

  @Tag("long")
  @Test
  void manyMoreDamagedSources() throws IOException {
    fuzz(2, 2000);
  }

  /** Words are dropped, or replaced by others of their kind, so that many texts still parse. */
  private static void fuzz(long seed, int count) throws IOException {
    Random random = new Random(seed);
    Map<String, String> crashes = new TreeMap<>();
    int refused = 0;
    for (int n = 0; n < count; n++) {
      String name = List.of("packages", "structure", "constants").get(n % 3);
      String text =
          Files.readString(Path.of("src/test/resources/pixrom/circuit/vhdl", name + ".vhd"));
      List<MatchResult> words =
          Pattern.compile("\\w+|\"\\w*\"|'.'|[<:/=>]+|\\S").matcher(text).results().toList();
      MatchResult victim = words.get(random.nextInt(words.size()));
      String other = words.get(random.nextInt(words.size())).group();
      while (random.nextInt(30) > 0
          && Character.isLetterOrDigit(other.charAt(0))
              != Character.isLetterOrDigit(victim.group().charAt(0))) {
        other = words.get(random.nextInt(words.size())).group();
      }
      String damage =
          List.of(other, other, other, other, "", "0", "(-1)", "\"\"", "x", "(others => '0')")
              .get(random.nextInt(10));
      try {
        String source = text.substring(0, victim.start()) + damage + text.substring(victim.end());
        VhdlRun.library(source).outlines();
        VhdlRun.of(source, Map.of());
      } catch (Refusal refusal) {
        refused++;
      } catch (RuntimeException crash) {
        int line = new HdlText(name, text).at(victim.start()).line();
        crashes.put(
            crash
                + " at "
                + Stream.of(crash.getStackTrace())
                    .filter(frame -> frame.getClassName().contains(".vhdl."))
                    .findFirst()
                    .orElse(null),
            name + ":" + line + " " + victim.group() + " -> " + damage + "\n");
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(refused).isBetween(count / 2, count - 1);
  }
}
