package pixrom.edit;

/** The tools. Each is a gesture, a shape and an ink, put together in {@link #begin}. */
public enum Tool {
  PENCIL("Pencil"),
  ERASER("Eraser"),
  DITHER("Dither brush"),
  SHADE("Shading"),
  FILL("Fill"),
  EYEDROPPER("Eyedropper"),
  LINE("Line"),
  RECTANGLE("Rectangle"),
  ELLIPSE("Ellipse"),
  SELECT("Select"),
  SELECT_ELLIPSE("Select an ellipse"),
  LASSO("Lasso"),
  WAND("Wand"),
  MOVE("Move");

  private final String label;

  Tool(String label) {
    this.label = label;
  }

  /** The tool's name, which also names its steps in the history. */
  public String label() {
    return label;
  }

  /** Whether it paints along the pointer's path, so that Shift joins it to the last stroke. */
  public boolean isFreehand() {
    return this == PENCIL || this == ERASER || this == DITHER || this == SHADE;
  }

  public boolean usesBrush() {
    return isFreehand() || this == LINE || this == RECTANGLE || this == ELLIPSE;
  }

  /** Whether it puts the mouse button's colour on cells. */
  public boolean paints() {
    return this == FILL || (usesBrush() && this != ERASER && this != SHADE);
  }

  public boolean selects() {
    return outlines() || this == WAND;
  }

  /** Whether it selects what is dragged out, and so has a use for a drag inside the selection. */
  private boolean outlines() {
    return this == SELECT || this == SELECT_ELLIPSE || this == LASSO;
  }

  /** The tool that a press really uses: selecting inside the selection moves it. */
  public Tool resolve(Press press) {
    return outlines() && press.grabsSelection() ? MOVE : this;
  }

  /** Starts a gesture. The eyedropper's changes nothing: the canvas reads the colour. */
  public Gesture begin(Press press) {
    return switch (this) {
      case PENCIL, SHADE -> new Freehand(press);
      case ERASER -> new Freehand(press.withInk(Ink.solid(press.sheet().blank())));
      case DITHER ->
          new Freehand(press.withInk(press.ink().dithered(press.options().ditherQuarters())));
      case FILL -> Gestures.fill(press);
      case EYEDROPPER -> (pointer, constrained) -> press.sheet();
      case LINE -> Gestures.line(press);
      case RECTANGLE -> Gestures.rectangle(press);
      case ELLIPSE -> Gestures.ellipse(press);
      case SELECT -> new Marquee(press, (box, row) -> 0);
      case SELECT_ELLIPSE -> new Marquee(press, Shapes::ellipseInset);
      case LASSO -> new Lasso(press);
      case WAND -> Gestures.wand(press);
      case MOVE -> Gestures.move(press);
    };
  }
}
