package pixrom.ui.canvas;

import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Mask;
import pixrom.edit.Point;
import pixrom.edit.ReferenceEdits;
import pixrom.edit.Tool;
import pixrom.model.Grid;
import pixrom.model.Posture;
import pixrom.model.Posture.Place;
import pixrom.model.Rect;
import pixrom.model.ReferenceImage;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasTarget.Artwork;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.ItemMemory;
import pixrom.ui.shell.Notices;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PixelView;
import pixrom.ui.widget.Surface;

/** Shows a target's cells at a zoom, with the cursor, repainting only what an edit has changed. */
public final class CanvasView extends PixelView {
  private final Document document;
  private final Notices notices;
  private final Toolbox toolbox;
  private final CanvasModel model;
  private final CanvasTarget target;

  /** How the user left each item that is not simply fitted to the view. */
  private final ItemMemory<Look> looks;

  private Artwork artwork = Artwork.of(Picture.NONE);
  private Viewport viewport = new Viewport(1, 0, 0);
  private Rect room = Rect.EMPTY;
  private boolean fitted = true;

  /** Whether the user has asked to see all of this item. */
  private boolean whole;

  private Optional<Point> cursor = Optional.empty();
  private Mask brush = Mask.EMPTY;
  private Optional<CanvasTarget.Ghost> ghost = Optional.empty();

  private Optional<Handles> handles = Optional.empty();

  /** A viewport measured from the view's middle, and the size of the picture that it was for. */
  private record Look(Viewport viewport, int width, int height) {}

  CanvasView(Document document, Notices notices, Toolbox toolbox, CanvasModel model) {
    this.document = document;
    this.notices = notices;
    this.toolbox = toolbox;
    this.model = model;
    target = model.target();
    looks = document.newMemory();
    setId("canvas");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Canvas");
    setAccessibleHelp("Arrow keys move the cursor, and Z uses the tool there.");
    setFocusTraversable(true);
    document.stateProperty().subscribe(this::follow);
    document.onLoad(this::fit);
    toolbox.onChange(this::refresh);
    toolbox.tiled.subscribe((was, now) -> fit());
    refresh();
  }

  /** Shows the artwork anew, after a change that is not in the document, such as the onion skin. */
  public void refresh() {
    if (target.appliesTo(document.state())) {
      if (!takeArtwork(document.state())) {
        fit();
      }
      moveCursor(cursor);
      placeHandles();
      repaint();
    }
  }

  private void leave(String item) {
    if (fitted) {
      looks.remove(item);
    } else {
      Picture left = artwork.picture();
      Viewport centred = viewport.panned(-room.width() / 2, -room.height() / 2);
      looks.put(item, new Look(centred, left.width(), left.height()));
    }
  }

  private void follow(EditState before, EditState after) {
    boolean sameItem = target.appliesTo(before) && document.selectsSameItem(before, after);
    if (!sameItem && target.appliesTo(before)) {
      leave(document.nameNow(before.focus().item()));
    }
    if (!target.appliesTo(after)) {
      cursor = Optional.empty();
      ghost = Optional.empty();
      handles = Optional.empty();
      return;
    }
    boolean sameSize = takeArtwork(after);
    if (!sameItem) {
      resume(looks.get(after.focus().item()).orElse(null));
    } else if (!sameSize) {
      fit();
    } else if (toolbox.tiled.get() || !ReferenceEdits.of(before).equals(ReferenceEdits.of(after))) {
      repaint();
    } else {
      repaintCells(target.changed(before, after));
    }
    Mask was = before.focus().selection().mask();
    if (!was.equals(after.focus().selection().mask())) {
      repaintCells(was.bounds().union(after.focus().selection().mask().bounds()));
    }
    placeHandles();
    describe();
  }

  /** Only pixels have handles: a text screen's or a map's cells cannot be stretched. */
  private void placeHandles() {

    Optional<Handles> now =
        hasPixels()
            ? model.handled().map(posture -> new Handles(posture, viewport, room, displayScale()))
            : Optional.empty();
    if (!now.equals(handles)) {
      handles.ifPresent(old -> repaint(old.extent()));
      now.ifPresent(placed -> repaint(placed.extent()));
      handles = now;
    }
  }

  Optional<Handles> handles() {
    return handles;
  }

  /** The point of the artwork under a point of this node. */
  Place placeAt(double x, double y) {
    return viewport.placeAt(surfaceX(x), surfaceY(y));
  }

  private void resume(@Nullable Look earlier) {
    whole = false;
    Picture picture = artwork.picture();
    if (earlier != null
        && earlier.width() == picture.width()
        && earlier.height() == picture.height()) {
      look(earlier.viewport().panned(room.width() / 2, room.height() / 2));
    } else {
      fit();
    }
  }

  /** Says whether the new artwork is the size of the old. */
  private boolean takeArtwork(EditState state) {
    Picture old = artwork.picture();
    artwork = target.artwork(state);
    return old.width() == artwork.picture().width() && old.height() == artwork.picture().height();
  }

  private void repaintCells(Rect cells) {
    if (!cells.isEmpty()) {
      repaint(CanvasPainter.toSurface(viewport, artwork, cells));
    }
  }

  @Override
  protected void resized(int width, int height) {
    Viewport centred = viewport.panned((width - room.width()) / 2, (height - room.height()) / 2);
    room = new Rect(0, 0, width, height);
    if (fitted) {
      fit();
    } else {
      look(centred);
    }
  }

  @Override
  protected void paint(Surface surface, Rect area) {
    if (artwork.picture().width() == 0) {
      return;
    }
    CanvasPainter painter =
        new CanvasPainter(surface, area, viewport, artwork, toolbox.tiled.get());
    painter.picture(ReferenceEdits.of(document.state()).filter(ReferenceImage::visible));
    if (toolbox.grid.get()) {
      painter.grid();
    }
    painter.guides(toolbox.mirrorX.get(), toolbox.mirrorY.get());
    Tool tool = toolbox.tool.get();
    boolean paintsSolid =
        tool.usesBrush()
            && tool.paints()
            && tool != Tool.DITHER
            && toolbox.pictureBrush.get().isEmpty();
    ghost.ifPresent(painter::ghost);
    painter.brush(brush, paintsSolid && !model.isDragging() ? target.brushPreview() : 0);
    painter.selection(document.focus().selection().mask());
    handles.ifPresent(shown -> shown.paint(surface, area));
  }

  /** Zooms to show everything, and keeps doing so as the window changes. */
  void fit() {
    if (artwork.picture().width() > 0) {
      Viewport fitting =
          Viewport.fitting(
              artwork.picture(), toolbox.tiled.get() ? 3 : 1, room.width(), room.height());
      boolean unshrunk = fitting.zoom() < 1 && target.opensUnshrunk() && !whole;
      look(
          unshrunk
              ? Viewport.atBottomLeft(artwork.picture(), room.width(), room.height())
              : fitting);
    }
    fitted = true;
  }

  void showWhole() {
    whole = true;
    fit();
  }

  /**
   * Zooms and pans as another view has. This one's artwork starts at pixel (x, y) of that one's.
   */
  public void lookLike(CanvasView other, int x, int y) {

    Viewport theirs = other.viewport;
    room = room.isEmpty() ? other.room : room;
    look(theirs.panned((int) (x * theirs.zoom()), (int) (y * theirs.zoom())));
  }

  /** Zooms a step in (positive) or out about a point of the surface. */
  void zoomBy(int direction, int x, int y) {
    look(viewport.zoomed(viewport.step(direction), x, y));
  }

  void zoomBy(int direction) {
    zoomBy(direction, room.width() / 2, room.height() / 2);
  }

  void actualSize() {
    look(viewport.zoomed(1, room.width() / 2, room.height() / 2));
  }

  void pan(int dx, int dy) {
    look(viewport.panned(dx, dy));
  }

  private void look(Viewport wanted) {
    viewport = wanted.keeping(artwork.picture(), room.width(), room.height());
    fitted = false;
    placeHandles();
    repaint();
    describe();
  }

  /** The cell under a point of this node, which may be off the artwork. */
  public Point cellAt(double x, double y) {
    return new Point(
        Math.floorDiv(viewport.column(surfaceX(x)), artwork.cellWidth()),
        Math.floorDiv(viewport.row(surfaceY(y)), artwork.cellHeight()));
  }

  /** The cells that the view covers, some of which may be off the artwork. */
  Rect cellsInSight() {
    Point first = cellAt(0, 0);
    Point last = cellAt(getWidth() - 1, getHeight() - 1);
    return Rect.spanning(first.x(), first.y(), last.x(), last.y());
  }

  /** Where a cell is drawn, in this node's coordinates. */
  public Bounds boundsOf(int column, int row) {
    Rect pixels = CanvasPainter.toSurface(viewport, artwork, new Rect(column, row, 1, 1));
    double scale = displayScale();
    return new BoundingBox(
        pixels.x() / scale, pixels.y() / scale, pixels.width() / scale, pixels.height() / scale);
  }

  /** The cell that the pointer or the keyboard is at. */
  public Optional<Point> cursor() {
    return cursor;
  }

  /** Puts the cursor on a cell, and pans if that is out of sight. */
  public void reveal(Point cell) {
    Rect pixels = CanvasPainter.toSurface(viewport, artwork, new Rect(cell.x(), cell.y(), 1, 1));
    int dx = Math.max(0, -pixels.x()) - Math.max(0, pixels.right() - room.width());
    int dy = Math.max(0, -pixels.y()) - Math.max(0, pixels.bottom() - room.height());
    if (dx != 0 || dy != 0) {
      pan(dx, dy);
    }
    moveCursor(Optional.of(cell));
  }

  void moveCursor(Optional<Point> cell) {
    repaintCells(brush.bounds());
    cursor = target.appliesTo(document.state()) && !toolbox.placing.get() ? cell : Optional.empty();

    Optional<Point> inside = cursor.filter(at -> model.onCanvas(at).isPresent());
    ghost =
        inside.flatMap(
            at -> target.ghost(document.state(), toolbox.tool.get(), at, model.isDragging()));
    brush =
        ghost
            .map(shown -> Mask.of(shown.cells()))
            .or(() -> inside.map(at -> toolbox.tip().moved(at.x(), at.y())))
            .orElse(Mask.EMPTY);
    if (ghost.isEmpty() && hasPixels() && !model.isDragging()) {
      ghost = inside.flatMap(at -> toolbox.pictureBrush.get().flatMap(clip -> ghostOf(clip, at)));
    }
    repaintCells(brush.bounds());
    describe();
  }

  /** A brush of pixels, held by its middle. */
  private static Optional<CanvasTarget.Ghost> ghostOf(Clip clip, Point at) {
    Grid cells = clip.cells();
    Rect covered = cells.bounds().moved(at.x() - cells.width() / 2, at.y() - cells.height() / 2);
    return clip.palette()
        .map(
            palette ->
                new CanvasTarget.Ghost(covered, Picture.of(Sprite.of("", palette, cells), 0)));
  }

  private boolean hasPixels() {
    return target.appliesTo(document.state()) && artwork.cellWidth() * artwork.cellHeight() == 1;
  }

  private void describe() {
    EditState state = document.state();
    if (!target.appliesTo(state)) {
      return;
    }
    Rect selected = state.focus().selection().mask().bounds();
    Grid cells = model.sheet().cells();
    String place =
        cursor
            .flatMap(model::onCanvas)
            .map(
                at ->
                    "x " + at.x() + ", y " + at.y() + "    " + target.describe(state, at) + "    ")
            .orElse("");
    String size =
        selected.isEmpty() || toolbox.placing.get()
            ? cells.width() + "×" + cells.height()
            : handles
                    .map(shown -> sizeOf(shown.posture()))
                    .orElse(selected.width() + "×" + selected.height())
                + " selected";
    notices.pointerProperty().set(place + size + "    " + Math.round(viewport.zoom() * 100) + " %");
  }

  private static String sizeOf(Posture posture) {
    return Math.round(Math.abs(posture.width()))
        + "×"
        + Math.round(Math.abs(posture.height()))
        + (posture.degrees() == 0 ? "" : " at " + posture.degrees() + "°");
  }
}
