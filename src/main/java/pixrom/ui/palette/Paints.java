package pixrom.ui.palette;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.PaletteEdits;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Swatch;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Picture;

/**
 * The colour on each mouse button: an index into the palette in use, or {@link Grid#CLEAR}. When
 * entries change places, each button keeps its colour.
 */
public final class Paints {
  private static final Palette NONE = Palette.of(List.of());

  /** The palette in use, and the entry on each button. */
  record Choice(Palette palette, int primary, int secondary) {
    int on(Side side) {
      return side == Side.PRIMARY ? primary : secondary;
    }

    Optional<Swatch> swatch(int index) {
      return index < palette.size() ? Optional.of(palette.get(index)) : Optional.empty();
    }

    /** An entry as a square of its colour. */
    Picture chip(int index) {
      int argb =
          swatch(index)
              .filter(swatch -> !swatch.transparent())
              .map(swatch -> swatch.color().argb())
              .orElse(0);
      return new Picture(1, 1, (x, y) -> argb);
    }

    /** An entry as the status bar and screen readers name it. */
    String describe(int index) {
      return swatch(index)
          .map(
              s ->
                  s.name()
                      + " "
                      + (s.transparent() ? "(transparent)" : s.color().hex())
                      + ", index "
                      + index)
          .orElse("Transparent");
    }
  }

  private final ReadOnlyObjectWrapper<Choice> choice =
      new ReadOnlyObjectWrapper<>(new Choice(NONE, Grid.CLEAR, Grid.CLEAR));

  void follow(Document document) {
    document
        .stateProperty()
        .subscribe(
            (before, after) ->
                PaletteEdits.paletteOf(after)
                    .ifPresent(palette -> adopt(palette, document.selectsSameItem(before, after))));
  }

  private void adopt(Palette palette, boolean sameItem) {
    Choice old = choice.get();
    if (palette.equals(old.palette())) {
      return;
    }
    if (sameItem && old.palette().size() > 0) {
      choice.set(
          new Choice(
              palette, carry(old, old.primary(), palette), carry(old, old.secondary(), palette)));
    } else {
      // Black on a new black canvas would look like a pencil that does not work.
      int first =
          IntStream.range(0, palette.size())
              .filter(i -> palette.get(i).color().value() != 0 && !palette.get(i).transparent())
              .findFirst()
              .orElse(0);
      choice.set(new Choice(palette, palette.size() == 0 ? Grid.CLEAR : first, Grid.CLEAR));
    }
  }

  private static int carry(Choice old, int index, Palette palette) {
    if (index == Grid.CLEAR || palette.size() == 0) {
      return Grid.CLEAR;
    }
    Swatch swatch = old.palette().get(index);
    int moved =
        index < palette.size() && palette.get(index).equals(swatch)
            ? index
            : palette.swatches().indexOf(swatch);
    return moved >= 0 ? moved : Math.min(index, palette.size() - 1);
  }

  ReadOnlyObjectProperty<Choice> choiceProperty() {
    return choice.getReadOnlyProperty();
  }

  Choice choice() {
    return choice.get();
  }

  /** The cell value that a button paints. A transparent entry paints no colour. */
  public int value(Side side) {
    int index = choice().on(side);
    return choice().swatch(index).filter(swatch -> !swatch.transparent()).isPresent()
        ? index
        : Grid.CLEAR;
  }

  /** The left button's colour, or 0 for none. */
  public int primaryArgb() {
    return choice().swatch(value(Side.PRIMARY)).map(swatch -> swatch.color().argb()).orElse(0);
  }

  public String describe(int index) {
    return choice().describe(index);
  }

  public void set(Side side, int index) {
    Choice old = choice();
    choice.set(
        side == Side.PRIMARY
            ? new Choice(old.palette(), index, old.secondary())
            : new Choice(old.palette(), old.primary(), index));
  }

  void swap() {
    choice.set(new Choice(choice().palette(), choice().secondary(), choice().primary()));
  }

  /** Moves the left button's colour along the palette, round its end. */
  void step(int offset) {
    int size = choice().palette().size();
    if (size > 0) {
      int from = choice().primary() == Grid.CLEAR ? (offset > 0 ? -1 : 0) : choice().primary();
      set(Side.PRIMARY, Math.floorMod(from + offset, size));
    }
  }

  /** Pasted pixels keep their colours: the palette in use gains those that it lacks. */
  public static CanvasTarget.Received receive(EditState state, Clip clip) {
    Palette source =
        clip.palette()
            .orElseThrow(
                () ->
                    clip.tiles().isPresent()
                        ? new InputException(
                            "the clipboard holds a map's cells",
                            "Paste them into a map, while placing tiles.")
                        : new InputException(
                            "the clipboard holds a text screen's cells",
                            "Paste them into a screen."));
    List<Swatch> used =
        clip.cells().values().stream()
            .filter(index -> index != Grid.CLEAR)
            .mapToObj(source::get)
            .toList();
    EditState grown = PaletteEdits.addMissing(state, used);
    return new CanvasTarget.Received(
        grown,
        clip.cells()
            .map(PaletteEdits.mapping(source, PaletteEdits.paletteOf(grown).orElseThrow())));
  }
}
