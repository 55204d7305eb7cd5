package pixrom.ui.scene;

import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.ui.shell.Document;

/** A thing being dragged. It shows as it goes, and becomes one undo step. */
public final class ThingDrag {
  private final Document.Draft draft;
  private final SceneModel.Setting start;
  private final Rect from;
  private final int grid;

  ThingDrag(Document.Draft draft, SceneModel.Setting start, Rect from, int grid) {
    this.draft = draft;
    this.start = start;
    this.from = from;
    this.grid = grid;
  }

  /** Puts the thing this many pixels from where the drag began, or as near as snapping allows. */
  public void moveBy(int dx, int dy) {
    VideoMode mode = start.scene().mode();
    Thing moved =
        start
            .thing()
            .orElseThrow()
            .movedTo(
                snapped(from.x() + dx, mode.width() - from.width()),
                snapped(from.y() + dy, mode.height() - from.height()));
    draft.update(state -> state.with(Things.replaced(start.scene(), start.chosen(), moved)));
  }

  /** The middle and the far edge are seldom on the grid, so they attract a thing too. */
  private int snapped(int position, int farEdge) {
    for (int magnet : new int[] {Math.floorDiv(farEdge, 2), farEdge}) {
      if (2 * Math.abs(position - magnet) < grid) {
        return magnet;
      }
    }
    int onGrid = Math.floorDiv(position + grid / 2, grid) * grid;
    return Math.max(-Limits.MAX_POSITION, Math.min(Limits.MAX_POSITION, onGrid));
  }

  public void finish() {
    draft.commit();
  }
}
