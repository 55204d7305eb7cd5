package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.memory.Usage;
import pixrom.model.Item;
import pixrom.model.Sprite;

/** What {@code vhdl-enum} declares: one colour type, and an array of it for each sprite. */
final class EnumDeclarations {
  static final String ARRAY_TYPE = "T_2D";

  private final VhdlPackage unit;
  private final ColorType colors;
  private final List<EnumSprite> sprites = new ArrayList<>();

  /**
   * @param items sprites and palettes
   */
  EnumDeclarations(List<Item> items, VhdlPackage unit, Names scope) {
    this.unit = unit;
    colors = new ColorType(scope);
    for (Item item : items) {
      boolean transparent;
      if (item instanceof Sprite sprite) {
        String name = unit.constantFor(sprite);
        String type =
            items.size() == 1
                ? ARRAY_TYPE
                : scope.claim(ARRAY_TYPE + "_" + name, VhdlAggregate.FRAMES);
        transparent = Usage.of(sprite).clearPixels() > 0;
        sprites.add(new EnumSprite(sprite, name, type, colors.add(sprite.palette()), transparent));
      } else {
        transparent = colors.add(item.colors().orElseThrow()).contains(ColorType.TRANSPARENT);
      }
      if (transparent) {
        colors.addTransparent();
      }
    }
  }

  List<EnumSprite> sprites() {
    return List.copyOf(sprites);
  }

  void writeSnippet(CodeWriter code) {
    code.comment("Written by pixrom. Paste this before the architecture's \"begin\".");
    write(code, colors::writeFunction);
  }

  void writePackage(CodeWriter code) {
    code.comment("Written by pixrom. Use it with: use work." + unit.fullName() + ".all;");
    unit.write(code, inside -> write(inside, ColorType::writeSignature));
    unit.writeBody(code.line(), colors::writeFunction);
  }

  private void write(CodeWriter code, Consumer<CodeWriter> toRgb) {
    colors.writeType(code);
    sprites.forEach(sprite -> sprite.write(code.line()));
    code.line()
        .comment("A colour's 12 bits: red in 11 downto 8, green in 7 downto 4, blue in 3 downto 0");
    toRgb.accept(code);
  }
}
