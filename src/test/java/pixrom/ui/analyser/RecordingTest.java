package pixrom.ui.analyser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.model.CounterOrigin;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.video.Beam;
import pixrom.video.Hardware;
import pixrom.video.Modes;
import pixrom.video.Monitor;
import pixrom.video.PinTrace;
import pixrom.video.Pins;
import pixrom.video.Raster;
import pixrom.video.StagedScene;
import pixrom.video.VideoFrame;

/** The analyser's lanes and measurements, on pins such as a simulator gives. */
class RecordingTest {
  @ParameterizedTest
  @EnumSource(CounterOrigin.class)
  void measuresEachPartOfALineAtFourTicksAClock(CounterOrigin origin) {
    List<VideoFrame> frames = new ArrayList<>();
    Monitor monitor = new Monitor(OptionalDouble.of(100e6), List.of(), frames::add);
    Raster raster =
        new Raster(
            new StagedScene(
                Project.EMPTY, new Scene("white", Modes.VGA, origin, Rgb444.WHITE, List.of())),
            0,
            Hardware.IDEAL);
    for (int frame = 0; frame < 3; frame++) {
      raster.drive((ticks, pins) -> monitor.run(4 * ticks, pins));
    }

    Recording recording = Recording.of(frames.get(0), CounterOrigin.PICTURE);

    assertThat(
            Stream.of(0, 640, 656, 799)
                .map(hcount -> measure(recording, "line", new Beam(0, hcount, 7))))
        .containsExactly(
            "the line's picture: 640 clocks = 25.6 µs",
            "the line's front porch: 16 clocks = 0.64 µs",
            "the line's sync: 96 clocks = 3.84 µs",
            "the line's back porch: 48 clocks = 1.92 µs");
    assertThat(measure(recording, "RGB", new Beam(0, 0, 0)))
        .isEqualTo("RGB is FFF: 640 clocks = 25.6 µs");
    assertThat(measure(recording, "vsync", new Beam(0, 0, 490)))
        .isEqualTo("vsync is low: 2 lines = 64 µs");
    Beam last = new Beam(0, 799, 524);
    assertThat(recording.tickOf(last).flatMap(recording::countsAt)).contains(last);
  }

  @Test
  void showsPinsThatMakeNoFrame() {
    PinTrace pins = new PinTrace();
    pins.run(100, Pins.UNDEFINED_SYNC);

    Recording recording = Recording.of(pins, OptionalDouble.empty());

    Recording.Lane hsync = recording.lanes().get(0);
    assertThat(hsync.describe(hsync.values().pins(0))).isEqualTo("hsync is undefined");
    assertThat(recording.summary()).isEqualTo("No frame in 100 clocks");
  }

  private static String measure(Recording recording, String name, Beam counts) {
    Recording.Lane lane =
        recording.lanes().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    PinTrace values = lane.values();
    int run = values.runAt(recording.tickOf(counts).orElseThrow());
    return lane.describe(values.pins(run))
        + ": "
        + recording.measure(values.end(run) - values.start(run));
  }
}
