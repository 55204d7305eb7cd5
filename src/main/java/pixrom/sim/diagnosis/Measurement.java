package pixrom.sim.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import pixrom.model.VideoMode;
import pixrom.video.SyncTiming;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/**
 * One figure of a signal's timing, beside the standard's.
 *
 * @param key its name in JSON
 * @param standard empty if the mode is not known
 */
public record Measurement(
    String key, String title, String unit, double measured, OptionalDouble standard) {
  /** The timing of a frame. Rates are left out unless the clock's is known. */
  public static List<Measurement> of(VideoFrame frame) {
    SyncTiming timing = frame.timing();
    Table table = new Table(frame.mode(), new ArrayList<>());
    table.add(
        "line",
        "Line",
        "clocks",
        timing.lineTicks() / frame.ticksPerPixel(),
        mode -> mode.h().total());
    table.add(
        "hsync",
        "Hsync pulse",
        "clocks",
        timing.hsyncTicks() / frame.ticksPerPixel(),
        mode -> mode.h().sync());
    table.add("frame", "Frame", "lines", timing.lines(), mode -> mode.v().total());
    table.add("vsync", "Vsync pulse", "lines", timing.vsyncLines(), mode -> mode.v().sync());
    if (frame.mode().isPresent()) {
      frame
          .pixelHz()
          .ifPresent(
              hertz ->
                  table.add(
                      "pixelMhz", "Pixel clock", "MHz", hertz / 1e6, mode -> mode.clockHz() / 1e6));
    }
    timing
        .lineHz()
        .ifPresent(
            hertz ->
                table.add("lineKhz", "Line rate", "kHz", hertz / 1e3, mode -> mode.lineHz() / 1e3));
    timing
        .frameHz()
        .ifPresent(hertz -> table.add("frameHz", "Frame rate", "Hz", hertz, VideoMode::frameHz));
    return List.copyOf(table.rows);
  }

  private record Table(Optional<VideoMode> mode, List<Measurement> rows) {
    void add(
        String key,
        String title,
        String unit,
        double measured,
        ToDoubleFunction<VideoMode> standard) {
      rows.add(
          new Measurement(
              key, title, unit, measured, mode.stream().mapToDouble(standard).findFirst()));
    }
  }

  public String measuredText() {
    return Units.decimal(measured, 3) + " " + unit;
  }

  public String standardText() {
    return standard.isPresent() ? Units.decimal(standard.getAsDouble(), 3) : "";
  }
}
