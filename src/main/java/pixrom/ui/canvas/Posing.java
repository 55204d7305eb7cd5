package pixrom.ui.canvas;

import java.util.function.BiFunction;
import pixrom.edit.EditState;
import pixrom.edit.Handle;
import pixrom.edit.Moves;
import pixrom.edit.Sheet;
import pixrom.edit.TracingEdits;
import pixrom.model.Limits;
import pixrom.model.Pose;
import pixrom.model.Pose.Place;
import pixrom.model.Tracing;
import pixrom.ui.shell.Document;

/** The drag of one handle, of the selection or of the reference image, as one undo step. */
final class Posing {
  /** A selection may grow to this many times the canvas's longer side. */
  private static final int LARGEST_GROWTH = 4;

  /** A reference image is finer than the sprite, but must be easy to line up with its pixels. */
  private static final double TRACING_STEP = 0.25;

  private final Document.Draft draft;
  private final Pose start;
  private final BiFunction<Place, Boolean, Pose> drag;
  private final BiFunction<EditState, Pose, EditState> change;
  private Pose shown;
  private Place pointer;

  private Posing(
      Document.Draft draft,
      Pose start,
      Place from,
      BiFunction<Place, Boolean, Pose> drag,
      BiFunction<EditState, Pose, EditState> change) {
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
    Pose start = Moves.poseOf(lifted).orElseThrow();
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
        (before, pose) ->
            Moves.pose(lifted, pose)
                .map(posed -> store.apply(before, posed))
                .orElseGet(document::state));
  }

  /** The corners of a reference image always keep its proportions. */
  static Posing ofTracing(Document document, Handle handle, Place from, boolean centred) {
    Pose start = TracingEdits.of(document.state()).orElseThrow().pose();
    Handle.Rules rules = new Handle.Rules(TRACING_STEP, Tracing.MAX_REACH, centred);
    boolean inProportion = handle.kind() == Handle.Kind.SCALE && handle.isCorner();
    return new Posing(
        document.begin("Place the reference image"),
        start,
        from,
        (to, shift) ->
            to.equals(from) ? start : handle.drag(start, from, to, shift || inProportion, rules),
        (before, pose) -> TracingEdits.change(before, tracing -> tracing.withPose(pose)));
  }

  void pullTo(Place point, boolean shift) {
    pointer = point;
    Pose pose = drag.apply(point, shift);
    if (!pose.equals(shown)) {
      shown = pose;
      draft.update(before -> pose.equals(start) ? before : change.apply(before, pose));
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
