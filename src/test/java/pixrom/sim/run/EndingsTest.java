package pixrom.sim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a program's end is read, and how one that takes too much memory is brought to one. */
class EndingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 2           | ******************** GHDL Bug occurred ***************************
          true  | 1           | %Error: Internal Error: pixrom_source_0.v:3:4: ../V3Width.cpp:90: Node has no type
          true  | 134         | ivl: netmisc.cc:12: void f(): Assertion `sig' failed.
          true  | 1           | pixrom_source_0.v:3: internal error: unexpected width
          true  | 139         | ''
          true  | -1073741819 | ''
          false | 134         | %Error: pixrom_source_0.v:6: Verilog $stop\\nAborting...
          false | 134         | pixrom_source_0.v:3: error: the last of 134 errors
          false | 139         | pixrom_source_0.v:3: syntax error\\nSegmentation fault
          false | 1           | pixrom_source_0.vhd:3:5:@1ns:(assertion failure): internal error: state
          false | 0           | Segmentation fault
          """)
  void aCrashIsToldFromAVerdict(boolean crash, int exitCode, String log) {
    assertThat(new BuildFailure(log.replace("\\n", "\n"), exitCode).isCrash()).isEqualTo(crash);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void theMemoryOfWhatAProgramStartsCountsToo() throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(Duration.ofMinutes(5), 20 << 20)) {
      // dd fills its buffer, and then waits for sleep to read it.
      List<String> swells = List.of("sh", "-c", "dd if=/dev/zero bs=40000000 count=1 | sleep 600");

      assertThatThrownBy(() -> scratch.build(scratch.newFolder(), swells))
          .isInstanceOf(TooMuchMemory.class)
          .hasMessageContaining("20 MB");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'   7    99\n  42  1204\n'",
        "\"a.exe\",\"7\",\"Console\",\"1\",\"9 K\"\\r\"vvp.exe\",\"42\",\"Console\",\"1\",\"1,204 K\"\\r"
      })
  void otherSystemsTablesOfProcessesAreRead(String table) {
    assertThat(ResidentMemory.inTable(table.replace("\\r", "\r\n"), Set.of(42L)))
        .isEqualTo(1204 * 1024);
  }
}
