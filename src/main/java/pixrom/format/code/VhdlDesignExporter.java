package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.Item;
import pixrom.video.StagedScene;

/** The whole answer to exercise 5.4: the course's design with the sprite in it, and its pins. */
public final class VhdlDesignExporter implements Exporter {
  public static final String NAME = "vhdl-design";

  private static final ExportFormat FORMAT =
      new ExportFormat(
          NAME,
          "VHDL whole design",
          "Exercise 5.4's complete vga_test.vhd for the ZedBoard, with its pins beside it.",
          List.of("vhd", "vhdl"),
          Set.of(Item.Kind.SPRITE),
          Syntax.of(Language.VHDL));

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(
        ExportOptions.NAME,
        SnippetScene.SCENE,
        SnippetScene.AT,
        ExportOptions.SCALE,
        ExportOptions.NO_COMMENTS);
  }

  @Override
  public String fileStem(ExportRequest request) {
    return StarterDesign.ENTITY;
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
    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "", unit.name()));
    losses.addAll(declarations.losses());
    StagedScene stage = SnippetScene.inExercise(request, losses::add);
    DrawingLines drawing = new DrawingLines(stage, declarations.sprites(), scope);
    losses.addAll(drawing.omissions());
    Content design =
        request.text(
            FORMAT.syntax(),
            code ->
                StarterDesign.write(
                    code,
                    inside -> {
                      declarations.writeDeclarations(inside);
                      drawing.writeOwnCorners(inside.line());
                    },
                    drawing::writeOwnStatements));
    return new Export(design, pinsBeside(request.fileName()), losses, declarations.memories());
  }

  /** Text for a pipe or the clipboard replaces a design that has its pins already. */
  private static List<Export.SideFile> pinsBeside(String fileName) {
    return fileName.isEmpty()
        ? List.of()
        : List.of(
            new Export.SideFile(
                fileName.replaceFirst("(?i)\\.vhdl?$", "") + ".xdc",
                Content.of(StarterDesign.constraints())));
  }
}
