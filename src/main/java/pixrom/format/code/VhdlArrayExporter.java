package pixrom.format.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.format.TagConstants;
import pixrom.format.memory.Encoded;
import pixrom.format.memory.LayoutOptions;
import pixrom.format.memory.SwapConstants;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.hdl.ToolLimits;
import pixrom.memory.MemoryImage;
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
          ExportFormat.ALL_BUT_SCENES,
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
    Names scope = StarterDesign.scope();
    VhdlPackage unit = VhdlPackage.claim(request, scope, VhdlAggregate.FRAMES, VhdlArray.PALETTE);
    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "", unit.name()));
    List<VhdlArray> arrays = new ArrayList<>();
    Map<String, Encoded> constants = new LinkedHashMap<>();
    for (Item item : request.items()) {
      constants.put(unit.constantFor(item), Encoded.of(item, request.options()));
      Encoded.companions(item, request.project(), request.options())
          .forEach(
              (ending, part) ->
                  constants.put(
                      scope.claim(unit.constantFor(item) + ending, VhdlArray.PALETTE), part));
    }
    for (Map.Entry<String, Encoded> constant : constants.entrySet()) {
      String name = constant.getKey();
      Encoded encoded = constant.getValue();
      String type = scope.claim("T_" + name, VhdlArray.TYPE_SUFFIXES.toArray(String[]::new));
      arrays.add(new VhdlArray(encoded, name, type, request.get(NESTED), request.get(RADIX)));
      String subject = constants.size() > 1 ? name + ": " : "";
      encoded.losses().forEach(loss -> losses.add(subject + loss));
      MemoryImage words = encoded.memory().words();
      ToolLimits.ofArray((long) words.depth() * words.wordBits())
          .forEach(loss -> losses.add(subject + loss));
    }
    List<TagConstants> tags =
        request.items().stream()
            .map(item -> new TagConstants(item, unit.constantFor(item), scope))
            .toList();
    List<SwapConstants> swaps =
        arrays.stream()
            .map(array -> new SwapConstants(array.encoded(), array.name(), scope))
            .toList();
    Consumer<CodeWriter> declarations =
        code -> {
          write(code, arrays);
          tags.forEach(each -> each.writeVhdl(code));
          swaps.forEach(each -> each.write(code, TagConstants::inVhdl));
        };
    return new Export(
        request.text(
            FORMAT.syntax(),
            request.get(VhdlPackage.SNIPPET)
                ? declarations
                : code -> unit.write(code, declarations)),
        List.of(),
        losses,
        arrays.stream().map(array -> array.encoded().memory()).toList());
  }

  private static void write(CodeWriter code, List<VhdlArray> arrays) {
    for (int i = 0; i < arrays.size(); i++) {
      arrays.get(i).write(i == 0 ? code : code.line());
    }
  }
}
