package pixrom.sim.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format says the same: red[1] is on A3, and clk is on W5 at 50 MHz. */
class ConstraintFileTest {
  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of(
            "a.xdc",
            """
            #set_property PACKAGE_PIN B9 [get_ports {red[1]}]
            set_property -dict { PACKAGE_PIN A3 IOSTANDARD LVCMOS33 } [get_ports { Red[1] }]; #IO_L8N
            set_property IOSTANDARD LVCMOS33 [get_ports {lost]
            set_property PACKAGE_PIN W5 [get_ports clk]\t
              create_clock -add -name red -period 20.00 \\
                -waveform {0 10} [get_ports clk]
            """),
        Arguments.of(
            "a.qsf",
            """
            set_location_assignment PIN_A3 -to red[1]
            set_location_assignment -to "clk" PIN_w5
            create_clock -period "50.0 MHz" [get_ports clk]
            """),
        Arguments.of(
            "a.ucf",
            """
            NET "red<1>" LOC = "A3" | DRIVE = 8; # NET "x" LOC = B1;
            net clk
              loc=W5;
            NET "clk" TNM_NET = sys;
            TIMESPEC TS_sys = PERIOD sys 50000 kHz HIGH 50%;
            """),
        Arguments.of("b.ucf", "Net red(1) LOC=A3;\nNET \"clk\" LOC = W5 | PERIOD = 20.0ns;"),
        Arguments.of("a.pcf", "set_io -nowarn red[1] A3 # r\nset_io clk W5\nset_frequency clk 50"),
        Arguments.of("a.acf", "pin red[1] A3 STANDARD(LVCMOS33)\npin clk W5 FREQUENCY(50MHz)\n"),
        Arguments.of("b.acf", "clock clk 50MHz; // pin x B1;\npin red[1] A3; pin clk W5;"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void pinsAndRates(String name, String text) {
    ConstraintFile file = new ConstraintFile(Path.of(name), text);

    assertThat(file.pins()).containsOnly(entry("red[1]", "A3"), entry("clk", "W5"));
    assertThat(file.hertz("CLK")).hasValue(50e6);
    assertThat(file.hertz("red")).isEmpty();
  }
}
