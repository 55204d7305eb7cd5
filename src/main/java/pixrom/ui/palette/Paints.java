package pixrom.ui.palette;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.PaletteEdits;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Picture;

/**
 * The colour on each mouse button: an entry of the palette in use, no colour, or a picked colour
 * that gets its entry when it is first painted with. When entries change places or go, each button
 * keeps its colour.
 */
public final class Paints {
  private static final Palette NONE = Palette.of(List.of());

  /**
   * What one button holds.
   *
   * @param entry an index into the palette, or {@link Grid#CLEAR}
   * @param unlisted in place of an entry, a colour that the palette lacks
   */
  record Paint(int entry, Optional<Rgb444> unlisted) {
    static final Paint CLEAR = of(Grid.CLEAR);

    static Paint of(int entry) {
      return new Paint(entry, Optional.empty());
    }

    static Paint of(Rgb444 color, Palette palette) {
      OptionalInt entry = palette.indexOf(color);
      return entry.isPresent() ? of(entry.getAsInt()) : new Paint(Grid.CLEAR, Optional.of(color));
    }
  }

  /**
   * The palette in use, and the paint on each button.
   *
   * @param swap the one that the entries are shown in, or {@link Palette#NO_SWAP}
   */
  record Choice(Palette palette, String swap, Paint left, Paint right) {
    Choice withPaints(Paint newLeft, Paint newRight) {
      return new Choice(palette, swap, newLeft, newRight);
    }

    Paint on(Side side) {
      return side == Side.PRIMARY ? left : right;
    }

    /** The left button's entry, or {@link Grid#CLEAR}. */
    int primary() {
      return left.entry();
    }

    /** A button's colour, unless it paints none. */
    Optional<Rgb444> color(Side side) {
      return on(side)
          .unlisted()
          .or(
              () ->
                  swatch(on(side).entry())
                      .filter(swatch -> !swatch.transparent())
                      .map(Swatch::color));
    }

    Optional<Swatch> swatch(int index) {
      return index < palette.size() ? Optional.of(palette.get(index).in(swap)) : Optional.empty();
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

    /** A button's paint as screen readers name it. */
    String describe(Side side) {
      return on(side)
          .unlisted()
          .map(color -> "New colour " + color.hex())
          .orElse(describe(on(side).entry()));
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
      new ReadOnlyObjectWrapper<>(new Choice(NONE, Palette.NO_SWAP, Paint.CLEAR, Paint.CLEAR));
  private final BooleanProperty editing = new SimpleBooleanProperty();

  void follow(Document document) {
    document.onSelection(() -> showSwap(Palette.NO_SWAP));
    document.onLoad(() -> showSwap(Palette.NO_SWAP));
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
    if (sameItem && (old.palette().size() > 0 || old.left().unlisted().isPresent())) {
      choice.set(
          new Choice(
              palette,
              carrySwap(old, palette),
              carry(old, Side.PRIMARY, palette),
              carry(old, Side.SECONDARY, palette)));
      editing.set(editing.get() && choice().primary() != Grid.CLEAR);
    } else {
      // Black on a new black canvas would look like a pencil that does not work.
      int first =
          IntStream.range(0, palette.size())
              .filter(i -> palette.get(i).color().value() != 0 && !palette.get(i).transparent())
              .findFirst()
              .orElse(0);
      choice.set(
          new Choice(
              palette,
              Palette.NO_SWAP,
              palette.size() == 0 ? Paint.CLEAR : Paint.of(first),
              Paint.CLEAR));
    }
  }

  /** A swap stays on show when it is renamed. */
  private static String carrySwap(Choice old, Palette palette) {
    if (palette.swaps().contains(old.swap())) {
      return old.swap();
    }
    return palette.swaps().size() == old.palette().swaps().size()
        ? palette.swapName(old.palette().swapNumber(old.swap()))
        : Palette.NO_SWAP;
  }

  private static Paint carry(Choice old, Side side, Palette palette) {
    int index = old.on(side).entry();
    Paint sameColor = old.color(side).map(color -> Paint.of(color, palette)).orElse(Paint.CLEAR);
    if (index == Grid.CLEAR) {
      return sameColor;
    }
    Swatch swatch = old.palette().get(index);
    int moved =
        index < palette.size() && palette.get(index).equals(swatch)
            ? index
            : palette.swatches().indexOf(swatch);
    if (moved >= 0) {
      return Paint.of(moved);
    }
    // The entry was removed, or else recoloured or renamed where it stands.
    return palette.size() < old.palette().size() ? sameColor : Paint.of(index);
  }

  ReadOnlyObjectProperty<Choice> choiceProperty() {
    return choice.getReadOnlyProperty();
  }

  /**
   * The palette swap that the sprite is shown in, and that the picker changes; or {@link
   * Palette#NO_SWAP}.
   */
  public ObservableValue<String> swapOnShow() {
    return choice.map(Choice::swap);
  }

  /** A colour that has no entry has no place in a swap, so a button that holds one loses it. */
  void showSwap(String swap) {
    Choice old = choice();
    editing.set(false);
    choice.set(
        swap.isEmpty()
            ? new Choice(old.palette(), swap, old.left(), old.right())
            : new Choice(
                old.palette(), swap, Paint.of(old.left().entry()), Paint.of(old.right().entry())));
  }

  Choice choice() {
    return choice.get();
  }

  /**
   * Whether the picker changes the left button's entry, and so the art. Choosing another colour, or
   * painting, ends that.
   */
  BooleanProperty editingProperty() {
    return editing;
  }

  /**
   * The cell value that a button paints, in a state that has been through {@link #supply}. A
   * transparent entry paints no colour.
   */
  public int value(Side side) {
    return choice().on(side).unlisted().isPresent() ? choice().palette().size() : opaqueEntry(side);
  }

  /** A button's entry, or {@link Grid#CLEAR} if it has none that paints a colour. */
  int opaqueEntry(Side side) {
    return choice().color(side).isPresent() ? choice().on(side).entry() : Grid.CLEAR;
  }

  /**
   * For a stroke that is about to begin: what gives the palette the button's colour, if it lacks
   * it.
   */
  public UnaryOperator<EditState> supply(Side side) {
    editing.set(false);
    Optional<Rgb444> unlisted = choice().on(side).unlisted();
    return state -> unlisted.map(color -> PaletteEdits.add(state, color)).orElse(state);
  }

  /** The entries from the other button's to this one's, in the palette's order or against it. */
  public List<Integer> ramp(Side side) {
    int to = opaqueEntry(side);
    int from = opaqueEntry(side == Side.PRIMARY ? Side.SECONDARY : Side.PRIMARY);
    if (from == Grid.CLEAR || to == Grid.CLEAR) {
      return List.of();
    }
    return IntStream.rangeClosed(0, Math.abs(to - from))
        .mapToObj(step -> from + step * Integer.signum(to - from))
        .filter(index -> !choice().palette().get(index).transparent())
        .toList();
  }

  /** The colours of the left button's {@link #ramp}. */
  public ObservableValue<List<Rgb444>> rampColors() {
    return choice.map(
        now -> ramp(Side.PRIMARY).stream().map(index -> now.palette().get(index).color()).toList());
  }

  public Optional<Rgb444> primaryColor() {
    return choice().color(Side.PRIMARY);
  }

  /** The left button's colour, or 0 for none. */
  public int primaryArgb() {
    return primaryColor().map(Rgb444::argb).orElse(0);
  }

  public String describe(int index) {
    return choice().describe(index);
  }

  public void set(Side side, int index) {
    set(side, Paint.of(index));
  }

  private void set(Side side, Paint paint) {
    Choice old = choice();
    editing.set(false);
    choice.set(
        side == Side.PRIMARY
            ? old.withPaints(paint, old.right())
            : old.withPaints(old.left(), paint));
  }

  /** Puts a colour on the left button. The project does not change. */
  public void pick(Rgb444 color) {
    if (!choice().color(Side.PRIMARY).equals(Optional.of(color))) {
      set(Side.PRIMARY, Paint.of(color, choice().palette()));
    }
  }

  void swap() {
    editing.set(false);
    choice.set(choice().withPaints(choice().right(), choice().left()));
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
