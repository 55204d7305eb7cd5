package pixrom.sim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Install commands for systems other than the one that the tests run on. */
class HostTest {
  @ParameterizedTest
  @CsvSource({
    "ICARUS, mac os x, '', brew install icarus-verilog",
    "GHDL, mac os x, '', ghdl/releases",
    "GHDL, windows 11, '', winget install ghdl.ghdl.ucrt64.mcode",
    "ICARUS, windows 11, '', pacman -S mingw-w64-ucrt-x86_64-iverilog",
    "VERILATOR, windows 11, '', use Icarus Verilog",
    "VERILATOR, linux, ID=ubuntu ID_LIKE=debian, sudo apt install verilator make g++",
    "ICARUS, linux, ID=rocky ID_LIKE=rhel, sudo dnf install iverilog",
    "ICARUS, linux, ID=manjaro ID_LIKE=arch, sudo pacman -S iverilog"
  })
  void installCommand(Simulator simulator, String system, String distribution, String command) {
    assertThat(Host.howToInstall(List.of(simulator), system, distribution)).contains(command);
  }
}
