package pixrom.sim.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import pixrom.circuit.Definition;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.circuit.schematic.SchematicUnit;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.circuit.vhdl.VhdlLibrary;
import pixrom.sim.project.DesignFolder;
import pixrom.sim.project.FileKind;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.verilog.VerilogFile;
import pixrom.syntax.verilog.VerilogParser;
import pixrom.syntax.vhdl.VhdlFile;
import pixrom.syntax.vhdl.VhdlSyntax;

/** Hands sources to the front ends of their languages, and keeps what they have parsed. */
final class ParsedSources {
  /** What one front end makes of some files. */
  record FrontEnd(List<Outline> outlines, Function<String, Optional<Definition>> units) {}

  private final DesignFolder folder;
  private final Map<HdlText, VerilogFile> verilog = new HashMap<>();
  private final Map<HdlText, VhdlFile> vhdl = new HashMap<>();
  private final Map<HdlText, SchematicUnit> schematics = new HashMap<>();

  ParsedSources(DesignFolder folder) {
    this.folder = folder;
  }

  /**
   * Reads files in an order. Of two units with one name, the earlier counts.
   *
   * @param defines Verilog macros
   */
  Map<FileKind, FrontEnd> read(List<Path> files, Map<String, String> defines) {
    Map<FileKind, FrontEnd> read = new EnumMap<>(FileKind.class);
    List<VerilogFile> modules = parseVerilog(files, defines);
    if (!modules.isEmpty()) {
      VerilogUnits units = new VerilogUnits(modules);
      read.put(FileKind.VERILOG, new FrontEnd(units.outlines(), units::find));
    }
    List<VhdlFile> parsed = parseVhdl(files);
    if (!parsed.isEmpty()) {
      VhdlLibrary units = new VhdlLibrary(parsed);
      read.put(FileKind.VHDL, new FrontEnd(units.outlines(), units::find));
    }
    List<HdlText> lucid = texts(files, FileKind.LUCID);
    if (!lucid.isEmpty()) {
      LucidUnits units = LucidUnits.parse(lucid);
      read.put(
          FileKind.LUCID,
          new FrontEnd(units.outlines(), name -> units.find(name).or(() -> units.component(name))));
    }
    List<SchematicUnit> sheets =
        texts(files, FileKind.SCHEMATIC).stream()
            .map(text -> schematics.computeIfAbsent(text, SchematicUnit::new))
            .toList();
    read.put(
        FileKind.SCHEMATIC,
        new FrontEnd(
            sheets.stream().map(SchematicUnit::outline).toList(),
            name ->
                sheets.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                    .findFirst()
                    .map(Definition.class::cast)));
    return read;
  }

  /** A VHDL or Verilog unit with nothing in it but its ports. */
  Optional<Definition> header(SourceUnit unit, List<Path> files, Map<String, String> defines) {
    return switch (unit.language()) {
      case VHDL ->
          new VhdlLibrary(parseVhdl(files).stream().map(UnitHeaders::of).toList())
              .find(unit.name());
      case VERILOG, HEADER ->
          new VerilogUnits(parseVerilog(files, defines).stream().map(UnitHeaders::of).toList())
              .find(unit.name());
      default -> Optional.empty();
    };
  }

  private List<VhdlFile> parseVhdl(List<Path> files) {
    return texts(files, FileKind.VHDL).stream()
        .map(text -> vhdl.computeIfAbsent(text, VhdlSyntax::parse))
        .toList();
  }

  private List<HdlText> texts(List<Path> files, FileKind kind) {
    return files.stream().filter(file -> folder.kindOf(file) == kind).map(folder::text).toList();
  }

  /** A file that uses no macro means the same in any order, so it is parsed only once. */
  private List<VerilogFile> parseVerilog(List<Path> files, Map<String, String> defines) {
    // A header's guard must not be defined before the source that includes it is read.
    List<HdlText> texts = new ArrayList<>(texts(files, FileKind.VERILOG));
    texts.addAll(texts(files, FileKind.HEADER));
    List<HdlText> fresh =
        texts.stream().filter(text -> !verilog.containsKey(text) || usesMacros(text)).toList();
    new VerilogParser(defines, folder.finder())
        .parse(fresh)
        .forEach(file -> verilog.put(file.text(), file));
    return texts.stream().map(text -> Objects.requireNonNull(verilog.get(text))).toList();
  }

  private static boolean usesMacros(HdlText source) {
    String text = source.text();
    for (int at = text.indexOf('`'); at >= 0; at = text.indexOf('`', at + 1)) {
      if (!text.startsWith("`timescale", at)) {
        return true;
      }
    }
    return false;
  }
}
