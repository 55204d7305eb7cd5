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
  EDIT_TRANSFORM("Edit"),
  EDIT_SHIFT("Edit", "Shift with wrap"),
  EDIT_EFFECTS("Edit"),
  SELECT("Select"),
  SELECT_NUDGE("Select"),
  TOOLS("Tools"),
  TOOLS_OPTIONS("Tools"),
  PROJECT_ADD("Project"),
  PROJECT_ITEM("Project"),
  SPRITE_SIZE("Sprite"),
  SPRITE_CONVERT("Sprite"),
  LAYER("Layer"),
  FRAME("Frame"),
  FRAME_TAGS("Frame"),
  FRAME_PLAY("Frame"),
  MAP("Tiles"),
  MAP_STAMP("Tiles"),
  TILES("Tiles"),
  COLOR_PICK("Colour"),
  COLOR_ENTRIES("Colour"),
  COLOR_PALETTE("Colour"),
  GLYPH("Text"),
  FONT("Text"),
  SCREEN("Text", "Screen"),
  SCENE("Monitor", "Scene"),
  BEAM("Monitor"),
  MONITOR_VIEW("Monitor"),
  MONITOR_WHAT_IF("Monitor", "What if"),
  HARDWARE("Hardware"),
  VIEW_ZOOM("View"),
  VIEW_CANVAS("View"),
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

  public String menu() {
    return menu;
  }

  /** The submenu that the section is folded into, or nothing. */
  public String submenu() {
    return submenu;
  }
}
