package pixrom.ui.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.ui.scene.SceneModel;
import pixrom.video.Beam;

/** When the monitor works, and when it rests. */
class MonitorModelTest extends MonitorTestBase {
  @Test
  void worksOnlyForAViewOnTheScreenAndRunsOnlyWhenAsked() {
    load(Project.of(SPRITE, SCENE));
    MonitorModel model =
        onFx(() -> new MonitorModel(bench.document(), new SceneModel(bench.document())));
    BeamModel beam = model.beam();
    Pane view = new Pane();
    List<Node> window = ((Pane) bench.stage().getScene().getRoot()).getChildren();
    interact(
        () -> {
          model.serve(view);
          beam.runningProperty().set(true);
        });
    assertStill(beam);
    assertThat(model.shotProperty().get()).isEmpty();

    interact(() -> window.add(view));
    await(() -> model.shotProperty().get().isPresent() && beam.beamProperty().get().vcount() > 0);

    interact(() -> beam.runningProperty().set(false));
    assertStill(beam);

    interact(
        () -> {
          beam.runningProperty().set(true);
          window.remove(view);
        });
    assertStill(beam);
  }

  /**
   * Waits for some of the screen's frames, on each of which a running timer would move the beam.
   */
  private void assertStill(BeamModel beam) {
    Beam before = onFx(beam.beamProperty()::get);
    AtomicInteger pulses = new AtomicInteger();
    interact(
        () ->
            new AnimationTimer() {
              @Override
              public void handle(long now) {
                if (pulses.incrementAndGet() == 5) {
                  stop();
                }
              }
            }.start());
    await(() -> pulses.get() == 5);
    assertThat(beam.beamProperty().get()).isEqualTo(before);
  }

  @Test
  void attendsToTheWholeOfAnEnlargedSprite() {
    PlacedSprite placed = new PlacedSprite("ship", 0, 0);
    load(
        Project.of(
            SPRITE, SCENE.withThings(List.of(placed.withLook(placed.look().withScale(16))))));
    MonitorModel model =
        onFx(() -> new MonitorModel(bench.document(), new SceneModel(bench.document())));
    Pane view = new Pane();
    interact(
        () -> {
          model.serve(view);
          ((Pane) bench.stage().getScene().getRoot()).getChildren().add(view);
        });

    await(() -> model.shotProperty().get().isPresent());

    assertThat(onFx(model.interest().areaProperty()::get))
        .isEqualTo(new Rect(288, 15, 13 * 16, 12 * 16));
  }
}
