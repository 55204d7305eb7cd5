package pixrom.model;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An item whose pixels are indices into a palette: a sprite or a tileset. */
public sealed interface Painting extends Item permits Sprite, Tileset {
  Palette palette();

  Painting withPalette(Palette newPalette);

  /** Every grid of pixels that it has. */
  Stream<Grid> cels();

  /** This item with every one of those changed alike. */
  Painting mapCels(UnaryOperator<Grid> change);
}
