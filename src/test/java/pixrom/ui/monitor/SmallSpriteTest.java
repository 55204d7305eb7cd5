package pixrom.ui.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.ui.shell.EditorTask;

/** A 13×12 sprite on a 1024×600 screen can be made out. */
class SmallSpriteTest extends MonitorTestBase {
  /** The display pixels that the sprite covers at a zoom of 6. */
  private static final int PLAIN_TO_SEE = 13 * 12 * 36;

  @BeforeEach
  void showTheMonitor() {
    load(Project.of(SCENE, SPRITE));
    task(EditorTask.MONITOR);
    awaitPixel(511, 299, 0xFF0000);
  }

  private static long greenIn(Node view) {
    Image image = view.snapshot(null, null);
    int width = (int) image.getWidth();
    return IntStream.range(0, width * (int) image.getHeight())
        .filter(at -> (image.getPixelReader().getArgb(at % width, at / width) & 0xFFFFFF) == GREEN)
        .count();
  }

  @Test
  void aLoneSpriteIsEnlargedBesideItselfWhileTheMagnifierIsOn() {
    ShotView screen = find(ShotView.class);
    await(() -> greenIn(screen) > PLAIN_TO_SEE);
    Rect callout = onFx(screen::callout);
    drag(screen.localToScreen(callout.x() + 20, callout.y() + 20)).dropBy(-40, 0);
    assertThat(scene().things().get(0).x()).isLessThan(450);

    clickOn(named("Magnifier"));
    await(() -> greenIn(screen) < 13 * 12);
    assertThat(bench.settings().getBoolean("monitor.magnifier", true)).isFalse();
  }

  @Test
  void amongOthersNothingIsCoveredAndOneClickGoesClose() {
    load(
        Project.of(
            SCENE.withThings(
                List.of(new PlacedSprite("ship", 511, 299), new PlacedSprite("ship", 9, 9))),
            SPRITE));
    awaitPixel(9, 9, 0xFF0000);
    ShotView screen = find(ShotView.class);
    await(() -> greenIn(screen) < 2 * 13 * 12);
    clickOn(named("Close-up"));
    await(() -> greenIn(screen) > PLAIN_TO_SEE);
  }

  @Test
  void theWheelZoomsThePictureAndTheMagnifier() {
    Magnifier magnifier = find(Magnifier.class);
    await(() -> greenIn(magnifier) > PLAIN_TO_SEE);
    moveTo(magnifier).scroll(WHEEL_OUT);
    await(() -> greenIn(magnifier) < PLAIN_TO_SEE);

    ShotView screen = find(ShotView.class);
    moveTo(screen).scroll(2, WHEEL_IN);
    await(() -> screen.zoomProperty().get() == 2);
  }
}
