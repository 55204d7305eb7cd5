package pixrom.ui.font;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import pixrom.edit.EditState;
import pixrom.edit.Selection;
import pixrom.edit.glyph.Codes;
import pixrom.edit.glyph.GlyphBlock;
import pixrom.edit.glyph.Recoding;
import pixrom.format.CodeRanges;
import pixrom.format.lucid.GlyphCoding;
import pixrom.format.lucid.GlyphText;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.InputException;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Notices;

/** What the font editor shows and does. The glyph being drawn is the document's focus. */
final class FontViewModel {
  private static final GlyphBlock ONE = GlyphBlock.single(0);

  private final Document document;
  private final Notices notices;

  /** The size and stride of the block being drawn; its first code is the focus's. */
  private final ObjectProperty<GlyphBlock> shape = new SimpleObjectProperty<>(ONE);

  private final BooleanProperty drawsUnlit = new SimpleBooleanProperty();

  FontViewModel(Document document, Notices notices) {
    this.document = document;
    this.notices = notices;
    document.onSelection(() -> shape.set(ONE));
  }

  static Font font(EditState state) {
    return state.item(Font.class).orElseThrow();
  }

  static int code(EditState state) {
    return state.focus().frame();
  }

  static Glyph glyph(EditState state) {
    return font(state).glyphOrBlank(code(state));
  }

  GlyphBlock block(EditState state) {
    GlyphBlock block = shape.get().movedTo(code(state));
    return block.fits() ? block : GlyphBlock.single(code(state));
  }

  /** Whether the left button clears pixels, and the right one lights them. */
  BooleanProperty drawsUnlitProperty() {
    return drawsUnlit;
  }

  /** Calls back now and after every change, while a font is selected. */
  void follow(Consumer<EditState> view) {
    Runnable update =
        () -> document.state().item(Font.class).ifPresent(font -> view.accept(document.state()));
    document.stateProperty().subscribe((was, now) -> update.run());
    shape.subscribe((was, now) -> update.run());
    update.run();
  }

  /** Calls back when the block changes its shape, which the document does not know of. */
  void onReshape(Runnable view) {
    shape.subscribe((was, now) -> view.run());
  }

  void show(GlyphBlock block) {
    if (!block.fits()) {
      notices.status("That block would run past code 0xFF");
      return;
    }
    document.refocus(focus -> focus.withFrame(block.first()).withSelection(Selection.NONE));
    shape.set(block.movedTo(0));
  }

  void step(int codes) {
    show(GlyphBlock.single(Math.floorMod(code(document.state()) + codes, Font.ROM_CODES)));
  }

  /** Goes to the free code after the present one, or else to the first. */
  void showNextFree() {
    List<Integer> free = Codes.free(font(document.state()));
    if (hasAny(free)) {
      int next = (free.indexOf(code(document.state())) + 1) % free.size();
      show(GlyphBlock.single(free.get(next)));
    }
  }

  /** Starts a blank glyph at the first free code. */
  void addGlyph() {
    Font font = font(document.state());
    List<Integer> free = Codes.free(font);
    if (hasAny(free)) {
      show(GlyphBlock.single(free.get(0)));
      document.change("New glyph", state -> withGlyph(state, glyph(state)));
    }
  }

  private boolean hasAny(List<Integer> free) {
    if (free.isEmpty()) {
      notices.status("No code is free. Remove a glyph first.");
    }
    return !free.isEmpty();
  }

  void removeGlyphs() {
    changeBlock("Remove glyph", font -> Map.of());
  }

  void revertGlyphs() {
    changeBlock("Revert glyph", Font::baseline);
  }

  private void changeBlock(String name, Function<Font, Map<Integer, Glyph>> source) {
    document.change(
        name,
        state -> {
          Font font = font(state);
          Map<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
          for (int code : block(state).codes()) {
            glyphs.compute(code, (key, old) -> source.apply(font).get(key));
          }
          return state.with(font.withGlyphs(glyphs));
        });
  }

  EditState copiedTo(EditState state, String code) {
    int first = parseCode(code);
    return focused(state.with(Recoding.copy(font(state), block(state), first)), first);
  }

  EditState movedTo(EditState state, String code) {
    int first = parseCode(code);
    Font font = font(state);
    // With nothing to move, a new code is only a place to go.
    boolean unset = block(state).codes().stream().noneMatch(font.glyphs()::containsKey);
    return focused(
        unset
            ? state
            : state.withProject(Recoding.move(state.project(), font, block(state), first)),
        first);
  }

  static EditState renamed(EditState state, String name) {
    return withGlyph(state, glyph(state).withName(name.strip()));
  }

  static String constant(EditState state) {
    return GlyphCoding.of(font(state)).literal(glyph(state));
  }

  /** A pasted entry's comment names the glyph; a bare constant leaves its name alone. */
  static EditState withConstant(EditState state, String text) {
    Glyph typed = GlyphText.parse(text, GlyphCoding.of(font(state)));
    return withGlyph(state, typed.name().isEmpty() ? typed.withName(glyph(state).name()) : typed);
  }

  /** Puts each glyph of some Lucid entries at its own code. */
  void pasteEntries(String text) {
    document.change(
        "Paste entries",
        state -> {
          Font font = font(state);
          SortedMap<Integer, Glyph> pasted = GlyphText.parseEntries(text, GlyphCoding.of(font));
          Map<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
          glyphs.putAll(pasted);
          notices.status("Pasted " + Codes.describe(pasted.keySet()));
          return focused(state.with(font.withGlyphs(glyphs)), pasted.firstKey());
        });
  }

  private static EditState withGlyph(EditState state, Glyph glyph) {
    return state.with(font(state).withGlyph(code(state), glyph));
  }

  private static EditState focused(EditState state, int code) {
    return state.withFocus(state.focus().withFrame(code));
  }

  private static int parseCode(String text) {
    return CodeRanges.parse(text.strip().replaceFirst("^8h", ""))
        .filter(codes -> codes.first() == codes.last() && codes.last() < Font.ROM_CODES)
        .orElseThrow(
            () -> new InputException("that is not a code", "Give it in hex, from 00 to FF."))
        .first();
  }
}
