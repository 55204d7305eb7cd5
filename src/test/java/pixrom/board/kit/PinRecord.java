package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pixrom.model.CounterOrigin;
import pixrom.model.VideoMode;
import pixrom.video.ColorDepth;
import pixrom.video.Hardware;
import pixrom.video.Monitor;
import pixrom.video.Pins;
import pixrom.video.Raster;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;
import pixrom.video.VideoFrame;

/**
 * What a simulated kit put on its pins, to be compared with the preview.
 *
 * @param clocks the {@link Pins} of every clock
 */
record PinRecord(int[] clocks, StagedScene stage, ColorDepth depth, int divisor) {
  /** Reads the probe's runs. An undefined pin or a simulator's warning fails here. */
  static PinRecord parse(String output, StagedScene stage, ColorDepth depth, int divisor) {
    IntStream.Builder clocks = IntStream.builder();
    for (String line : output.lines().toList()) {
      assertThat(line).matches("\\d+ [01]+");
      String[] fields = line.split(" ");
      int rgb = 0;
      int start = 2;
      for (int bits : new int[] {depth.red(), depth.green(), depth.blue()}) {
        rgb = rgb << 8 | Pins.widen(Integer.parseInt(fields[1], start, start + bits, 2), bits);
        start += bits;
      }
      int pins = Pins.of(fields[1].charAt(0) == '1', fields[1].charAt(1) == '1', rgb);
      IntStream.range(0, Integer.parseInt(fields[0])).forEach(clock -> clocks.add(pins));
    }
    return new PinRecord(clocks.build().toArray(), stage, depth, divisor);
  }

  /** The first clock on which a pin differs from the preview's raster, from the first vsync on. */
  Optional<String> firstDifference(int frames) {
    StagedScene fromSync = stage.withScene(stage.scene().withOrigin(CounterOrigin.SYNC));
    return firstDifference(frames, frame -> new Raster(fromSync, frame, Hardware.of(depth)));
  }

  /** The same for any raster in each frame. Its counters must start at the sync pulses. */
  Optional<String> firstDifference(int frames, IntFunction<Raster> rasters) {
    VideoMode mode = stage.scene().mode();
    int clock = 0;
    for (; (clocks[clock] & Pins.VSYNC) != 0 != mode.v().positive(); clock++) {
      if ((clocks[clock] & Pins.RGB) != 0) {
        return Optional.of("colour before the first vsync");
      }
    }
    IntStream.Builder preview = IntStream.builder();
    for (int frame = 0; frame < frames; frame++) {
      rasters
          .apply(frame)
          .drive(
              (ticks, pins) ->
                  LongStream.range(0, ticks * divisor).forEach(tick -> preview.add(pins)));
    }
    int[] wanted = preview.build().toArray();
    int at = Arrays.mismatch(wanted, 0, wanted.length, clocks, clock, clock + wanted.length);
    if (at < 0) {
      return Optional.empty();
    }
    int line = at / divisor / mode.h().total();
    return Optional.of(
        "frame %s, vcount %s, hcount %s: %x for %x"
            .formatted(
                line / mode.v().total(),
                line % mode.v().total(),
                at / divisor % mode.h().total(),
                clocks[clock + at],
                wanted[at]));
  }

  /** The first picture that a monitor on these pins shows. */
  ScreenImage onMonitor() {
    List<VideoFrame> frames = new ArrayList<>();
    Monitor monitor = new Monitor(OptionalDouble.empty(), List.of(), frames::add);
    Arrays.stream(clocks).forEach(pins -> monitor.run(1, pins));
    assertThat(frames.get(0).mode()).contains(stage.scene().mode());
    return frames.get(0).picture();
  }
}
