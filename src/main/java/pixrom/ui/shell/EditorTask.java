package pixrom.ui.shell;

import java.util.List;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.ui.widget.Action;

/** What the window is arranged for. It shows one task at a time. */
public enum EditorTask {
  DRAW("Draw", MaterialDesignP.PENCIL_OUTLINE, "Alt+1"),
  MONITOR("Monitor", MaterialDesignM.MONITOR, "Alt+2"),
  EXPORT("Export", MaterialDesignC.CODE_BRACES, "Alt+3", "Shortcut+Shift+E"),
  PLAY("Play", MaterialDesignG.GAMEPAD_VARIANT_OUTLINE, "Alt+4");

  private final String title;
  private final Ikon icon;
  private final List<String> keys;

  EditorTask(String title, Ikon icon, String... keys) {
    this.title = title;
    this.icon = icon;
    this.keys = List.of(keys);
  }

  public String title() {
    return title;
  }

  /** Whether it has nothing to show in an empty project. */
  boolean needsAnItem() {
    return this == MONITOR || this == EXPORT;
  }

  /** The action that turns the window to this task. */
  Action action(Views views) {
    return Action.of(title, () -> views.show(this))
        .icon(icon)
        .keys(keys.toArray(String[]::new))
        .checkedWhen(views.shows(this));
  }
}
