package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.format.Size;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Parameter;

/** Takes a picture through every step that the settings ask for. */
final class BitmapConversion {
  private BitmapConversion() {}

  static List<Item> items(Bitmap original, ImportSettings settings, Feedback feedback) {
    Coloring coloring = settings.coloring();
    settings
        .shaping()
        .checkResult(new Size(original.width(), original.height()), settings.target());
    Bitmap picture = shaped(original, settings, feedback);
    return switch (settings.target()) {
      case AUTO, SPRITE -> List.of(Sprites.of(picture, coloring, feedback));
      case SPRITES -> separate(picture, coloring, feedback);
      case FONT -> List.of(SheetFonts.of(picture, settings.firstCode().orElse(0), feedback));
      case MAP, MAPS -> TileConversion.map(picture, settings, feedback);
      case TILESET -> List.of(TileConversion.tileset(picture, settings, feedback));
      case SCREEN ->
          throw new InputException(
              "a picture cannot become a text screen", "Only a memory file of screen cells can.");
      case PALETTE ->
          List.of(Sprites.of(picture, coloring, feedback).palette().withName(picture.name()));
    };
  }

  static Bitmap shaped(Bitmap original, ImportSettings settings, Feedback feedback) {
    Shaping shaping = settings.shaping();
    Coloring coloring = settings.coloring();
    Bitmap picture = original;
    if (!coloring.transparent().isEmpty()) {
      picture = ColorKey.apply(picture, coloring.transparent(), coloring.rounding(), feedback);
    }
    if (shaping.unscale() != 1) {
      picture = Scaling.unscale(picture, shaping.unscale(), feedback);
    }
    Size cell = shaping.slice();
    if (cell == null && settings.target() == Target.FONT && isSheet(picture)) {
      cell = SheetFonts.usualCell(picture);
      feedback.warn(
          "The sheet was read as glyphs of "
              + cell
              + ". Use "
              + Parameter.SLICE
              + " for another size.");
    }
    if (cell != null && !settings.target().makesTiles()) {
      picture = Sheets.slice(picture, cell, shaping.margin(), shaping.spacing(), feedback);
    }
    Size size = shaping.resize();
    return size == null ? picture : Scaling.resize(picture, size, shaping.smooth(), feedback);
  }

  private static boolean isSheet(Bitmap picture) {
    return Math.max(picture.width(), picture.height()) > Limits.MAX_GLYPH_SIDE;
  }

  /** A sprite for each frame that is not empty. They are coloured together, so that they match. */
  private static List<Item> separate(Bitmap picture, Coloring coloring, Feedback feedback) {
    Limits.checkRange("the number of sprites", picture.frameCount(), 1, Limits.MAX_ITEMS);
    Sprites.Painter painter = Sprites.painter(picture, coloring, feedback);
    List<Item> sprites = new ArrayList<>();
    for (int frame = 0; frame < picture.frameCount(); frame++) {
      if (picture.frameCount() == 1
          || Arrays.stream(picture.flatten(frame)).map(picture::argb).anyMatch(Bitmap::isOpaque)) {
        sprites.add(
            painter.paint(Sheets.frame(picture, frame, picture.name() + " " + (frame + 1))));
      }
    }
    if (sprites.size() < picture.frameCount()) {
      feedback.warn(
          "Left out " + Counts.of(picture.frameCount() - sprites.size(), "empty cell") + ".");
    }
    return sprites;
  }
}
