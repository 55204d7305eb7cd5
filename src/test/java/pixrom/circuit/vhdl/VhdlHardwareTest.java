package pixrom.circuit.vhdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.circuit.UnitLibrary;
import pixrom.sim.vendor.VendorLibrary;

/** Where hardware and a simulator part ways, a design does what the hardware would. */
class VhdlHardwareTest {
  private static final String CLOCKED =
      "process (clk) begin if rising_edge(clk) then %s end if; end process; ";

  @Test
  void anIntegerWrapsAtItsBitsAndSaysSo() {
    VhdlRun run =
        VhdlRun.of(
            "signal n : integer range 0 to 5;",
            CLOCKED.formatted("n <= n + 1;") + "y <= to_unsigned(n, 8);");

    assertThat(run.tick(5).heard).isEmpty();
    assertThat(run.tick(2).get("y")).isEqualTo(7);
    assertThat(run.tick(1).get("y")).isZero();
    assertThat(run.heard)
        .containsExactly("WRAPPED 3 6 is outside the range 0 to 5, and was kept in 3 bits");
  }

  @Test
  void aNegativeNumberWrapsInANatural() {
    VhdlRun run =
        VhdlRun.of(
            "signal n : natural range 0 to 31;", "n <= to_integer(a) - 3; y <= to_unsigned(n, 8);");

    assertThat(run.at(1)).isEqualTo(30);
  }

  @Test
  void registersStartAtZeroWhereTheirRangeAllows() {
    VhdlRun run =
        VhdlRun.of(
            "signal n : integer; signal m : integer range 3 to 9;",
            CLOCKED.formatted("n <= n + 1; m <= m + 1;") + "y <= to_unsigned(16 * n + m, 8);");

    assertThat(run.tick(1).get("y")).isEqualTo(0x14);
  }

  @Test
  void aStrayReadGivesZeroAndAStrayWriteIsDropped() {
    VhdlRun run =
        VhdlRun.of(
            "type t is array (2 to 4) of unsigned(7 downto 0); signal m : t := (x\"11\", x\"22\", x\"33\");",
            "y <= m(to_integer(a) + 2);\n" + CLOCKED.formatted("m(to_integer(a)) <= x\"FF\";"));

    assertThat(List.of(run.tick(1).at(0), run.at(1), run.at(2), run.at(4)))
        .containsExactly(0x11L, 0x22L, 0x33L, 0L);
    assertThat(run.heard)
        .containsExactly(
            "STRAY_WRITE 4 an index of m is out of range, and nothing was written",
            "STRAY_READ 3 an index of m is out of range, and zero was read");
  }

  @Test
  void whatTheRangesProveIsNotChecked() {
    VhdlRun run =
        VhdlRun.of(
            "signal h, v, d : integer range 0 to 799; signal big : natural; constant C : unsigned(0 to 799) := (others => '1');",
            CLOCKED.formatted(
                    "if h = 799 then h <= 0; else h <= h + 1; end if; big <= big + 1;"
                        + " if v < 799 and a > 3 then v <= v + 1; elsif v >= 10 then v <= v - 10; end if;"
                        + " d <= (h + v) mod 800;")
                + "y <= (0 => C(h), 1 => C(d / 2 + 400), 2 => a(v mod 8), others => C(to_integer(a)));");

    assertThat(run.circuit.events()).isEmpty();
  }

  @Test
  void aGuardedIndexIsNeverStray() {
    VhdlRun run =
        VhdlRun.of("", "y <= x\"01\" when a < 8 and a(to_integer(a)) = '0' else x\"00\";");

    assertThat(List.of(run.at(3), run.at(200))).containsExactly(1L, 0L);
    assertThat(run.heard).isEmpty();
  }

  @Test
  void sensitivityListsDoNotMatter() {
    assertThat(VhdlRun.of("", "process (clk) begin y <= a; end process;").at(9)).isEqualTo(9);
  }

  @Test
  void aCaseNeedsNoOthersAndACompleteOneIsNoLatch() {
    VhdlRun run =
        VhdlRun.of(
            "type t is (p, q, r); signal s : t;",
            "with a(0 downto 0) select s <= p when \"0\", r when \"1\";"
                + "process (s) begin case s is when p | q => y <= x\"05\"; when r => y <= a; end case; end process;");

    assertThat(List.of(run.at(2), run.at(3))).containsExactly(5L, 3L);
    assertThat(run.netlist.registers()).isEmpty();
  }

  @Test
  void onlyAMatchingCaseTreatsADashAsAnyBit() {
    String arms =
        " a(1 downto 0) is when \"1-\" => y <= x\"01\"; when others => y <= x\"02\"; end case; end process;";

    assertThat(VhdlRun.of("", "process (a) begin case?" + arms).at(2)).isEqualTo(1);
    assertThat(VhdlRun.of("", "process (a) begin case" + arms).at(2)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y <= "1100000011";   | 3   | 10 bits are given where 8 are needed; the leftmost were dropped
          y <= "101";          | 5   | 3 bits are given where 8 are needed; zeros were put before them
          y <= a or "110";     | 7   | "or" is given 8 and 3 bits; zeros were put before the shorter
          y <= a + "100000010"; | 3  | 9 bits are given where 8 are needed; the leftmost were dropped
          """)
  void aWrongLengthIsTakenAsIseTakesIt(String statement, long value, String note) {
    VhdlRun run = VhdlRun.of("", statement);

    assertThat(run.at(1)).isEqualTo(value);
    assertThat(run.heard).containsExactly("TOLERATED 3 " + note);
  }

  @Test
  void delaysAndWhatSynthesisSkipsHaveNoEffect() {
    VhdlRun run =
        VhdlRun.of(
            "",
            """
            y <= a after 5 ns;
            -- pragma translate_off
            y <= not a; this is not even VHDL "
            -- pragma translate_on
            """);

    assertThat(run.at(4)).isEqualTo(4);
  }

  @Test
  void reportsAndAssertionsAreHeardWithTheirValues() {
    VhdlRun run =
        VhdlRun.of(
            "",
            CLOCKED.formatted(
                    "report \"a is \" & integer'image(to_integer(a)) & '/' & to_hstring(a);")
                + "\nassert a < 100 report \"large\" severity warning;\nassert a /= 255 severity failure;");
    run.set("a", 31).tick(1).set("a", 100).set("a", 255);

    assertThat(run.heard)
        .containsExactly("PRINT 3 a is 31/1F", "COMPLAINT 4 large", "STOP 5 an assertion failed");
  }

  @Test
  void aProcessThatWaitsForEverGivesInitialValues() {
    VhdlRun run =
        VhdlRun.of(
            "type t is array (0 to 255) of unsigned(7 downto 0); signal m : t;",
            "process begin for i in m'range loop m(i) <= to_unsigned(255 - i, 8); end loop; wait; end process; y <= m(to_integer(a));");

    assertThat(run.at(5)).isEqualTo(250);
  }

  private static VhdlRun romFrom(Map<String, String> files) {
    return VhdlRun.of(
        VhdlRun.top(
            "type t is array (0 to 2) of unsigned(7 downto 0); file f : text is in \"rom.hex\";"
                + " impure function load return t is variable l : line; variable r : t; begin"
                + " for i in r'range loop readline(f, l); hread(l, r(i)); end loop; return r; end;"
                + " constant ROM : t := load;",
            "y <= ROM(to_integer(a));"),
        files);
  }

  @Test
  void aMemoryFileThatIsMissingOrShortGivesZerosAndANote() {
    VhdlRun shortFile = romFrom(Map.of("rom.hex", "1f\r\n A0\r\n"));
    VhdlRun missing = romFrom(Map.of());

    assertThat(List.of(shortFile.at(0), shortFile.at(1), shortFile.at(2)))
        .containsExactly(0x1FL, 0xA0L, 0L);
    assertThat(shortFile.heard)
        .containsExactly("TOLERATED 2 rom.hex is too short; the rest was read as zeros");
    assertThat(missing.at(1)).isZero();
    assertThat(missing.heard)
        .containsExactly("MISSING_FILE 2 the memory file rom.hex was not found");
  }

  @Test
  void aBadWordIsRefusedAtItsLineOfTheMemoryFile() {
    assertThatThrownBy(() -> romFrom(Map.of("rom.hex", "1f\nG0\n22\n")))
        .hasMessageContaining("rom.hex, line 2: this line does not hold 2 hexadecimal digits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 to 3", "3 downto 0"})
  void quartusFillsAMemoryFromTheFileThatAnAttributeNames(String range) {
    String source =
        VhdlRun.top(
            "type t is array ("
                + range
                + ") of unsigned(7 downto 0); signal m : t;"
                + " attribute ram_init_file : string; attribute ram_init_file of m : signal is \"m.mif\";",
            "y <= m(to_integer(a));");
    String mif =
        "WIDTH=8; DEPTH=4; ADDRESS_RADIX=UNS; DATA_RADIX=HEX; CONTENT BEGIN 0:11; [1..3]:2F; END;";
    VhdlRun run = VhdlRun.of(source, Map.of("m.mif", mif));

    assertThat(List.of(run.at(0), run.at(3))).containsExactly(0x11L, 0x2FL);
    assertThat(VhdlRun.of(source, Map.of()).heard)
        .containsExactly("MISSING_FILE 2 the memory file m.mif was not found");
  }

  @Test
  void aDefaultBeforeTheEdgeBelongsToTheRegister() {
    VhdlRun run =
        VhdlRun.of(
            "",
            "process (clk) begin y <= x\"01\"; if rising_edge(clk) then if a > 5 then y <= a; end if; end if; end process;");

    assertThat(run.set("a", 9).tick(1).at(2)).isEqualTo(9);
    assertThat(run.tick(1).get("y")).isEqualTo(1);
    assertThat(run.heard)
        .singleElement()
        .asString()
        .startsWith("TOLERATED 3 y is assigned outside");
  }

  @Test
  void aBoardThatIsResetAtOnceIsStillAMemory() {
    VhdlRun run =
        VhdlRun.of(
            "type t is array (0 to 255) of unsigned(7 downto 0); signal m : t;",
            "process (clk, a) begin if a = 0 then m <= (others => x\"07\"); elsif rising_edge(clk) then"
                + " m(3) <= x\"33\"; m(to_integer(a)) <= a; end if; end process; y <= m(to_integer(a));");

    assertThat(List.of(run.at(9), run.tick(1).at(9), run.at(3), run.set("a", 0).at(9)))
        .containsExactly(7L, 9L, 0x33L, 7L);
    assertThat(run.netlist.rams()).hasSize(1);
  }

  @Test
  void aMisspeltPortOfAComponentIsMatchedByItsPlace() {
    String unit =
        "library ieee; use ieee.numeric_std.all; entity e is port (d : in unsigned; q : out unsigned(7 downto 0)); end;"
            + " architecture r of e is begin q <= d; end;";
    String top =
        VhdlRun.top(
            "component e port (d : in unsigned; qx : out unsigned); end component;",
            "u : e port map ((a'range => '1'), y);");
    VhdlRun run = VhdlRun.of(unit + top, Map.of());

    assertThat(run.get("y")).isEqualTo(255);
    assertThat(run.heard).singleElement().asString().endsWith("qx was taken to be its unit's q");
  }

  @Test
  void aProcessThatNeverWaitsIsBuiltUnlessItFeedsItself() {
    VhdlRun plain = VhdlRun.of("", "process begin y <= a; end process;");

    assertThat(plain.at(3)).isEqualTo(3);
    assertThat(plain.heard).singleElement().asString().startsWith("TOLERATED 3");
    assertThat(
            VhdlRun.of("signal z : bit;", "y <= a; process begin z <= not z; end process;").heard)
        .containsExactly("HANG 3 this process never waits, and feeds z to itself");
  }

  @Test
  void othersInAResultTakesTheBoundsOfTheOtherResults() {
    String function =
        "function f (n : unsigned) return unsigned is begin if n > 3 then return n; end if; return (others => '1'); end;";

    assertThat(VhdlRun.of(function, "y <= f(a);").at(2)).isEqualTo(255);
  }

  @Test
  void aUnitMayBeNamedLikeThePrimitiveThatItWraps() {
    String source =
        "library ieee, unisim; use ieee.std_logic_1164.all, unisim.vcomponents.all;"
            + " entity inv is port (d : in std_logic; q : out std_logic); end;"
            + " architecture r of inv is begin u : INV port map (I => d, O => q); end;"
            + VhdlRun.top("", "u : entity work.inv port map (a(0), y(1));");
    UnitLibrary vendors = new VendorLibrary(List.of()).around(request -> Optional.empty());

    assertThat(new VhdlRun(source, Map.of(), vendors, List.of()).at(0)).isEqualTo(2);
  }

  @Test
  void aSmallSharedMemoryCanHaveTwoWriters() {
    VhdlRun run =
        VhdlRun.of(
            "type t is array (0 to 3) of unsigned(7 downto 0); shared variable m : t;",
            CLOCKED.formatted("if a(7) then m(to_integer(a(1 downto 0))) := a; end if;")
                + CLOCKED.formatted("if a(6) then m(to_integer(a(1 downto 0))) := not a; end if;")
                + "process (a) begin y <= m(1); end process;");

    assertThat(List.of(run.set("a", 0x81).tick(1).get("y"), run.set("a", 0x41).tick(1).get("y")))
        .containsExactly(0x81L, 0xBEL);
    assertThat(run.netlist.flaws()).isEmpty();
  }

  @Test
  void aResetThatEndsItselfStillActs() {
    VhdlRun run =
        VhdlRun.of(
            "signal ready : bit; signal n : unsigned(7 downto 0);",
            "process (clk) begin if ready = '0' then n <= x\"50\"; ready <= '1';"
                + " elsif rising_edge(clk) then n <= n + 1; end if; end process; y <= n;");

    assertThat(run.tick(1).get("y")).isEqualTo(0x51);
  }

  @Test
  void aRegisterTakesWhatALatchHeldBeforeTheEdgeOpenedIt() {
    VhdlRun run =
        VhdlRun.of(
            "signal held : unsigned(7 downto 0);",
            "held <= a when clk = '1'; y <= held when rising_edge(clk);");

    assertThat(run.set("a", 1).tick(1).set("a", 2).tick(1).get("y")).isEqualTo(1);
  }

  @Test
  void aLatchCanLetGoOfABus() {
    VhdlRun run =
        VhdlRun.of(
            "",
            "y <= x\"0F\" when a = 1 else (others => 'Z') when a = 2; y <= x\"F0\" when a > 1 else (others => 'Z');");

    assertThat(List.of(run.at(1), run.at(2), run.at(3))).containsExactly(0x0FL, 0xF0L, 0xF0L);
    assertThat(run.netlist.flaws()).isEmpty();
  }

  @Test
  void aPackageMayUseItselfAndCallItsOwnFunctions() {
    String helper =
        "use work.p.all; package p is function f return natural; constant C : natural := f;"
            + " type unused is access natural; end;"
            + " package body p is function f return natural is begin return 6; end; end;"
            + " library unisim; use unisim.vcomponents.all, work.p.all;";

    assertThat(VhdlRun.of(helper + VhdlRun.top("", "y <= a + C;"), Map.of()).at(1)).isEqualTo(7);
  }

  @Test
  void aComponentMayDifferFromItsEntityInItsKindsOfVector() {
    String unit =
        "library ieee; use ieee.numeric_std.all; entity e is generic (N : unsigned);"
            + " port (q : out signed(7 downto 0)); end; architecture r of e is begin q <= signed(N); end;";
    String top =
        VhdlRun.top(
            "component e generic (N : std_logic_vector); port (q : out unsigned(7 downto 0)); end component;",
            "u : e generic map (x\"42\") port map (y);");

    assertThat(VhdlRun.of(unit + top, Map.of()).get("y")).isEqualTo(0x42);
  }

  @Test
  void whatStandsBeforeAWaitRunsAfterWhatFollowsIt() {
    VhdlRun run =
        VhdlRun.of(
            "",
            "process variable n : unsigned(7 downto 0) := x\"00\"; begin"
                + " y <= n; wait until rising_edge(clk); n := n + 3; end process;");

    assertThat(run.tick(2).get("y")).isEqualTo(6);
  }

  @Test
  void aRecordTypesFieldHasAttributes() {
    VhdlRun run =
        VhdlRun.of(
            "type point is record x : unsigned(9 downto 0); end record;",
            "y <= to_unsigned(point.x'length, 8);");

    assertThat(run.get("y")).isEqualTo(10);
  }

  @Test
  void anOthersThatNoValueReachesDrivesNothing() {
    VhdlRun run =
        VhdlRun.of(
            "type mode is (one, two, three); signal m : mode; signal n : unsigned(7 downto 0);",
            CLOCKED.formatted("y <= n; m <= three;")
                + "process (m) begin case m is when one => n <= x\"01\"; when two => n <= x\"02\";"
                + " when three => n <= x\"03\"; when others => y <= x\"00\"; end case; end process;");

    assertThat(run.netlist.flaws()).isEmpty();
    assertThat(run.tick(2).get("y")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      unsigned(9 downto 2) | k(9 downto to_integer(a)) | 5 | 0x16
      unsigned(9 downto 2) | k(to_integer(a) downto 3) | 6 | 0x0A
      unsigned(1 to 8)     | k(2 to to_integer(a))     | 6 | 0x0D
      """)
  void aSliceOfAnyLengthMayBeAssigned(String type, String slice, long a, long y) {
    VhdlRun run = VhdlRun.of("constant k : " + type + " := \"10110101\";", "y <= " + slice + ";");

    assertThat(run.at(a)).isEqualTo(y);
    assertThat(run.heard).singleElement().asString().contains("length of this slice");
  }

  @Test
  void aSignalThatNothingAssignsFollowsThePortInItsInitialValue() {
    VhdlRun run = VhdlRun.of("signal edge : unsigned(7 downto 0) := a + 16;", "y <= edge;");

    assertThat(run.at(5)).isEqualTo(21);
    assertThat(run.heard).singleElement().asString().contains("nothing assigns edge");
  }

  @Test
  void aSignalsInitialValueServesAsAGenericOrABound() {
    String part =
        "entity part is generic (n : integer := 0); port (d : in integer; q : out integer := d); end;"
            + " architecture rtl of part is begin q <= d + n; end;";
    VhdlRun run =
        VhdlRun.of(
            part
                + VhdlRun.top(
                    "signal size : integer := 7; signal v : unsigned(size downto 0); signal q : integer;",
                    "u : entity work.part generic map (size) port map (v'length, q); y <= to_unsigned(q, 8);"),
            Map.of());

    assertThat(run.at(0)).isEqualTo(15);
    assertThat(run.heard).anyMatch(note -> note.contains("a signal's initial value was taken"));
  }

  @Test
  void aPackageMayBeUsedWithNoLibrarysName() {
    String sizes = "package sizes is constant n : integer := 9; end; use sizes.all;";

    assertThat(VhdlRun.of(sizes + VhdlRun.top("", "y <= to_unsigned(n, 8);"), Map.of()).at(0))
        .isEqualTo(9);
  }

  @Test
  void aPortMayBeJoinedToACopyOfItsType() {
    String type = "type heights is array (integer range <>) of integer;";
    String part =
        "package p is "
            + type
            + " end; use work.p.all; entity part is port (h : out heights); end;"
            + " architecture rtl of part is begin h(0) <= 4; h(1) <= 6; end;";
    VhdlRun run =
        VhdlRun.of(
            part
                + VhdlRun.top(
                    type
                        + " signal h : heights(0 to 1); component part port (h : out heights); end component;",
                    "u : part port map (h); y <= to_unsigned(h(to_integer(a)), 8);"),
            Map.of());

    assertThat(run.at(1)).isEqualTo(6);
    assertThat(run.heard).singleElement().asString().contains("two types called heights");
  }

  @Test
  void aSignalGivesASizeOnlyIfNothingAssignsIt() {
    String size = "signal k : integer := 3;";
    String use = "y <= a(k downto 0) & to_unsigned(2, k + 1);";

    assertThat(VhdlRun.of(size, use).at(0x15)).isEqualTo(0x52);
    assertThatThrownBy(() -> VhdlRun.of(size, use + "k <= to_integer(a);"))
        .hasMessageContaining("depends on k, which changes");
  }
}
