package pixrom.ui.font;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Side;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Point;
import pixrom.edit.Sheet;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.edit.glyph.GlyphEffects;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.widget.Picture;

/** Lets the canvas draw on a glyph, or on a block of glyphs as one picture. */
final class GlyphTarget implements CanvasTarget {
  private static final Palette LIT_ONLY = Palette.ofColors(List.of(Rgb444.WHITE));

  private final FontViewModel model;

  GlyphTarget(FontViewModel model) {
    this.model = model;
  }

  @Override
  public boolean appliesTo(EditState state) {
    return state.item(Font.class).isPresent();
  }

  @Override
  public Sheet sheet(EditState state) {
    Grid cells = model.block(state).read(FontViewModel.font(state));
    return new Sheet(cells, state.focus().selection(), Grid.CLEAR);
  }

  @Override
  public EditState store(EditState state, Grid cells) {
    return state.with(model.block(state).write(FontViewModel.font(state), cells));
  }

  @Override
  public Artwork artwork(EditState state) {
    Font font = FontViewModel.font(state);
    Grid cells = sheet(state).cells();
    Picture picture = new Picture(cells.width(), cells.height(), (x, y) -> argb(cells.get(x, y)));
    return new Artwork(picture, 1, 1, new Point(font.width(), font.height()));
  }

  private static int argb(int cell) {
    return (cell == GlyphBlock.LIT ? Rgb444.WHITE : Rgb444.BLACK).argb();
  }

  @Override
  public int value(Side side) {
    return (side == Side.PRIMARY) == model.drawsUnlitProperty().get() ? Grid.CLEAR : GlyphBlock.LIT;
  }

  @Override
  public void pick(EditState state, Point cell, Side side) {
    boolean lit = sheet(state).cells().get(cell.x(), cell.y()) == GlyphBlock.LIT;
    model.drawsUnlitProperty().set(lit != (side == Side.PRIMARY));
  }

  @Override
  public String describe(EditState state, Point cell) {
    Font font = FontViewModel.font(state);
    int code = model.block(state).codeAt(cell.x() / font.width(), cell.y() / font.height());
    int bit = cell.y() % font.height() * font.width() + cell.x() % font.width();
    return "code " + Codes.label(code) + ", bit " + bit;
  }

  @Override
  public Optional<Palette> palette(EditState state) {
    return Optional.of(LIT_ONLY);
  }

  @Override
  public Received receive(EditState state, Clip clip) {
    Palette palette =
        clip.palette()
            .orElseThrow(
                () ->
                    new InputException(
                        "a text screen's cells are not pixels", "Paste them into a screen."));
    return new Received(state, GlyphEffects.oneBit(clip.cells(), palette));
  }
}
