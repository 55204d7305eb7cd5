package pixrom.model;

import java.util.Locale;

/** Something that a project lists. Its name is unique there, and is how other items refer to it. */
public sealed interface Item permits Sprite, Font, TextScreen, Scene, Palette {
  String name();

  Kind kind();

  Item withName(String name);

  /** The sorts of item. */
  enum Kind {
    SPRITE,
    FONT,
    SCREEN,
    SCENE,
    PALETTE;

    /** The word for this kind in files and messages. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
