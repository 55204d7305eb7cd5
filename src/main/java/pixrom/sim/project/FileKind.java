package pixrom.sim.project;

import java.nio.file.Path;
import java.util.Set;

/** What a file in a design's folder is, going by its name. */
public enum FileKind {
  VHDL,
  /** SystemVerilog too. */
  VERILOG,
  LUCID,
  /** A Quartus schematic. */
  SCHEMATIC,
  /** Verilog that is meant to be included. */
  HEADER,
  /** What a vendor's tool opens. A Quartus one holds the pin constraints too. */
  PROJECT,
  CONSTRAINTS,
  OTHER;

  /** The extensions that memory files usually have. */
  public static final Set<String> MEMORY_FILES =
      Set.of("mem", "memb", "memh", "hex", "mif", "coe", "dat", "data", "txt", "rom", "list");

  public static FileKind of(Path file) {
    return switch (FileNames.extension(file)) {
      // ISE turns its schematics into .vhf and .vf files.
      case "vhd", "vhdl", "vhf" -> VHDL;
      case "v", "sv", "vf", "vlg", "verilog" -> VERILOG;
      case "luc" -> LUCID;
      case "bdf" -> SCHEMATIC;
      case "vh", "svh" -> HEADER;
      case "xpr", "qpf", "qsf", "xise", "alp", "mojo" -> PROJECT;
      case "yaml" -> FileNames.name(file).equals("info.yaml") ? PROJECT : OTHER;
      case "xdc", "sdc", "ucf", "pcf", "acf" -> CONSTRAINTS;
      default -> OTHER;
    };
  }

  /** Whether such a file declares units, packages or macros. */
  public boolean isSource() {
    return compareTo(HEADER) <= 0;
  }
}
