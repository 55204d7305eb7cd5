package pixrom.ui.analyser;

import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import pixrom.ui.widget.InstrumentColors;
import pixrom.ui.widget.Surface;
import pixrom.video.PinTrace;
import pixrom.video.Region;
import pixrom.video.Shade;

/**
 * Paints a recording's lanes. Its work depends on the view's width, not on how many runs it spans.
 */
final class WavePainter {
  static final Color CURSOR = rgb(InstrumentColors.BEAM);

  private static final int MAX_LETTERS = 22;
  private static final Color BACKDROP = rgb(InstrumentColors.BACKDROP);
  private static final Color TEXT = Color.web("#C9D1D9");
  private static final Color QUIET = Color.web("#8B949E");
  private static final Color FAULT = Color.web("#F85149");
  private static final Map<String, Color> INKS =
      Map.of(
          "hsync",
          Color.web("#58A6FF"),
          "vsync",
          Color.web("#E3A63B"),
          "visible",
          Color.web("#56D364"));

  private final GraphicsContext pen;
  private final Recording recording;
  private final TimeWindow window;
  private final Layout layout;

  /**
   * Where the lanes are on the canvas: the clock's first, then the recording's.
   *
   * @param em the height of the text
   * @param letters of the longest name
   */
  record Layout(double width, double height, double em, int lanes, int letters) {
    double left() {
      return (0.75 + 0.55 * Math.min(MAX_LETTERS, Math.max(7, letters))) * em;
    }

    double waveWidth() {
      return Math.max(1, width - left() - 6);
    }

    double laneHeight() {
      return height / (lanes + 1);
    }

    double shareAt(double x) {
      return (x - left()) / waveWidth();
    }

    /** The recording's lane at a height; -1 is the clock's. */
    int laneAt(double y) {
      return Math.min(lanes, (int) (y / laneHeight())) - 1;
    }
  }

  WavePainter(GraphicsContext pen, Recording recording, TimeWindow window, Layout layout) {
    this.pen = pen;
    this.recording = recording;
    this.window = window;
    this.layout = layout;
  }

  private static Color rgb(int rgb) {
    return Color.rgb(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  void paintLanes() {
    pen.setFill(BACKDROP);
    pen.fillRect(0, 0, layout.width(), layout.height());
    pen.setFont(Font.font(layout.em() * 0.92));
    pen.setTextBaseline(VPos.CENTER);
    paintName(-1, "clock");
    paintClock();
    for (int index = 0; index < recording.lanes().size(); index++) {
      paintName(index, recording.lanes().get(index).name());
      paintLane(index, recording.lanes().get(index));
    }
  }

  /** Tints a stretch of time across all the lanes. */
  void paintSpan(double from, double to, Color color) {
    if (to < window.start() || from > window.tickAt(1)) {
      return;
    }
    pen.setFill(color.deriveColor(0, 1, 1, 0.2));
    pen.fillRect(x(from), 0, x(to) - x(from), layout.height());
    pen.setFill(color);
    pen.fillRect(x(from), 0, 1, layout.height());
  }

  private double x(double tick) {
    return Math.floor(
        layout.left() + Math.max(0, Math.min(1, window.shareAt(tick))) * layout.waveWidth());
  }

  private double top(int lane) {
    return Math.floor((lane + 1) * layout.laneHeight()) + 3;
  }

  private double depth() {
    return Math.floor(layout.laneHeight()) - 5;
  }

  private void paintName(int lane, String name) {
    pen.setFill(INKS.getOrDefault(name, QUIET));
    pen.setTextAlign(TextAlignment.RIGHT);
    String shown =
        name.length() > MAX_LETTERS ? "…" + name.substring(name.length() - MAX_LETTERS + 1) : name;
    pen.fillText(shown, layout.left() - 8, top(lane) + depth() / 2);
    pen.setTextAlign(TextAlignment.CENTER);
  }

  private void paintClock() {
    double period = recording.ticksPerClock();
    if (period / window.span() * layout.waveWidth() < 4) {
      paintLevel(-1, x(window.start()), x(window.tickAt(1)), Recording.UNDEFINED, QUIET.darker());
      label(
          -1,
          x(window.start()),
          x(window.tickAt(1)),
          TEXT,
          recording.measure(Math.round(window.span() / period) * Math.round(period)) + " across");
      return;
    }
    double first =
        recording.firstLine()
            + Math.floor((window.start() - recording.firstLine()) / period) * period;
    for (double tick = first; tick < window.tickAt(1); tick += period) {
      paintLevel(-1, x(tick), x(tick + period / 2), 1, QUIET);
      paintLevel(-1, x(tick + period / 2), x(tick + period), 0, QUIET);
      String hcount =
          recording
              .countsAt((long) (tick + period / 2))
              .map(counts -> String.valueOf(counts.hcount()))
              .orElse("");
      label(-1, x(tick + period / 2), x(tick + period), TEXT, hcount);
    }
  }

  private void paintLane(int index, Recording.Lane lane) {
    PinTrace values = lane.values();
    double ticksPerPixel = window.span() / layout.waveWidth();
    double end = Math.min(values.end(), window.tickAt(1));
    double tick = Math.max(values.start(), window.start());
    while (tick < end) {
      int run = values.runAt((long) tick);
      double from = x(tick);
      // Runs narrower than a pixel are stood for by the first of them.
      tick = Math.max(values.end(run), tick + ticksPerPixel);
      double to = Math.max(from + 1, x(Math.min(tick, end)));
      long ticks = values.end(run) - values.start(run);
      switch (lane.style()) {
        case LEVEL -> {
          int level = values.pins(run);
          paintLevel(
              index,
              from,
              to,
              level,
              level == Recording.UNDEFINED ? FAULT : INKS.getOrDefault(lane.name(), TEXT));
          // The first and last runs began or ended outside the recording, so their lengths mean
          // nothing.
          if (run > 0 && run < values.size() - 1 && to - from > 2 * layout.em()) {
            label(
                index,
                from,
                to,
                TEXT,
                recording.measure(ticks),
                recording.counts(ticks),
                number(ticks));
          }
        }
        case REGION ->
            paintRegion(
                index,
                from,
                to,
                Region.values()[values.pins(run)],
                lane.name().equals("line"),
                ticks);
        case COLOR -> paintColor(index, from, to, values.pins(run));
        case BUS -> paintBus(index, from, to, lane, values.pins(run));
      }
    }
  }

  private void paintBus(int index, double from, double to, Recording.Lane lane, int value) {
    paintLevel(index, from, to, 1, QUIET);
    pen.fillRect(from, top(index) + depth() - 1, to - from, 1);
    if (to - from > layout.em()) {
      String text = lane.words().apply(value);
      label(index, from, to, TEXT, text, text.replaceFirst(" .*", ""));
    }
  }

  private String number(long ticks) {
    return recording.counts(ticks).replaceFirst(" .*", "");
  }

  /** A high or low stretch with the edge that begins it; any other level is a solid band. */
  private void paintLevel(int lane, double from, double to, int level, Color ink) {
    if (level != 0) {
      pen.setFill(ink.deriveColor(0, 1, 1, level == 1 ? 0.16 : 0.5));
      pen.fillRect(from, top(lane), to - from, depth());
    }
    pen.setFill(ink);
    pen.fillRect(from, level == 0 ? top(lane) + depth() - 1 : top(lane), to - from, 1);
    if (from > x(window.start())) {
      pen.fillRect(from, top(lane), 1, depth());
    }
  }

  private void paintRegion(
      int lane, double from, double to, Region region, boolean ofLine, long ticks) {
    Shade shade = region != Region.SYNC ? Shade.PORCH : ofLine ? Shade.HSYNC : Shade.VSYNC;
    pen.setFill(region == Region.PICTURE ? Color.web("#1B4429") : rgb(shade.rgb()));
    pen.fillRect(from, top(lane), to - from, depth());
    if (to - from > 1.2 * layout.em()) {
      label(
          lane,
          from,
          to,
          TEXT,
          region.words() + ": " + recording.measure(ticks),
          region.words() + " " + number(ticks),
          number(ticks));
    }
  }

  private void paintColor(int lane, double from, double to, int color) {
    pen.setFill(color == Recording.UNDEFINED ? FAULT : rgb(color));
    pen.fillRect(from, top(lane), to - from, depth());
    pen.setFill(QUIET.darker());
    pen.fillRect(from, top(lane), to - from, 1);
    pen.fillRect(from, top(lane) + depth() - 1, to - from, 1);
    if (to - from > 2 * layout.em()) {
      label(
          lane,
          from,
          to,
          rgb(Surface.contrast(color)),
          color == Recording.UNDEFINED ? "undefined" : Recording.hex(color));
    }
  }

  /** Writes the first wording that fits between two places, if one does. */
  private void label(int lane, double from, double to, Color ink, String... wordings) {
    for (String text : wordings) {
      if (text.length() * 0.58 * layout.em() <= to - from) {
        pen.setFill(ink);
        pen.fillText(text, Math.floor((from + to) / 2), top(lane) + depth() / 2);
        return;
      }
    }
  }
}
