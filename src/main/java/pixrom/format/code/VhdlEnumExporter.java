package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.Item;
import pixrom.model.Mention;
import pixrom.video.StagedScene;

/**
 * The form that exercise 5.4 uses: an enumeration of colours, and a two-dimensional array of them.
 */
public final class VhdlEnumExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "vhdl-enum",
          "VHDL enum array",
          "The lecture's form: type colors, a T_2D constant, and to_rgb.",
          List.of("vhd", "vhdl"),
          Set.of(Item.Kind.SPRITE, Item.Kind.PALETTE, Item.Kind.TILESET, Item.Kind.MAP),
          Syntax.of(Language.VHDL));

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
      options.addAll(SnippetScene.OPTIONS);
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
    Names scope = EnumDeclarations.scope();
    VhdlPackage unit = VhdlPackage.claim(request, scope, VhdlAggregate.FRAMES);
    EnumDeclarations declarations = new EnumDeclarations(request, unit, scope);
    List<EnumSprite> sprites = declarations.sprites();
    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "", unit.name()));
    losses.addAll(declarations.losses());
    boolean snippet = request.get(VhdlPackage.SNIPPET);
    Consumer<CodeWriter> body = snippet ? declarations::writeSnippet : declarations::writePackage;
    if (snippet && !request.get(ExportOptions.NO_COMMENTS) && !sprites.isEmpty()) {
      StagedScene stage = SnippetScene.of(request, losses::add);
      body = body.andThen(new DrawingLines(stage, sprites, scope)::write);
    } else {
      for (String name : request.options().only(SnippetScene.OPTIONS).texts().keySet()) {
        losses.add(
            Mention.of(name)
                + " has no effect: it is for the drawing lines in a snippet's comments.");
      }
    }
    return new Export(
        request.text(FORMAT.syntax(), body), List.of(), losses, declarations.memories());
  }
}
