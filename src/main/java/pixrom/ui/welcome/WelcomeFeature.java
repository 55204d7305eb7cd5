package pixrom.ui.welcome;

import pixrom.ui.shell.Feature;
import pixrom.ui.shell.Workbench;

/** Adds this package's actions and views to the editor. */
public final class WelcomeFeature implements Feature {
  @Override
  public void install(Workbench workbench) {}
}
