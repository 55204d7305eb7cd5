package pixrom.video;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pixrom.model.CounterOrigin;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Rect;
import pixrom.model.VideoMode;
import pixrom.model.VideoMode.Axis;

/** The standard video modes: VESA's and CEA's common ones, and the ZedBoard lecture's 1024x600. */
public final class Modes {
  /** 640x480 at 60 Hz, which every monitor takes. */
  public static final VideoMode VGA = mode(60, 25_175, low(640, 16, 96, 48), low(480, 10, 2, 33));

  /** The ZedBoard lecture's 1024x600 at 60 Hz. */
  public static final VideoMode LECTURE =
      mode(60, 50_000, high(1024, 32, 48, 240), high(600, 10, 3, 12));

  /** By size, then by rate. */
  public static final List<VideoMode> ALL =
      List.of(
          VGA,
          mode(72, 31_500, low(640, 24, 40, 128), low(480, 9, 3, 28)),
          mode(75, 31_500, low(640, 16, 64, 120), low(480, 1, 3, 16)),
          mode(85, 36_000, low(640, 56, 56, 80), low(480, 1, 3, 25)),
          mode(56, 36_000, high(800, 24, 72, 128), high(600, 1, 2, 22)),
          mode(60, 40_000, high(800, 40, 128, 88), high(600, 1, 4, 23)),
          mode(72, 50_000, high(800, 56, 120, 64), high(600, 37, 6, 23)),
          mode(75, 49_500, high(800, 16, 80, 160), high(600, 1, 3, 21)),
          mode(85, 56_250, high(800, 32, 64, 152), high(600, 1, 3, 27)),
          LECTURE,
          mode(60, 65_000, low(1024, 24, 136, 160), low(768, 3, 6, 29)),
          mode(70, 75_000, low(1024, 24, 136, 144), low(768, 3, 6, 29)),
          mode(75, 78_750, high(1024, 16, 96, 176), high(768, 1, 3, 28)),
          mode(85, 94_500, high(1024, 48, 96, 208), high(768, 1, 3, 36)),
          mode(60, 74_250, high(1280, 110, 40, 220), high(720, 5, 5, 20)),
          mode(60, 108_000, high(1280, 48, 112, 248), high(1024, 1, 3, 38)),
          mode(60, 148_500, high(1920, 88, 44, 148), high(1080, 4, 5, 36)));

  /**
   * Modes that a monitor also knows, and that are not offered for drawing. Some sizes come twice:
   * with VESA's timing, and with that of its older formula, GTF, which many published tables give.
   */
  public static final List<VideoMode> RARE =
      List.of(
          mode(70, 25_175, low(640, 16, 96, 48), high(400, 12, 2, 35)),
          mode(70, 25_175, high(640, 16, 96, 48), low(350, 37, 2, 60)),
          mode(70, 28_322, low(720, 18, 108, 54), high(400, 12, 2, 35)),
          mode(75, 108_000, high(1152, 64, 128, 256), high(864, 1, 3, 32)),
          mode(60, 79_500, low(1280, 64, 128, 192), high(768, 3, 7, 20)),
          mode(60, 83_500, low(1280, 72, 128, 200), high(800, 3, 6, 22)),
          mode(60, 83_460, low(1280, 64, 136, 200), high(800, 1, 3, 24)),
          mode(60, 108_000, high(1280, 96, 112, 312), high(960, 1, 3, 36)),
          mode(60, 102_100, low(1280, 80, 136, 216), high(960, 1, 3, 30)),
          mode(75, 135_000, high(1280, 16, 144, 248), high(1024, 1, 3, 38)),
          mode(60, 85_500, high(1360, 64, 112, 256), high(768, 3, 6, 18)),
          mode(60, 85_500, high(1366, 70, 143, 213), high(768, 3, 3, 24)),
          mode(60, 85_860, low(1368, 72, 144, 216), high(768, 1, 3, 23)),
          mode(60, 121_750, low(1400, 88, 144, 232), high(1050, 3, 4, 32)),
          mode(60, 106_500, low(1440, 80, 152, 232), high(900, 3, 6, 25)),
          mode(60, 106_470, low(1440, 80, 152, 232), high(900, 1, 3, 28)),
          mode(60, 108_000, high(1600, 24, 80, 96), high(900, 1, 3, 96)),
          mode(60, 162_000, high(1600, 64, 192, 304), high(1200, 1, 3, 46)),
          mode(60, 146_250, low(1680, 104, 176, 280), high(1050, 3, 6, 30)),
          mode(60, 147_140, low(1680, 104, 184, 288), high(1050, 1, 3, 33)));

  private Modes() {}

  private static VideoMode mode(int hertz, int clockKhz, Axis h, Axis v) {
    return new VideoMode(h.active() + "x" + v.active() + "@" + hertz, clockKhz * 1000L, h, v);
  }

  private static Axis low(int active, int front, int sync, int back) {
    return new Axis(active, front, sync, back, false);
  }

  private static Axis high(int active, int front, int sync, int back) {
    return new Axis(active, front, sync, back, true);
  }

  /** The standard mode that text such as {@code 800x600@72} names. Without a rate it is 60 Hz. */
  public static VideoMode named(String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT).replace('×', 'x');
    String name = typed.contains("@") ? typed.replaceFirst(" ?hz$", "") : typed + "@60";
    for (VideoMode mode : ALL) {
      if (mode.name().equals(name)) {
        return mode;
      }
    }
    String size = name.substring(0, name.indexOf('@') + 1);
    List<String> names = ALL.stream().map(VideoMode::name).toList();
    List<String> ofThatSize = names.stream().filter(other -> other.startsWith(size)).toList();
    throw new InputException(
        "there is no mode \"" + text + "\"",
        "Choose one of " + String.join(", ", ofThatSize.isEmpty() ? names : ofThatSize) + ".");
  }

  /** A mode with these timings: the standard one if there is one, else one named after them. */
  public static VideoMode withTimings(long clockHz, Axis h, Axis v) {
    for (VideoMode mode : ALL) {
      if (mode.clockHz() == clockHz && mode.h().equals(h) && mode.v().equals(v)) {
        return mode;
      }
    }
    long hertz = Math.round((double) clockHz / h.total() / v.total());
    return new VideoMode(h.active() + "x" + v.active() + "@" + hertz + " custom", clockHz, h, v);
  }

  /** The mode for what has no scene: that of the project's board, else 640x480. */
  public static VideoMode usualFor(Project project) {
    return project.board().map(ProjectBoard::mode).orElse(VGA);
  }

  /**
   * The usual mode if it shows the whole of a picture, else the smallest of those on offer that
   * does, else the largest.
   */
  public static VideoMode holding(Rect picture, VideoMode usual, List<VideoMode> offered) {
    List<VideoMode> bySize =
        offered.stream()
            .sorted(
                Comparator.comparingInt((VideoMode mode) -> mode.width() * mode.height())
                    .thenComparing(mode -> !mode.name().endsWith("@60")))
            .toList();
    return Stream.concat(Stream.of(usual), bySize.stream())
        .filter(mode -> picture.width() <= mode.width() && picture.height() <= mode.height())
        .findFirst()
        .or(
            () ->
                bySize.stream().max(Comparator.comparingInt(mode -> mode.width() * mode.height())))
        .orElse(usual);
  }

  /** Where designs for this mode usually start their counters. */
  public static CounterOrigin usualOrigin(VideoMode mode) {
    return mode.equals(LECTURE) ? CounterOrigin.SYNC : CounterOrigin.PICTURE;
  }

  /** The share of a frame's clocks that carry no picture, from 0 to 1. */
  public static double blankingShare(VideoMode mode) {
    return 1 - (double) mode.width() * mode.height() / mode.clocksPerFrame();
  }
}
