package pixrom.format.code;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.LayoutOptions;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.memory.Radix;
import pixrom.model.Item;

/** A package of constant arrays of {@code std_logic_vector}. */
public final class VhdlArrayExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "vhdl-array",
          "VHDL array",
          "A package with a (row, column) array of std_logic_vector.",
          List.of("vhd", "vhdl"),
          Encoded.KINDS,
          Syntax.of(Language.VHDL));

  private static final Option<Boolean> NESTED =
      new Option.Flag(
          "nested", "Array of arrays", "Write an array of arrays, indexed (row)(column).");

  private static final Option<Radix> RADIX = ExportOptions.radix(Radix.HEX, Radix.BINARY);

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    List<Option<?>> options = new ArrayList<>(LayoutOptions.forElements(kind));
    options.addAll(
        List.of(VhdlPackage.SNIPPET, NESTED, ExportOptions.NAME, RADIX, ExportOptions.NO_COMMENTS));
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
    Names scope = Lecture.scope();
    List<String> names =
        VhdlPackage.claimNames(request, scope, VhdlArray.FRAMES, VhdlArray.PALETTE);
    List<Encoded> encoded =
        request.items().stream().map(item -> Encoded.of(item, request.options())).toList();
    List<String> losses = new ArrayList<>(Renaming.of(request, "", names.get(0)));
    List<VhdlArray> arrays = new ArrayList<>();
    for (int i = 0; i < encoded.size(); i++) {
      String name = names.get(i + 1);
      String type = scope.claim("T_" + name, VhdlArray.TYPE_SUFFIXES.toArray(String[]::new));
      arrays.add(
          new VhdlArray(encoded.get(i), name, type, request.get(NESTED), request.get(RADIX)));
      encoded
          .get(i)
          .losses()
          .forEach(loss -> losses.add(encoded.size() > 1 ? name + ": " + loss : loss));
    }
    boolean snippet = request.get(VhdlPackage.SNIPPET);
    boolean comments = !request.get(ExportOptions.NO_COMMENTS);
    Content content =
        Content.of(
            FORMAT.syntax(),
            code -> {
              if (!snippet) {
                VhdlPackage.open(code, names.get(0));
              }
              for (int i = 0; i < arrays.size(); i++) {
                arrays.get(i).write(i == 0 ? code : code.line(), comments);
              }
              if (!snippet) {
                VhdlPackage.close(code, names.get(0));
              }
            });
    return new Export(content, List.of(), losses, encoded.stream().map(Encoded::memory).toList());
  }
}
