package pixrom.ui.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import pixrom.edit.EditState;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Project;
import pixrom.model.TextScreen;
import pixrom.ui.widget.Widgets;

/** A drop-down list of the project's fonts, and of new ones that it does not have yet. */
public final class FontChoice {
  private FontChoice() {}

  /** The font that the selected item is, or is drawn with. */
  public static Optional<Font> inUse(EditState state) {
    return state
        .item(TextScreen.class)
        .map(screen -> state.project().get(Font.class, screen.font()))
        .or(() -> state.item(Font.class));
  }

  /** Starts on the font in use. Whatever is chosen can be put into the project under its name. */
  public static ComboBox<Font> of(EditState state) {
    Project project = state.project();
    List<Font> fonts = new ArrayList<>(project.all(Font.class));
    fonts.add(ShippedFont.named(project.freeName("font")));
    fonts.add(ShippedFont.named(project.freeName("tall font"), ShippedFont.SIDE, 16));
    fonts.add(Font.of(project.freeName("tiles"), ShippedFont.SIDE, ShippedFont.SIDE, Map.of()));
    return Widgets.choice(
        "Font", fonts, font -> label(project, font), inUse(state).orElse(fonts.get(0)));
  }

  private static String label(Project project, Font font) {
    String size = font.width() + "×" + font.height();
    if (project.find(font.name()).isPresent()) {
      return font.name() + " (" + size + ")";
    }
    return "A new " + size + (font.glyphs().isEmpty() ? " font, empty" : " font");
  }
}
