package pixrom.ui.monitor;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import pixrom.model.CounterOrigin;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.testing.EditorTest;
import pixrom.video.Modes;

/** Finds pixels of the monitor on the screen, and reads what it shows. */
abstract class MonitorTestBase extends EditorTest {
  static final int GREEN = 0x00FF00;

  /** 13 by 12 and green, but for a red first pixel. */
  static final Sprite SPRITE =
      Sprite.of(
          "ship",
          Palette.ofColors(List.of(new Rgb444(0x0F0), new Rgb444(0xF00))),
          Grid.of(13, 12, (x, y) -> x + y == 0 ? 1 : 0));

  static final Scene SCENE =
      new Scene(
          "scene",
          Modes.LECTURE,
          CounterOrigin.SYNC,
          Rgb444.BLACK,
          List.of(new PlacedSprite("ship", 511, 299)));

  /** Waits until the monitor shows a colour at a pixel of the picture. */
  final void awaitPixel(int x, int y, int rgb) {
    ShotView screen = find(ShotView.class);
    await(
        () ->
            screen
                .scaledProperty()
                .get()
                .map(ShotView.Scaled::shot)
                .filter(
                    shot ->
                        shot.image().rgb(shot.pictureArea().x() + x, shot.pictureArea().y() + y)
                            == rgb)
                .isPresent());
  }

  /** Where a pixel of the picture is on the display. */
  final Point2D at(int x, int y) {
    ShotView screen = find(ShotView.class);
    await(
        () ->
            screen
                .scaledProperty()
                .get()
                .map(ShotView.Scaled::viewport)
                .filter(
                    viewport ->
                        viewport.width() == Math.round(screen.getWidth())
                            && viewport.height() == Math.round(screen.getHeight()))
                .isPresent());
    return onFx(
        () -> {
          ShotView.Scaled now = screen.scaledProperty().get().orElseThrow();
          Rect spot = now.viewport().toView(now.shot().counted(new Rect(x, y, 1, 1)));
          return screen.localToScreen(spot.x(), spot.y());
        });
  }

  /** Zooms to 1:1, where every pixel can be pointed at. */
  final void showActualSize() {
    clickOn(named("1:1"));
    ShotView screen = find(ShotView.class);
    await(
        () -> screen.scaledProperty().get().filter(now -> now.viewport().zoom() == 1).isPresent());
  }

  final void awaitReading(String name, Object value) {
    find(
        node ->
            node instanceof Label label
                && label.getStyleClass().containsAll(List.of("value", name))
                && label.getText().equals(value.toString()));
  }

  final void awaitText(String part) {
    find(
        node ->
            node instanceof Label label
                && label.getText() != null
                && label.getText().contains(part));
  }

  /** Chooses an entry of the menu button with this name. */
  final void pick(String button, String entry) {
    clickOn(named(button));
    clickOn(
        find(
            node ->
                node instanceof Label label
                    && entry.equals(label.getText())
                    && node.getScene().getWindow() instanceof ContextMenu));
    layOut();
  }

  final void openTab(String title) {
    clickOn(
        find(
            node ->
                node instanceof Label label
                    && label.getStyleClass().contains("tab-label")
                    && title.equals(label.getText())));
    layOut();
  }

  final Scene scene() {
    return project().all(Scene.class).get(0);
  }
}
