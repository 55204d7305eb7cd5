package pixrom.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Something that a project lists. Its name is unique there, and is how other items refer to it.
 *
 * <p>Code that treats the kinds differently uses {@link #match}, or a switch expression on {@link
 * #kind} with no default, so that a new kind does not compile until every such place handles it.
 */
public sealed interface Item permits Painting, Font, TextScreen, Scene, Palette, TileMap {
  String name();

  Kind kind();

  Item withName(String name);

  /** The other items that this one names, all of which its project must hold. */
  List<Reference> uses();

  /** The palette that this item is, or is drawn with. */
  Optional<Palette> colors();

  /** What the function for this item's kind makes of it. */
  default <R> R match(
      Function<Sprite, R> sprite,
      Function<Font, R> font,
      Function<TextScreen, R> screen,
      Function<Scene, R> scene,
      Function<Palette, R> palette,
      Function<Tileset, R> tileset,
      Function<TileMap, R> map) {
    return switch (kind()) {
      case SPRITE -> sprite.apply((Sprite) this);
      case FONT -> font.apply((Font) this);
      case SCREEN -> screen.apply((TextScreen) this);
      case SCENE -> scene.apply((Scene) this);
      case PALETTE -> palette.apply((Palette) this);
      case TILESET -> tileset.apply((Tileset) this);
      case MAP -> map.apply((TileMap) this);
    };
  }

  /**
   * Never called. Without a generic overload, javac 17 crashes at the first call of {@code match}
   * that lacks a function, where it should list them all.
   */
  private <R> void match() {}

  /** The sorts of item. */
  enum Kind {
    SPRITE,
    FONT,
    SCREEN,
    SCENE,
    PALETTE,
    TILESET,
    MAP;

    /** The word for this kind in files and messages. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether such an item can be put on a monitor. */
    public boolean isShowable() {
      return switch (this) {
        case SPRITE, FONT, SCREEN, SCENE, TILESET, MAP -> true;
        case PALETTE -> false;
      };
    }

    /** Whether such an item can be exported: as the words of one memory, or as an image. */
    public boolean isExportable() {
      return switch (this) {
        case SPRITE, FONT, SCREEN, PALETTE, TILESET, MAP -> true;
        case SCENE -> false;
      };
    }
  }
}
