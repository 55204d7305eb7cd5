package pixrom.ui.export;

import java.util.List;
import pixrom.format.ExportOptions;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.memory.LayoutOptions;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;

/**
 * Which of a format's options a form offers: those that can change this item's file, as the others
 * are set. One that has a value is always offered, so that nothing takes effect unseen.
 *
 * @param opaque whether the item is known to have no transparent pixel
 */
record OptionsInPlay(Project project, Item item, Exporter exporter, Options set, boolean opaque) {
  List<Option<?>> list() {
    return exporter.optionsFor(item).stream()
        .filter(option -> set.has(option) || applies(option))
        .toList();
  }

  private boolean applies(Option<?> option) {
    return switch (option.name()) {
      case "transparency" -> !opaque;
      case "key-color" -> is(ExportOptions.TRANSPARENCY, "key");
      case "transparent-first" -> !opaque && is(ExportOptions.PIXELS, "index");
      case "left-pixel" ->
          exporter.options(item.kind()).contains(LayoutOptions.WORD)
              ? !is(LayoutOptions.WORD, "pixel")
              : set.has(LayoutOptions.PIXELS_PER_WORD);
      case "sheet-columns" -> item instanceof Sprite sprite && sprite.frameCount() > 1;
      case "scene" -> drawsTheSprite() && project.all(Scene.class).size() > 1;
      case "mode", "at", "scale" -> drawsTheSprite();
      default -> true;
    };
  }

  /** Of the enum formats, a package only declares it. */
  private boolean drawsTheSprite() {
    return !exporter.format().name().equals("vhdl-enum")
        || Boolean.parseBoolean(set.texts().get("snippet"));
  }

  private boolean is(Option<?> option, String word) {
    return word.equalsIgnoreCase(set.texts().get(option.name()));
  }
}
