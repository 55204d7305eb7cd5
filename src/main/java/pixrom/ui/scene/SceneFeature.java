package pixrom.ui.scene;

import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds this package's actions and views to the editor. */
public final class SceneFeature implements Feature {
  @Override
  public void install(Workbench workbench) {}
}
