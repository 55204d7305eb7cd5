package pixrom.ui.recovery;

import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds this package's actions and views to the editor. */
public final class RecoveryFeature implements Feature {
  @Override
  public void install(Workbench workbench) {}
}
