package pixrom.ui.screen;

import java.util.Optional;
import javafx.geometry.Side;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Gesture;
import pixrom.edit.Ink;
import pixrom.edit.Point;
import pixrom.edit.Press;
import pixrom.edit.Sheet;
import pixrom.edit.Tool;
import pixrom.edit.glyph.BlockStamp;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.font.FontChoice;
import pixrom.ui.widget.Picture;

/** Lets the canvas draw on a text screen's words. The right button blanks them. */
final class ScreenTarget implements CanvasTarget {
  private final ScreenViewModel model;

  ScreenTarget(ScreenViewModel model) {
    this.model = model;
  }

  @Override
  public boolean appliesTo(EditState state) {
    return state.item(TextScreen.class).isPresent();
  }

  @Override
  public Sheet sheet(EditState state) {
    return new Sheet(
        ScreenViewModel.screen(state).words(), state.focus().selection(), TextCell.BLANK.word());
  }

  @Override
  public EditState store(EditState state, Grid cells) {
    return state.with(ScreenViewModel.screen(state).withWords(cells));
  }

  @Override
  public Artwork artwork(EditState state) {
    Font font = FontChoice.inUse(state).orElseThrow();
    return new Artwork(
        Picture.of(ScreenViewModel.screen(state), font),
        font.width(),
        font.height(),
        new Point(0, 0));
  }

  @Override
  public Rect changed(EditState before, EditState after) {
    Grid words = sheet(after).cells();
    return FontChoice.inUse(before).equals(FontChoice.inUse(after))
        ? words.changedFrom(sheet(before).cells())
        : words.bounds();
  }

  @Override
  public int value(Side side) {
    return (side == Side.PRIMARY ? model.cell(model.glyphs.get().first()) : TextCell.BLANK).word();
  }

  @Override
  public Gesture begin(Tool tool, Press press, Side side) {
    if (side == Side.SECONDARY) {
      return tool.begin(press);
    }
    boolean recolors = model.mode.get() == ScreenViewModel.Mode.RECOLOR;
    Ink ink = recolors ? model.recoloring() : model.stamping(press.from());
    Press inked = new Press(press.sheet(), press.from(), ink, press.options(), press.combine());
    GlyphBlock block = model.glyphs.get();
    return tool == Tool.PENCIL && !recolors && block.codes().size() > 1
        ? new BlockStamp(inked, block.columns(), block.rows())
        : tool.begin(inked);
  }

  @Override
  public void pick(EditState state, Point cell, Side side) {
    model.take(ScreenViewModel.screen(state).cell(cell.x(), cell.y()));
  }

  @Override
  public String describe(EditState state, Point cell) {
    return ScreenViewModel.describe(ScreenViewModel.screen(state), cell);
  }

  @Override
  public Optional<Palette> palette(EditState state) {
    return Optional.empty();
  }

  @Override
  public Received receive(EditState state, Clip clip) {
    if (clip.palette().isPresent()) {
      throw new InputException(
          "a text screen holds glyphs, not pixels",
          "Paste them into a sprite, and choose Sprite > Cut a sprite into glyphs.");
    }
    if (clip.tiles().isPresent()) {
      throw new InputException("a text screen holds glyphs, not tiles", "Paste them into a map.");
    }
    return new Received(state, clip.cells());
  }
}
