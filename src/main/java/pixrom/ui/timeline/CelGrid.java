package pixrom.ui.timeline;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.model.AnimationTag;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;

/**
 * A row for each layer, the top one first, and a column for each frame, under the tags. It has
 * nodes only for what is in sight, so its cost does not grow with the sprite.
 */
final class CelGrid extends Region {
  static final int NAMES_WIDTH = 160;
  static final int COLUMN_WIDTH = 36;
  private static final int ROW_HEIGHT = 22;
  private static final int BAR_THICKNESS = 8;
  private static final int ROWS_AT_FIRST = 4;

  /** The parts that a click can be on. */
  enum Part {
    TAG,
    FRAME,
    LAYER,
    CEL,
    NOTHING
  }

  /**
   * What is at a point, with the frame and the layer that are nearest to it.
   *
   * @param onPicture whether it is level with the frames' pictures
   */
  record Spot(Part part, int frame, int layer, boolean onPicture, Optional<AnimationTag> tag) {}

  /** All that decides where things stand, and which are in sight. A stroke changes none of it. */
  private record Outline(int frames, int layers, List<AnimationTag> tags, int frame, int layer) {}

  private final Document document;
  private final TagChoice choice;
  private final TagLanes lanes = new TagLanes();
  private final Pool<Label> titles = new Pool<>(getChildren(), CelGrid::newTitle);
  private final Pool<FrameHead> frameHeads = new Pool<>(getChildren(), FrameHead::new);
  private final Pool<LayerHead> layerHeads;
  private final Pool<CelBox> cels = new Pool<>(getChildren(), CelBox::new);
  private final Span columns = new Span(Orientation.HORIZONTAL, getChildren(), this::requestLayout);
  private final Span rows = new Span(Orientation.VERTICAL, getChildren(), this::requestLayout);
  private Outline outline = new Outline(1, 1, List.of(), 0, 0);
  private boolean outlineIsNew = true;
  private int mostRows = ROWS_AT_FIRST;

  CelGrid(Document document, TagChoice choice, LayerCommands layers) {
    this.document = document;
    this.choice = choice;
    layerHeads = new Pool<>(getChildren(), () -> new LayerHead(layers));
    getStyleClass().add("cel-grid");
    setAccessibleText("Timeline");
    setAccessibleHelp("Arrow keys choose a layer and a frame, and with Shift several frames.");
    setFocusTraversable(true);
    getChildren().add(lanes);
    document.stateProperty().subscribe(this::follow);
    choice.chosenProperty().subscribe((was, now) -> requestLayout());
  }

  private static Label newTitle() {
    Label title = new Label();
    title.getStyleClass().add("row-title");
    return title;
  }

  private void follow(EditState state) {
    Sprite sprite = state.item(Sprite.class).orElse(null);
    if (sprite == null) {
      return;
    }
    Focus focus = state.focus();
    Outline now =
        new Outline(
            sprite.frameCount(),
            sprite.layers().size(),
            sprite.tags(),
            focus.frame(),
            focus.layer());
    if (!now.equals(outline)) {
      outline = now;
      outlineIsNew = true;
      lanes.setTags(sprite.tags());
    }
    if (outlineIsNew || isNeedsLayout()) {
      requestLayout();
    } else {
      fill(sprite, focus);
    }
  }

  /** Shows as many more layers as fit in a height, or fewer, leaving the canvas half the window. */
  void growBy(double height) {
    int room = (int) (getScene().getHeight() / 2 - rowsTop()) / ROW_HEIGHT;
    mostRows = Math.max(1, Math.min(room, rows.count() + (int) Math.round(height / ROW_HEIGHT)));
    requestLayout();
  }

  /** Scrolls the layers if they overflow and the wheel is not meant for the frames. */
  void scroll(double steps, boolean frames) {
    (rows.overflows() && !frames ? rows : columns).scrollBy(steps);
  }

  Spot spotAt(double x, double y) {
    double column = (x - NAMES_WIDTH) / COLUMN_WIDTH;
    double row = (y - rowsTop()) / ROW_HEIGHT;
    int frame = columns.at(column);
    boolean inColumn = column >= 0 && column < columns.count();
    boolean amongTags = y < lanes.heightNeeded();
    Optional<AnimationTag> tag = inColumn && amongTags ? lanes.tagAt(frame, y) : Optional.empty();
    Part part;
    if (amongTags) {
      part = tag.isPresent() ? Part.TAG : Part.NOTHING;
    } else if (row < 0) {
      part = inColumn ? Part.FRAME : Part.NOTHING;
    } else if (row < rows.count()) {
      part = inColumn ? Part.CEL : Part.LAYER;
    } else {
      part = Part.NOTHING;
    }
    return new Spot(
        part, frame, flip(rows.at(row)), FrameHead.isOnPicture(y - lanes.heightNeeded()), tag);
  }

  /** A row's layer, or a layer's row. */
  private int flip(int index) {
    return outline.layers() - 1 - index;
  }

  /** A still picture needs no heads over its one frame, and no room to scroll. */
  private boolean isAnimated() {
    return outline.frames() > 1;
  }

  private int rowsTop() {
    return lanes.heightNeeded() + (isAnimated() ? FrameHead.HEIGHT : 0);
  }

  @Override
  protected double computePrefHeight(double width) {
    return rowsTop()
        + Math.min(mostRows, outline.layers()) * ROW_HEIGHT
        + (isAnimated() ? BAR_THICKNESS : 0);
  }

  @Override
  protected double computePrefWidth(double height) {
    return NAMES_WIDTH + COLUMN_WIDTH;
  }

  @Override
  protected void layoutChildren() {
    Sprite sprite = document.state().item(Sprite.class).orElse(null);
    if (sprite == null) {
      return;
    }
    double right = getWidth() - BAR_THICKNESS;
    columns.fit(outline.frames(), (int) (right - NAMES_WIDTH) / COLUMN_WIDTH);
    rows.fit(outline.layers(), mostRows);
    if (outlineIsNew) {
      columns.reveal(outline.frame());
      rows.reveal(flip(outline.layer()));
      outlineIsNew = false;
    }
    int height = rows.count() * ROW_HEIGHT;
    columns.placeBar(NAMES_WIDTH, rowsTop() + height, right - NAMES_WIDTH, BAR_THICKNESS);
    rows.placeBar(right, rowsTop(), BAR_THICKNESS, height);
    lanes.resizeRelocate(NAMES_WIDTH, 0, right - NAMES_WIDTH, lanes.heightNeeded());
    lanes.show(columns.first(), columns.count(), choice.chosen());
    placeHeads();
    placeRows();
    fill(sprite, document.focus());
  }

  private int headCount() {
    return isAnimated() ? columns.count() : 0;
  }

  private void placeHeads() {
    int top = lanes.heightNeeded();
    frameHeads.resize(headCount());
    for (int column = 0; column < headCount(); column++) {
      frameHeads.get(column).resizeRelocate(left(column), top, COLUMN_WIDTH, FrameHead.HEIGHT);
    }
    titles.resize(isAnimated() ? 2 : 0);
    if (isAnimated()) {
      placeTitle(titles.get(0), "Frame", top);
      placeTitle(titles.get(1), "Video frames", rowsTop() - FrameHead.TEXT_HEIGHT);
    }
  }

  private static void placeTitle(Label title, String text, int y) {
    title.setText(text);
    title.resizeRelocate(0, y, NAMES_WIDTH, FrameHead.TEXT_HEIGHT);
  }

  private void placeRows() {
    layerHeads.resize(rows.count());
    cels.resize(rows.count() * columns.count());
    for (int row = 0, top = rowsTop(); row < rows.count(); row++, top += ROW_HEIGHT) {
      layerHeads.get(row).resizeRelocate(0, top, NAMES_WIDTH, ROW_HEIGHT);
      for (int column = 0; column < columns.count(); column++) {
        cel(row, column).resizeRelocate(left(column), top, COLUMN_WIDTH, ROW_HEIGHT);
      }
    }
  }

  private static int left(int column) {
    return NAMES_WIDTH + column * COLUMN_WIDTH;
  }

  private CelBox cel(int row, int column) {
    return cels.get(row * columns.count() + column);
  }

  private void fill(Sprite sprite, Focus focus) {
    for (int column = 0; column < headCount(); column++) {
      frameHeads.get(column).show(sprite, focus, columns.first() + column);
    }
    for (int row = 0; row < rows.count(); row++) {
      int layer = flip(rows.first() + row);
      layerHeads.get(row).show(sprite, focus, layer);
      for (int column = 0; column < columns.count(); column++) {
        cel(row, column).show(sprite, focus, layer, columns.first() + column);
      }
    }
  }
}
