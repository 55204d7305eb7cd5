package pixrom.ui.monitor;

import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds this package's actions and views to the editor. */
public final class MonitorFeature implements Feature {
  @Override
  public void install(Workbench workbench) {}
}
