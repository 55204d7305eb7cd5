package pixrom.ui.shell;

/** The sections of the menus, in the order in which they appear. */
public enum PanelPlace {
  FILE_NEW("File"),
  FILE_OPEN("File"),
  FILE_SAVE("File"),
  FILE_EXPORT("File"),
  FILE_QUIT("File"),
  EDIT_UNDO("Edit"),
  EDIT_CLIPBOARD("Edit"),
  SELECT("Edit"),
  SELECT_NUDGE("Edit", "Nudge"),
  EDIT_TRANSFORM("Edit"),
  EDIT_SHIFT("Edit", "Shift with wrap"),
  EDIT_EFFECTS("Edit"),
  TOOLS("Tools"),
  TOOLS_OPTIONS("Tools", "Options"),
  PROJECT_ADD("Project"),
  PROJECT_ITEM("Project"),
  LAYER("Sprite", "Layer"),
  FRAME("Sprite", "Frame"),
  FRAME_TAGS("Sprite", "Tag"),
  SPRITE_REFERENCE("Sprite", "Reference image"),
  FRAME_PLAY("Sprite"),
  SPRITE_SIZE("Sprite"),
  SPRITE_CONVERT("Sprite"),
  MAP("Tiles"),
  MAP_STAMP("Tiles"),
  TILES("Tiles"),
  GLYPH("Text"),
  FONT("Text"),
  SCREEN("Text", "Screen"),
  COLOR_PICK("Colour"),
  COLOR_ENTRIES("Colour"),
  COLOR_PALETTE("Colour"),
  HARDWARE("Hardware"),
  PLAY("Hardware"),
  /** Commands that play the project itself, which an empty Play task offers. */
  PLAY_PROJECT("Hardware"),
  SCENE("Hardware", "Scene"),
  BEAM("Hardware", "Beam"),
  MONITOR_WHAT_IF("Hardware", "What if"),
  MONITOR_VIEW("Hardware"),
  VIEW_TASK("View"),
  VIEW_ZOOM("View"),
  VIEW_CANVAS("View"),
  VIEW_PANELS("View"),
  /** The panels that Draw keeps one click away, with a button beside the tasks. */
  VIEW_DRAW_PANELS("View"),
  VIEW_WINDOW("View"),
  HELP("Help");

  private final String menu;
  private final String submenu;

  PanelPlace(String menu) {
    this(menu, "");
  }

  PanelPlace(String menu, String submenu) {
    this.menu = menu;
    this.submenu = submenu;
  }

  /** Whether its actions work on the item's editor, and so turn the window to Draw. */
  boolean needsTheEditor() {
    return switch (menu) {
      case "File", "Hardware", "Help" -> false;
      case "Edit" -> this != EDIT_UNDO;
      case "Project" -> this == PROJECT_ADD;
      case "View" -> this == VIEW_ZOOM || this == VIEW_CANVAS;
      default -> true;
    };
  }

  public String menu() {
    return menu;
  }

  /** The submenu that the section is folded into, or nothing. */
  public String submenu() {
    return submenu;
  }
}
