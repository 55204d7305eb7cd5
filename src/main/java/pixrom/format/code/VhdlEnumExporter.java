package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.memory.Transparency;
import pixrom.memory.Usage;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Sprite;

/** The lecture's form: an enumeration of colours, and a two-dimensional array of them. */
public final class VhdlEnumExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "vhdl-enum",
          "VHDL colour names",
          "The lecture's form: type colors, a T_2D constant, and to_rgb.",
          List.of("vhd", "vhdl"),
          Set.of(Item.Kind.SPRITE, Item.Kind.PALETTE),
          Syntax.of(Language.VHDL));

  private static final String ARRAY_TYPE = "T_2D";

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    List<Option<?>> options =
        new ArrayList<>(
            List.of(VhdlPackage.SNIPPET, ExportOptions.NAME, ExportOptions.NO_COMMENTS));
    if (kind == Item.Kind.SPRITE) {
      options.addAll(DrawingLines.OPTIONS);
    }
    return options;
  }

  @Override
  public String fileStem(ExportRequest request) {
    return VhdlPackage.fileStem(request);
  }

  @Override
  public boolean takesSeveral() {
    return true;
  }

  @Override
  public Export prepare(ExportRequest request) {
    Names scope =
        Lecture.scope()
            .reserve(
                "colors",
                "to_rgb",
                ARRAY_TYPE,
                ARRAY_TYPE + EnumSprite.FRAMES,
                ColorType.TRANSPARENT,
                DrawingLines.COUNT_OF);
    List<String> names = VhdlPackage.claimNames(request, scope, EnumSprite.FRAMES);
    ColorType colors = new ColorType(scope);
    List<EnumSprite> sprites = new ArrayList<>();
    List<Memory> memories = new ArrayList<>();
    for (int i = 0; i < request.items().size(); i++) {
      if (request.items().get(i) instanceof Sprite sprite) {
        String name = names.get(i + 1);
        String type =
            request.items().size() == 1
                ? ARRAY_TYPE
                : scope.claim(ARRAY_TYPE + "_" + name, EnumSprite.FRAMES);
        sprites.add(
            new EnumSprite(
                sprite,
                name,
                type,
                colors.add(sprite.palette()),
                Usage.of(sprite).clearPixels() > 0));
      } else if (colors.add((Palette) request.items().get(i)).contains(ColorType.TRANSPARENT)) {
        colors.addTransparent();
      }
    }
    if (sprites.stream().anyMatch(EnumSprite::hasClearPixels)) {
      colors.addTransparent();
    }
    sprites.forEach(
        each ->
            memories.add(
                Memory.of(
                    each.sprite(),
                    Layout.of(
                        each.sprite(),
                        PixelCoding.of(each.sprite(), PixelFormat.INDEX, Transparency.BLACK)))));

    boolean snippet = request.get(VhdlPackage.SNIPPET);
    Declarations declarations =
        new Declarations(colors, sprites, !request.get(ExportOptions.NO_COMMENTS));
    List<String> losses = new ArrayList<>(Renaming.of(request, "", names.get(0)));
    Optional<DrawingLines> drawing =
        snippet && declarations.comments() && !sprites.isEmpty()
            ? Optional.of(new DrawingLines(request, sprites, scope, losses::add))
            : Optional.empty();
    return new Export(
        Content.of(
            FORMAT.syntax(),
            code -> {
              if (snippet) {
                declarations.writeSnippet(code);
                drawing.ifPresent(lines -> lines.write(code));
              } else {
                declarations.writePackage(code, names.get(0));
              }
            }),
        List.of(),
        losses,
        memories);
  }

  private record Declarations(ColorType colors, List<EnumSprite> sprites, boolean comments) {
    void writeSnippet(CodeWriter code) {
      comment(code, "Written by pixrom. Paste this before the architecture's \"begin\".");
      writeTypesAndConstants(code);
      colors.writeFunction(code);
    }

    void writePackage(CodeWriter code, String name) {
      comment(
          code, "Written by pixrom. Use it with: use work." + name + VhdlPackage.SUFFIX + ".all;");
      VhdlPackage.open(code, name);
      writeTypesAndConstants(code);
      code.line(ColorType.signature() + ";");
      VhdlPackage.close(code, name);
      code.line().open("package body " + name + VhdlPackage.SUFFIX + " is");
      colors.writeFunction(code);
      code.close("end package body " + name + VhdlPackage.SUFFIX + ";");
    }

    private void writeTypesAndConstants(CodeWriter code) {
      colors.writeType(code);
      for (EnumSprite sprite : sprites) {
        sprite.write(code.line(), comments);
      }
      comment(
          code.line(),
          "A colour's 12 bits: red in 11 downto 8, green in 7 downto 4, blue in 3 downto 0");
    }

    private void comment(CodeWriter code, String text) {
      if (comments) {
        code.comment(text);
      }
    }
  }
}
