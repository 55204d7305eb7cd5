package pixrom.ui.font;

import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds this package's actions and views to the editor. */
public final class FontFeature implements Feature {
  @Override
  public void install(Workbench workbench) {}
}
