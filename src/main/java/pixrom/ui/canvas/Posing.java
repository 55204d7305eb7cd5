package pixrom.ui.canvas;

import java.util.function.BiFunction;
import pixrom.edit.EditState;
import pixrom.edit.Handle;
import pixrom.edit.Moves;
import pixrom.edit.ReferenceEdits;
import pixrom.edit.Sheet;
import pixrom.model.Limits;
import pixrom.model.Posture;
import pixrom.model.Posture.Place;
import pixrom.model.ReferenceImage;
import pixrom.ui.shell.Document;

/** The drag of one handle, of the selection or of the reference image, as one undo step. */
final class Posing {
  /** A selection may grow to this many times the canvas's longer side. */
  private static final int LARGEST_GROWTH = 4;

  /** A reference image is finer than the sprite, but must be easy to line up with its pixels. */
  private static final double REFERENCE_STEP = 0.25;

  private final Document.Draft draft;
  private final Posture start;
  private final BiFunction<Place, Boolean, Posture> drag;
  private final BiFunction<EditState, Posture, EditState> change;
  private Posture shown;
  private Place pointer;

  private Posing(
      Document.Draft draft,
      Posture start,
      Place from,
      BiFunction<Place, Boolean, Posture> drag,
      BiFunction<EditState, Posture, EditState> change) {
    this.draft = draft;
    this.start = start;
    this.drag = drag;
    this.change = change;
    shown = start;
    pointer = from;
  }

  /** {@code store} puts a changed sheet in a state. */
  static Posing ofSelection(
      Document document,
      Sheet sheet,
      Handle handle,
      Place from,
      boolean centred,
      BiFunction<EditState, Sheet, EditState> store) {
    Sheet lifted = Moves.lift(sheet);
    Posture start = Moves.postureOf(lifted).orElseThrow();
    double longest =
        Math.max(
            Math.max(Math.abs(start.width()), Math.abs(start.height())),
            LARGEST_GROWTH * Math.max(sheet.cells().width(), sheet.cells().height()));
    Handle.Rules rules = new Handle.Rules(1, Math.min(Limits.MAX_SIDE, longest), centred);
    return new Posing(
        document.begin(handle.kind() == Handle.Kind.SCALE ? "Scale" : "Rotate"),
        start,
        from,
        (to, shift) -> handle.drag(start, from, to, shift, rules),
        (before, posture) ->
            Moves.pose(lifted, posture)
                .map(posed -> store.apply(before, posed))
                .orElseGet(document::state));
  }

  /** The corners of a reference image always keep its proportions. */
  static Posing ofReference(Document document, Handle handle, Place from, boolean centred) {
    Posture start = ReferenceEdits.of(document.state()).orElseThrow().posture();
    Handle.Rules rules = new Handle.Rules(REFERENCE_STEP, ReferenceImage.MAX_REACH, centred);
    boolean inProportion = handle.kind() == Handle.Kind.SCALE && handle.isCorner();
    return new Posing(
        document.begin("Place the reference image"),
        start,
        from,
        (to, shift) ->
            to.equals(from) ? start : handle.drag(start, from, to, shift || inProportion, rules),
        (before, posture) ->
            ReferenceEdits.change(before, reference -> reference.withPosture(posture)));
  }

  void pullTo(Place point, boolean shift) {
    pointer = point;
    Posture posture = drag.apply(point, shift);
    if (!posture.equals(shown)) {
      shown = posture;
      draft.update(before -> posture.equals(start) ? before : change.apply(before, posture));
    }
  }

  /** Follows Shift, when it is pressed or let go while the pointer rests. */
  void constrain(boolean shift) {
    pullTo(pointer, shift);
  }

  void release() {
    draft.commit();
  }
}
