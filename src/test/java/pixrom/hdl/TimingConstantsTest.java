package pixrom.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.model.CounterOrigin;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.VideoMode;
import pixrom.testing.Programs;
import pixrom.video.Hardware;
import pixrom.video.Modes;
import pixrom.video.PinTrace;
import pixrom.video.Pins;
import pixrom.video.Raster;
import pixrom.video.StagedScene;

/** The constants, pasted into counters that are written as their comments say, and simulated. */
class TimingConstantsTest {
  private static final VideoMode TINY =
      Modes.withTimings(
          1_000_000, new VideoMode.Axis(9, 2, 3, 4, true), new VideoMode.Axis(5, 1, 2, 3, true));

  @Test
  void inTheLecturesComparisonsTheyGiveTheRastersPins(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("bench.vhd"),
        """
        use std.textio.all;
        entity bench is end;
        architecture sim of bench is
        %s
        begin
          process
            variable l : line;
          begin
            for vcount in 0 to V_TOTAL loop
              for hcount in 0 to H_TOTAL loop
                write(l, boolean'pos(hcount <= H_SYNC) + 2 * boolean'pos(vcount <= V_SYNC) + 4 * boolean'pos(
                    hcount >= H_START and hcount < H_END and vcount >= V_START and vcount < V_END));
              end loop;
            end loop;
            writeline(output, l);
            wait;
          end process;
        end;
        """
            .formatted(TimingConstants.write(TINY, CounterOrigin.SYNC, Language.VHDL)));

    assertThat(Programs.run(folder, "ghdl", "-c", "bench.vhd", "-r", "bench").ok().strip())
        .isEqualTo(pins(CounterOrigin.SYNC));
  }

  @Test
  void countingFromThePictureTheyGiveTheRastersPins(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("bench.v"),
        """
        module bench;
        %s
          integer h, v;
          initial for (v = 0; v < V_TOTAL; v = v + 1) for (h = 0; h < H_TOTAL; h = h + 1)
            $write("%%0d", {h >= H_START && h < H_END && v >= V_START && v < V_END,
                v >= V_SYNC_START && v < V_SYNC_END, h >= H_SYNC_START && h < H_SYNC_END});
        endmodule
        """
            .formatted(TimingConstants.write(TINY, CounterOrigin.PICTURE, Language.VERILOG)));
    Programs.run(folder, "iverilog", "-o", "bench", "bench.v").ok();

    assertThat(Programs.run(folder, "vvp", "bench").ok().strip())
        .isEqualTo(pins(CounterOrigin.PICTURE));
  }

  @Test
  void lucidsLiteralsAreSized() {
    assertThat(TimingConstants.write(Modes.LECTURE, CounterOrigin.SYNC, Language.LUCID))
        .contains(
            "const H_TOTAL = 13d1343;",
            "const H_START = 13d288;",
            "const H_END = 13d1312;",
            "const V_START = 13d15;",
            "const V_END = 13d615;");
  }

  /** A digit for each clock: 1 for hsync, 2 for vsync and 4 for visible. */
  private static String pins(CounterOrigin origin) {
    PinTrace trace = new PinTrace();
    new Raster(
            new StagedScene(
                Project.EMPTY, new Scene("white", TINY, origin, Rgb444.WHITE, List.of())),
            0,
            Hardware.IDEAL)
        .drive(trace);
    return LongStream.range(0, trace.end())
        .mapToInt(trace::pinsAt)
        .mapToObj(
            pins ->
                String.valueOf((pins & (Pins.HSYNC | Pins.VSYNC)) / Pins.HSYNC + 4 * (pins & 1)))
        .collect(Collectors.joining());
  }
}
