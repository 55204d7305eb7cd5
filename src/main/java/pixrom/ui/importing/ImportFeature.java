package pixrom.ui.importing;

import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds this package's actions and views to the editor. */
public final class ImportFeature implements Feature {
  @Override
  public void install(Workbench workbench) {}
}
