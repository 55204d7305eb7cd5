package pixrom.ui.monitor;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pixrom.model.Font;
import pixrom.model.PlacedMap;
import pixrom.model.Rect;
import pixrom.model.TextScreen;
import pixrom.ui.scene.SceneModel;
import pixrom.ui.shell.Document;
import pixrom.video.Beam;
import pixrom.video.Staging;

/** What the user last worked on, in counts: a thing, a glyph, a stroke or the beam. */
final class PointOfInterest {
  /** The most pixels of a sprite or a glyph, each way, that a magnifier is asked to show whole. */
  private static final int MAGNIFIABLE = 64;

  private final Document document;
  private final SceneModel scenes;
  private final BeamModel beam;
  private final ReadOnlyObjectWrapper<Rect> area = new ReadOnlyObjectWrapper<>(Rect.EMPTY);

  /** The glyph being drawn, or the chosen thing. */
  private Rect subject = Rect.EMPTY;

  PointOfInterest(Document document, SceneModel scenes, BeamModel beam) {
    this.document = document;
    this.scenes = scenes;
    this.beam = beam;
    beam.beamProperty()
        .subscribe(
            (was, now) -> {
              if (beam.canBeSeen() && !now.equals(Beam.START)) {
                area.set(new Rect(now.hcount(), now.vcount(), 1, 1));
              }
            });
  }

  ReadOnlyObjectProperty<Rect> areaProperty() {
    return area.getReadOnlyProperty();
  }

  /** How many counts one pixel of the chosen thing covers, each way. */
  int grain() {
    SceneModel.Setting setting = scenes.setting();
    return setting
        .thing()
        .map(
            thing ->
                thing.match(
                    sprite -> sprite.look().scale(),
                    screen ->
                        setting.stage().project().get(TextScreen.class, screen.screen()).scale(),
                    box -> 1,
                    PlacedMap::scale,
                    number -> number.style().scale()))
        .orElse(1);
  }

  /**
   * Turns to what a new shot has changed: the whole subject if that is small, or else the stroke.
   */
  void followChange(Shot taken) {
    if (followSubject(taken) || taken.changed().isEmpty() || beam.runningProperty().get()) {
      return;
    }
    Stream.of(subject, taken.changed())
        .filter(this::isMagnifiable)
        .findFirst()
        .ifPresent(area::set);
  }

  /** Turns to the subject if it is new or has moved, and says whether it is. */
  boolean followSubject(Shot taken) {
    Rect now =
        glyphCell(taken)
            .or(() -> taken.boundsOf(scenes.setting().chosen()))
            .orElse(taken.pictureArea());
    boolean moved = !now.equals(subject);
    subject = now;
    if (moved && !beam.sweepingProperty().get()) {
      area.set(isMagnifiable(now) ? now : middleOf(now.intersection(taken.pictureArea())));
    }
    return moved;
  }

  private Optional<Rect> glyphCell(Shot taken) {
    int side = Staging.CHART_SIDE;
    int code = document.focus().frame() % Font.ROM_CODES;
    return document
        .state()
        .item(Font.class)
        .flatMap(font -> taken.boundsOf(0))
        .map(
            chart ->
                new Rect(
                    chart.x() + code % side * chart.width() / side,
                    chart.y() + code / side * chart.height() / side,
                    chart.width() / side,
                    chart.height() / side));
  }

  private Rect middleOf(Rect whole) {
    int side = MAGNIFIABLE / 2 * grain();
    return new Rect(
        whole.x() + (whole.width() - side) / 2,
        whole.y() + (whole.height() - side) / 2,
        side,
        side);
  }

  private boolean isMagnifiable(Rect part) {
    return Math.max(part.width(), part.height()) <= MAGNIFIABLE * grain();
  }
}
