package pixrom.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import pixrom.workspace.Settings;

/** The dark and light looks, for every window. */
public final class Theme {
  private static final String SHEET =
      Objects.requireNonNull(Theme.class.getResource("pixrom.css")).toExternalForm();

  private final BooleanProperty dark = new SimpleBooleanProperty();

  Theme(Settings settings) {
    dark.set(!settings.get("theme").orElse("dark").equals("light"));
    dark.subscribe((was, now) -> settings.put("theme", now ? "dark" : "light"));
    // The precompiled style sheets load several times faster than their text.
    dark.subscribe(
        now ->
            Application.setUserAgentStylesheet(
                (now ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  /** Takes up the look that was last chosen, for a window with no editor behind it. */
  public static Theme use(Settings settings) {
    return new Theme(settings);
  }

  public static void apply(Scene scene) {
    scene.getStylesheets().add(SHEET);
  }
}
