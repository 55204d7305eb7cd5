package pixrom.edit;

import java.util.function.UnaryOperator;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Limits;
import pixrom.model.Posture;
import pixrom.model.Posture.Place;
import pixrom.model.Rect;
import pixrom.model.Sprite;

/** Changes to the selected sprite's canvas, in every layer and frame. Limits are checked first. */
public final class SizeEdits {
  private static final int QUARTER_TURN = 90;

  private SizeEdits() {}

  /** Makes an area the whole canvas. Where it reaches past the old one, there is no colour. */
  public static EditState crop(EditState state, Rect area) {
    return resize(
        state,
        area.width(),
        area.height(),
        cel -> Transforms.crop(cel, area),
        posture -> posture.moved(new Place(-area.x(), -area.y())));
  }

  /**
   * Gives the canvas another size without scaling the art.
   *
   * @param anchor which part stays put: 0, 1 or 2 for the start, middle or end of each axis
   */
  public static EditState canvas(EditState state, int width, int height, Point anchor) {
    Sprite sprite = state.sprite();
    return crop(
        state,
        new Rect(
            (sprite.width() - width) * anchor.x() / 2,
            (sprite.height() - height) * anchor.y() / 2,
            width,
            height));
  }

  public static EditState scale(EditState state, int width, int height) {
    double across = (double) width / state.sprite().width();
    double down = (double) height / state.sprite().height();
    return resize(
        state,
        width,
        height,
        cel -> Transforms.scale(cel, width, height),
        posture -> posture.stretched(across, down));
  }

  /** Flips or rotates the whole canvas. */
  public static EditState turn(EditState state, Turn turn) {
    int width = state.sprite().width();
    int height = state.sprite().height();
    boolean flips = turn == Turn.FLIP_H || turn == Turn.FLIP_V;
    return resize(
        state,
        flips ? width : height,
        flips ? height : width,
        turn::apply,
        posture ->
            switch (turn) {
              case FLIP_H -> posture.stretched(-1, 1).moved(new Place(width, 0));
              case FLIP_V -> posture.stretched(1, -1).moved(new Place(0, height));
              case RIGHT -> posture.turned(QUARTER_TURN).moved(new Place(height, 0));
              case LEFT -> posture.turned(-QUARTER_TURN).moved(new Place(0, width));
            });
  }

  /**
   * Cuts off the margins that no layer or frame uses. Where a layer has the same colour in all four
   * corners, that colour is its background and counts as unused.
   */
  public static EditState trim(EditState state) {
    Sprite sprite = state.sprite();
    Rect used = Rect.EMPTY;
    for (Layer layer : sprite.layers()) {
      Grid background =
          Grid.filled(
              sprite.width(), sprite.height(), Effects.background(layer.cels().get(0), Grid.CLEAR));
      for (Grid cel : layer.cels()) {
        used = used.union(cel.changedFrom(background));
      }
    }
    return used.isEmpty() ? state : crop(state, used);
  }

  /** {@code follow} keeps the reference image with the art. */
  private static EditState resize(
      EditState state,
      int width,
      int height,
      UnaryOperator<Grid> change,
      UnaryOperator<Posture> follow) {
    Sprite sprite = state.sprite();
    Limits.checkSprite(width, height, sprite.frameCount(), sprite.layers().size());
    long others = state.project().cellCount() - sprite.cellCount();
    Limits.checkCells(
        others + Limits.cells(width, height, sprite.frameCount(), sprite.layers().size()));
    return state
        .with(
            sprite
                .mapCels(change)
                .withReference(
                    sprite.reference().map(old -> old.withPosture(follow.apply(old.posture())))))
        .withFocus(state.focus().withSelection(Selection.NONE));
  }
}
