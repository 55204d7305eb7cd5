package pixrom.ui.items;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Tileset;
import pixrom.ui.widget.Picture;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;
import pixrom.video.Units;

/** A small picture and a few words for each kind of item. */
final class Thumbnails {
  private Thumbnails() {}

  static Picture of(Project project, Item item) {
    return item.match(
        sprite -> Picture.of(sprite, 0),
        Thumbnails::fourGlyphs,
        screen -> Picture.of(screen, project.get(Font.class, screen.font())),
        scene -> aroundThings(new StagedScene(project, scene)),
        Thumbnails::swatches,
        Picture::of,
        map -> Picture.of(map, project.get(Tileset.class, map.tileset())));
  }

  private static Picture swatches(Palette palette) {
    int side = Math.max(1, (int) Math.ceil(Math.sqrt(palette.size())));
    int[] colors = Arrays.copyOf(palette.argb(), side * side);
    return new Picture(side, side, (x, y) -> colors[y * side + x]);
  }

  private static Picture aroundThings(StagedScene stage) {
    ScreenImage shown = stage.picture();
    // A whole screen would shrink a small sprite to nothing, so this is the part around the things.
    Rect things =
        stage.scene().things().stream()
            .map(thing -> stage.bounds(thing, 0))
            .reduce(Rect.EMPTY, Rect::union);
    Rect around =
        new Rect(
                things.x() - things.width(),
                things.y() - things.height(),
                3 * things.width(),
                3 * things.height())
            .intersection(shown.bounds());
    Rect part = around.isEmpty() ? shown.bounds() : around;
    return new Picture(
        part.width(), part.height(), (x, y) -> shown.argb(part.x() + x, part.y() + y));
  }

  /** The user's own glyphs if there are any, else letters. */
  private static Picture fourGlyphs(Font font) {
    List<Glyph> glyphs =
        Stream.of(Font.FIRST_CUSTOM_CODE, (int) 'A', 0)
            .flatMap(
                code ->
                    font.glyphs().tailMap(code).values().stream()
                        .filter(glyph -> !glyph.isBlank())
                        .limit(4))
            .toList();
    return new Picture(
        2 * font.width(),
        2 * font.height(),
        (x, y) -> {
          int index = y / font.height() * 2 + x / font.width();
          boolean lit =
              index < glyphs.size() && glyphs.get(index).lit(x % font.width(), y % font.height());
          return (lit ? Rgb444.WHITE : Rgb444.BLACK).argb();
        });
  }

  static String detail(Item item) {
    return item.match(
        sprite ->
            sprite.width()
                + "×"
                + sprite.height()
                + (sprite.frameCount() == 1 ? " sprite" : ", " + sprite.frameCount() + " frames"),
        font -> font.width() + "×" + font.height() + " font",
        screen -> screen.columns() + "×" + screen.rows() + " screen",
        scene -> scene.mode().width() + "×" + scene.mode().height() + " scene",
        palette -> "Palette of " + palette.size(),
        tiles ->
            Units.count(tiles.size(), "tile") + ", " + tiles.tileWidth() + "×" + tiles.tileHeight(),
        map -> map.columns() + "×" + map.rows() + " map");
  }
}
