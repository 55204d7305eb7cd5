package pixrom.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.VideoMode;

/**
 * Faults in the signal that people building VGA designs have reported, each with its right result.
 */
class PitfallsTest {
  private static final Sprite ROW =
      Sprite.of(
          "row",
          Palette.ofColors(List.of(new Rgb444(0xF00), new Rgb444(0x0F0), new Rgb444(0x00F))),
          Grid.of(3, 1, (x, y) -> x));

  @Test
  void colourIsOffInBlanking() {
    PinTrace pins = Stages.pins(white(), Hardware.IDEAL);

    assertThat(pins.end()).isEqualTo(420_000);
    assertThat(Stages.ticksWhere(pins, state -> (state & Pins.RGB) == 0xFFFFFF)).isEqualTo(307_200);
    assertThat(Stages.ticksWhere(pins, state -> (state & Pins.RGB) == 0))
        .isEqualTo(420_000 - 307_200);
  }

  @Test
  void colourLeftOnInBlankingDarkensThePicture() {
    StagedScene grey =
        Stages.of(
            Modes.VGA,
            new Rgb444(0x444),
            Project.EMPTY,
            new PlacedBox(0, 0, 1, 1, new Rgb444(0xF82)));

    ScreenImage wrong = Stages.capture(grey, Mistake.COLOR_IN_BLANKING).clampedPicture();

    assertThat(wrong.rgb(0, 0)).isEqualTo(0xBB4400);
    assertThat(wrong.rgb(1, 0)).isZero();
    assertThat(
            Stages.capture(
                    grey.withScene(grey.scene().withBackground(Rgb444.BLACK)),
                    Mistake.COLOR_IN_BLANKING)
                .clampedPicture()
                .rgb(0, 0))
        .isEqualTo(0x770000);
    assertThat(Stages.capture(grey).clampedPicture()).isEqualTo(grey.picture());
  }

  @Test
  void colourDoesNotTrailSync() {
    StagedScene stage =
        Stages.of(Modes.VGA, Rgb444.BLACK, Project.of(ROW), new PlacedSprite("row", 100, 0));
    PinTrace pins = Stages.pins(stage, Hardware.IDEAL);

    assertThat(LongStream.rangeClosed(99, 103).map(tick -> pins.pinsAt(tick) & Pins.RGB))
        .containsExactly(0L, 0xFF0000L, 0x00FF00L, 0x0000FFL, 0L);
    assertThat(pins.edges(Pins.HSYNC, false)[0]).isEqualTo(640 + 16);
    assertThat(pins.edges(Pins.HSYNC, true)[0]).isEqualTo(800 - 48);
    assertThat(Stages.row(stage.picture(), 99, 0, 5))
        .containsExactly(0, 0xFF0000, 0x00FF00, 0x0000FF, 0);
    assertThat(Stages.row(Stages.capture(stage, Mistake.ROM_LATENCY).picture(), 99, 0, 5))
        .containsExactly(0, 0, 0xFF0000, 0x00FF00, 0x0000FF);
  }

  @ParameterizedTest
  @CsvSource({"50e6, 62500, 119.05, true", "25e6, 31250, 59.52, false"})
  void theClockSetsTheRates(double clockHz, double lineHz, double frameHz, boolean outOfRange) {
    List<VideoFrame> frames = new ArrayList<>();
    Monitor monitor = new Monitor(OptionalDouble.of(clockHz), List.of(), frames::add);
    Raster raster = new Raster(white(), 0, Hardware.IDEAL);
    raster.drive(monitor);
    raster.drive(monitor);

    VideoFrame frame = frames.get(0);
    assertThat(frame.mode()).contains(Modes.VGA);
    assertThat(frame.timing().lineHz()).hasValue(lineHz);
    assertThat(frame.timing().frameHz().orElseThrow()).isCloseTo(frameHz, within(0.005));
    assertThat(frame.isOutOfRange()).isEqualTo(outOfRange);
  }

  @ParameterizedTest
  @CsvSource({"640x480, false", "800x600, true", "1024x600, true"})
  void pulsesHaveTheirModesPolarity(String name, boolean high) {
    VideoMode mode = Modes.named(name);
    PinTrace pins = Stages.pins(Stages.of(mode, Rgb444.BLACK, Project.EMPTY), Hardware.IDEAL);

    assertThat(Stages.ticksWhere(pins, state -> ((state & Pins.HSYNC) != 0) == high))
        .isEqualTo((long) mode.h().sync() * mode.v().total());
    assertThat(Stages.ticksWhere(pins, state -> ((state & Pins.VSYNC) != 0) == high))
        .isEqualTo((long) mode.v().sync() * mode.h().total());
  }

  @Test
  void theCentredSquareStartsAtHcount650AndVcount165() {
    Thing square =
        Stages.of(Modes.LECTURE, Rgb444.BLACK, Project.EMPTY)
            .centred(new PlacedBox(0, 0, 300, 300, new Rgb444(0xF00)));
    PinTrace pins =
        Stages.pins(Stages.of(Modes.LECTURE, Rgb444.BLACK, Project.EMPTY, square), Hardware.IDEAL);

    assertThat(pins.edges(0x800000, true)[0]).isEqualTo(165 * 1344 + 650);
  }

  @Test
  void theFirstTextColumnIsLevelWithTheSecond() {
    ScreenImage picture =
        text(new Glyph("F", 8, List.of(0xFE, 0x62, 0x68, 0x78, 0x68, 0x60, 0xF0, 0)), 1);

    for (int y = 0; y < 9; y++) {
      assertThat(Stages.row(picture, 0, y, 8)).isEqualTo(Stages.row(picture, 8, y, 8));
    }
    assertThat(Stages.litColumns(picture, 0, 8)).containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(Stages.litColumns(picture, 1, 8)).containsExactly(1, 2, 6);
  }

  @Test
  void anEnlargedGlyphDoesNotWrapItsLastColumn() {
    ScreenImage picture = text(Glyph.of("", 8, 8, (x, y) -> x == 7), 2);

    for (int y = 0; y < 16; y++) {
      assertThat(Stages.litColumns(picture, y, 48)).containsExactly(14, 15, 30, 31);
    }
  }

  @Test
  void aWrongStrideSlantsTheSprite() {
    Sprite bar =
        Sprite.of(
            "bar",
            Palette.ofColors(List.of(Rgb444.WHITE)),
            Grid.of(5, 3, (x, y) -> x == 3 ? 0 : Grid.CLEAR));
    ScreenImage picture =
        Stages.capture(
                Stages.of(Modes.VGA, Rgb444.BLACK, Project.of(bar), new PlacedSprite("bar", 0, 0)),
                Mistake.WRONG_STRIDE)
            .picture();

    for (int y = 0; y < 3; y++) {
      assertThat(Stages.litColumns(picture, y, 8)).containsExactly(3 - y);
    }
  }

  @Test
  void aWrongStrideSlantsATextScreenByACellARow() {
    int white = new TextCell(0, 0, 7).word();
    Project project =
        Project.of(
            Font.of("font", 1, 1, Map.of()),
            new TextScreen("text", "font", 1, Grid.of(5, 3, (x, y) -> x == 3 ? white : 0)));
    StagedScene stage = Stages.of(Modes.VGA, Rgb444.BLACK, project, new PlacedScreen("text", 0, 0));

    ScreenImage picture = Stages.capture(stage, Mistake.WRONG_STRIDE).picture();

    for (int y = 0; y < 3; y++) {
      assertThat(Stages.litColumns(picture, y, 8)).containsExactly(3 - y);
    }
  }

  private static StagedScene white() {
    return Stages.of(Modes.VGA, Rgb444.WHITE, Project.EMPTY);
  }

  /** A glyph in the first two columns of a screen. */
  private static ScreenImage text(Glyph glyph, int scale) {
    Project project =
        Project.of(
            Font.of("font", 8, 8, Map.of(0x46, glyph)),
            new TextScreen(
                "text", "font", scale, Grid.filled(2, 1, new TextCell(0x46, 7, 0).word())));
    return Stages.of(Modes.VGA, Rgb444.BLACK, project, new PlacedScreen("text", 0, 0)).picture();
  }
}
