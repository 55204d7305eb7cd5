package pixrom.ui.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import pixrom.model.CounterOrigin;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.ui.scene.SceneModel;
import pixrom.video.Beam;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** The beam's arithmetic, with time supplied by the test. */
class BeamModelTest {
  private final ObjectProperty<SceneModel.Setting> setting =
      new SimpleObjectProperty<>(with(new PlacedSprite("ship", 511, 299)));
  private final BeamModel model = new BeamModel(setting);

  @Test
  void aPixelASecondAddsUpFromShortTicks() {
    model.speedProperty().set(BeamSpeed.PIXEL);

    IntStream.range(0, 3 * 64).forEach(tick -> model.elapse(1 / 64.0));

    assertThat(model.beamProperty().get()).isEqualTo(new Beam(0, 3, 0));
  }

  @Test
  void aSecondOfRealTimeIsFiftyMillionClocks() {
    model.speedProperty().set(BeamSpeed.REAL_TIME);

    model.elapse(1);

    assertThat(model.beamProperty().get()).isEqualTo(new Beam(59, 512, 327));
  }

  @Test
  void theLastClockWrapsToTheNextFrame() {
    model.putAt(1343, 624);

    model.stepPixel();

    assertThat(model.beamProperty().get()).isEqualTo(new Beam(1, 0, 0));
  }

  @Test
  void runsOnToWhereABouncingSpriteIsNext() {
    setting.set(
        with(new PlacedSprite("ship", -3, 10).withMotion(new PlacedSprite.Motion(0, true, 5, 2))));

    model.runToThing();
    assertThat(model.beamProperty().get()).isEqualTo(new Beam(0, 288, 25));
    model.runToThing();
    assertThat(model.beamProperty().get()).isEqualTo(new Beam(1, 290, 27));
  }

  @Test
  void neverReachesASpriteOffTheScreen() {
    setting.set(with(new PlacedSprite("ship", 1024, 0)));

    assertThat(model.runToThing()).isFalse();
  }

  private static SceneModel.Setting with(Thing thing) {
    Sprite ship = Sprite.of("ship", Palette.of(List.of()), Grid.clear(13, 12));
    return new SceneModel.Setting(
        new StagedScene(
            Project.of(ship),
            new Scene("scene", Modes.LECTURE, CounterOrigin.SYNC, Rgb444.BLACK, List.of(thing))),
        0,
        true);
  }
}
