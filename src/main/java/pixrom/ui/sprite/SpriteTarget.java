package pixrom.ui.sprite;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.geometry.Side;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.LayerEdits;
import pixrom.edit.Point;
import pixrom.edit.ReferenceEdits;
import pixrom.edit.Sheet;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.ReferenceImage;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.canvas.CanvasTarget.Artwork;
import pixrom.ui.palette.Paints;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.Surface;

/** Lets the canvas draw on the selected sprite's current layer and frame. */
final class SpriteTarget implements CanvasTarget {
  private static final int EARLIER_ALPHA = 0x70000000;
  private static final int LATER_ALPHA = 0x38000000;

  private final Paints paints;
  private final BooleanSupplier onionSkin;

  SpriteTarget(Paints paints, BooleanSupplier onionSkin) {
    this.paints = paints;
    this.onionSkin = onionSkin;
  }

  @Override
  public boolean appliesTo(EditState state) {
    return state.item(Sprite.class).isPresent();
  }

  @Override
  public Sheet sheet(EditState state) {
    Focus focus = state.focus();
    return new Sheet(
        state.sprite().cel(focus.layer(), focus.frame()), focus.selection(), Grid.CLEAR);
  }

  @Override
  public EditState store(EditState state, Grid cells) {
    return state.with(state.sprite().withCel(state.focus().layer(), state.focus().frame(), cells));
  }

  @Override
  public Artwork artwork(EditState state) {
    Sprite sprite = state.sprite().in(paints.swapOnShow().getValue());
    int frame = state.focus().frame();
    Picture picture = Picture.of(sprite, frame);
    if (!onionSkin.getAsBoolean() || sprite.frameCount() == 1) {
      return Artwork.of(picture);
    }
    Picture earlier = frame > 0 ? Picture.of(sprite, frame - 1) : picture;
    Picture later = frame + 1 < sprite.frameCount() ? Picture.of(sprite, frame + 1) : picture;
    return Artwork.of(
        new Picture(
            sprite.width(),
            sprite.height(),
            (x, y) ->
                withSkin(
                    picture.argb().applyAsInt(x, y),
                    earlier.argb().applyAsInt(x, y),
                    later.argb().applyAsInt(x, y))));
  }

  /**
   * The skin shows through black as well as through no colour, since many sprites stand on black.
   */
  private static int withSkin(int now, int earlier, int later) {
    boolean showsEarlier = earlier != 0 && earlier != now;
    int skin = showsEarlier ? earlier : later;
    if (skin == 0 || skin == now || (now != 0 && now != Rgb444.BLACK.argb())) {
      return now;
    }
    int alpha = showsEarlier ? EARLIER_ALPHA : LATER_ALPHA;
    return now == 0 ? alpha | skin & 0xFFFFFF : Surface.blend(now, skin, alpha >>> 24);
  }

  @Override
  public Rect changed(EditState before, EditState after) {
    int frame = after.focus().frame();
    boolean sameView =
        frame == before.focus().frame()
            && !(onionSkin.getAsBoolean() && after.sprite().frameCount() > 1);
    return sameView
        ? after.sprite().changedFrom(before.sprite(), frame)
        : sheet(after).cells().bounds();
  }

  @Override
  public int value(Side side) {
    return paints.value(side);
  }

  @Override
  public UnaryOperator<EditState> supply(Side side) {
    return paints.supply(side);
  }

  @Override
  public List<Integer> ramp(Side side) {
    return paints.ramp(side);
  }

  @Override
  public int brushPreview() {
    return paints.primaryArgb();
  }

  @Override
  public void pick(EditState state, Point cell, Side side) {
    int drawn = shownAt(state, cell);
    int traced =
        ReferenceEdits.of(state)
            .filter(ReferenceImage::visible)
            .map(
                reference ->
                    reference
                        .posture()
                        .sampler(reference.colors())
                        .at(cell.x() + 0.5, cell.y() + 0.5))
            .orElse(Grid.CLEAR);
    if (drawn == Grid.CLEAR && traced != Grid.CLEAR && side == Side.PRIMARY) {
      paints.pick(new Rgb444(traced));
    } else {
      paints.set(side, drawn);
    }
  }

  @Override
  public String describe(EditState state, Point cell) {
    return paints.describe(shownAt(state, cell));
  }

  private static int shownAt(EditState state, Point cell) {
    return state.sprite().indexAt(state.focus().frame(), cell.x(), cell.y());
  }

  @Override
  public Optional<String> obstacle(EditState state) {
    return LayerEdits.obstacle(state);
  }

  @Override
  public Optional<Palette> palette(EditState state) {
    return Optional.of(state.sprite().palette());
  }

  @Override
  public Received receive(EditState state, Clip clip) {
    return Paints.receive(state, clip);
  }
}
