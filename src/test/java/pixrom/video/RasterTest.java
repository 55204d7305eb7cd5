package pixrom.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.model.VideoMode.Axis;

/** The raster's pins and the monitor's picture, over random modes and scenes. */
class RasterTest {
  @Property(seed = "4")
  void thePinsHoldTheModesPulsesPorchesAndLitClocks(@ForAll long seed) {
    Random random = new Random(seed);
    VideoMode mode = RandomScenes.mode(random);
    StagedScene stage = Stages.of(mode, Rgb444.WHITE, Project.EMPTY);
    Raster raster =
        new Raster(
            stage.withScene(stage.scene().withOrigin(RandomScenes.origin(random))),
            0,
            Hardware.IDEAL);
    PinTrace pins = new PinTrace();
    for (int frame = 0; frame < 3; frame++) {
      raster.drive(pins);
    }
    Axis h = mode.h();
    Axis v = mode.v();
    long[] hsyncs = pins.edges(Pins.HSYNC, h.positive());
    long[] vsyncs = pins.edges(Pins.VSYNC, v.positive());
    long vsync = vsyncs[0];
    long nextVsync = vsyncs[1];

    assertThat(nextVsync - vsync).isEqualTo(mode.clocksPerFrame());
    assertThat(after(pins.edges(Pins.VSYNC, !v.positive()), vsync) - vsync)
        .isEqualTo(v.sync() * h.total());
    assertThat(between(hsyncs, vsync, nextVsync)).hasSize(v.total());
    assertThat(Stages.ticksWhere(pins, state -> (state & Pins.RGB) != 0))
        .isEqualTo(3L * h.active() * v.active());
    long[] hsyncEnds = pins.edges(Pins.HSYNC, !h.positive());
    long[] litEnds = pins.edges(1, false);
    long[] litStarts = between(pins.edges(1, true), vsync, nextVsync);
    assertThat(litStarts).hasSize(v.active());
    assertThat((litStarts[0] - vsync) / h.total())
        .as("lines from vsync to the picture")
        .isEqualTo(v.sync() + v.back());
    for (long lit : litStarts) {
      long nextHsync = after(hsyncs, lit);
      long hsync = nextHsync - h.total();
      assertThat(hsyncs).contains(hsync);
      assertThat(after(hsyncEnds, hsync) - hsync).as("pulse").isEqualTo(h.sync());
      assertThat(lit - after(hsyncEnds, hsync)).as("back porch").isEqualTo(h.back());
      assertThat(nextHsync - after(litEnds, lit)).as("front porch").isEqualTo(h.front());
    }
  }

  @Property(seed = "5", tries = 300)
  void theMonitorShowsWhatPaintingEachPixelWould(@ForAll long seed) {
    Random random = new Random(seed);
    StagedScene stage = RandomScenes.stage(random);
    int frame = random.nextInt(40);

    assertThat(stage.capture(frame, ColorDepth.FULL).picture())
        .isEqualTo(
            ScreenImage.of(
                stage.scene().mode().width(),
                stage.scene().mode().height(),
                (x, y) -> Rgb444.widen(paint(stage, frame, x, y).value())));
  }

  @Property(seed = "6")
  void theWholeFrameIsLaidOutByTheCounters(@ForAll long seed) {
    StagedScene stage = RandomScenes.stage(new Random(seed));
    Scene scene = stage.scene();
    Beam corner = Beam.onPixel(scene, 0, 0, 0);

    ScreenImage full = stage.capture(0, ColorDepth.FULL).fullPicture(scene.origin());

    assertThat(full.bounds())
        .isEqualTo(new Rect(0, 0, scene.mode().h().total(), scene.mode().v().total()));
    assertThat(
            ScreenImage.of(
                scene.mode().width(),
                scene.mode().height(),
                (x, y) -> full.rgb(x + corner.hcount(), y + corner.vcount())))
        .isEqualTo(stage.picture());
    assertThat(full.rgb(scene.origin().syncStart(scene.mode().h()), corner.vcount()))
        .isEqualTo(Shade.HSYNC.rgb());
    assertThat(full.rgb(corner.hcount(), scene.origin().syncStart(scene.mode().v())))
        .isEqualTo(Shade.VSYNC.rgb());
  }

  @Test
  void aProbeGivesTheRomAddressOfAFlippedAnimatedSprite() {
    Grid cel = Grid.filled(13, 12, 0);
    Sprite sprite =
        Sprite.animated(
            "bird", Palette.ofColors(List.of(new Rgb444(0x7E5))), List.of(cel, cel), List.of(1, 1));
    Thing placed =
        new PlacedSprite("bird", 511, 299).withLook(new PlacedSprite.Look(2, true, false, true));
    Raster raster =
        new Raster(
            Stages.of(Modes.LECTURE, Rgb444.BLACK, Project.of(sprite), placed), 1, Hardware.IDEAL);

    Probe probe = raster.probe(288 + 511 + 4, 15 + 299 + 3);

    assertThat(probe)
        .extracting(Probe::x, Probe::y, Probe::visible, Probe::hsync, Probe::color)
        .containsExactly(515, 302, true, false, new Rgb444(0x7E5));
    assertThat(probe.read()).contains(new Probe.Read("bird", 1, 10, 156 + 13 + 10));
    assertThat(raster.probe(47, 2))
        .extracting(Probe::across, Probe::visible, Probe::hsync, Probe::vsync)
        .containsExactly(Region.SYNC, false, true, true);
  }

  @ParameterizedTest
  @CsvSource({"1, FF0000", "2, AA5500", "3, 926D24", "4, 887733", "8, 887733"})
  void aNarrowBoardKeepsEachChannelsHighBits(int bits, String shown) {
    StagedScene stage = Stages.of(Modes.VGA, new Rgb444(0x873), Project.EMPTY);

    assertThat(stage.capture(0, ColorDepth.of(bits)).picture().rgb(0, 0))
        .isEqualTo(Integer.parseInt(shown, 16));
  }

  private static long after(long[] ticks, long tick) {
    return Arrays.stream(ticks).filter(each -> each > tick).findFirst().orElseThrow();
  }

  private static long[] between(long[] ticks, long from, long to) {
    return Arrays.stream(ticks).filter(tick -> tick >= from && tick < to).toArray();
  }

  /** One pixel straight from the model, with no counters, lines or pins. */
  private static Rgb444 paint(StagedScene stage, int frame, int x, int y) {
    Rgb444 color = stage.scene().background();
    for (Thing thing : stage.scene().things()) {
      Rect bounds = stage.bounds(thing, frame);
      if (bounds.contains(x, y)) {
        color = paint(stage.project(), thing, frame, x - bounds.x(), y - bounds.y()).orElse(color);
      }
    }
    return color;
  }

  private static Optional<Rgb444> paint(Project project, Thing thing, int frame, int x, int y) {
    if (thing instanceof PlacedSprite placed) {
      Sprite sprite = project.get(Sprite.class, placed.sprite());
      PlacedSprite.Look look = placed.look();
      int column = look.flipH() ? sprite.width() - 1 - x / look.scale() : x / look.scale();
      int row = look.flipV() ? sprite.height() - 1 - y / look.scale() : y / look.scale();
      int index = sprite.indexAt(placed.frameAt(sprite, frame), column, row);
      if (index == Grid.CLEAR) {
        return look.transparent() ? Optional.empty() : Optional.of(Rgb444.BLACK);
      }
      return Optional.of(sprite.palette().get(index).color());
    } else if (thing instanceof PlacedScreen placed) {
      TextScreen screen = project.get(TextScreen.class, placed.screen());
      Font font = project.get(Font.class, screen.font());
      TextCell cell =
          screen.cell(x / screen.scale() / font.width(), y / screen.scale() / font.height());
      boolean lit =
          font.glyphOrBlank(cell.code())
              .lit(x / screen.scale() % font.width(), y / screen.scale() % font.height());
      return Optional.of(TextCell.color(lit ? cell.foreground() : cell.background()));
    }
    return Optional.of(((PlacedBox) thing).color());
  }
}
