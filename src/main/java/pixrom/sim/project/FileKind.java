package pixrom.sim.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** What a file in a design's folder is, going by its name. */
public enum FileKind {
  VHDL,
  /** SystemVerilog too. */
  VERILOG,
  LUCID,
  /** A schematic of Quartus or ISE, or a block design of Vivado. */
  SCHEMATIC,
  /** Verilog that is meant to be included. */
  HEADER,
  /** What a vendor's tool opens. A Quartus one holds the pin constraints too. */
  PROJECT,
  CONSTRAINTS,
  OTHER;

  private static final int SNIFFED_BYTES = 4096;

  /** The extensions that memory files usually have. */
  public static final Set<String> MEMORY_FILES =
      Set.of("mem", "memb", "memh", "hex", "mif", "coe", "dat", "data", "txt", "rom", "list");

  public static FileKind of(Path file) {
    return switch (FileNames.extension(file)) {
      // ISE turns its schematics into .vhf and .vf files.
      case "vhd", "vhdl", "vhf" -> VHDL;
      case "v", "sv", "vf", "vlg", "verilog" -> VERILOG;
      case "luc" -> LUCID;
      case "bdf", "sch", "bd" -> SCHEMATIC;
      case "vh", "svh" -> HEADER;
      case "xpr", "qpf", "qsf", "xise", "alp", "mojo" -> PROJECT;
      case "yaml" -> FileNames.name(file).equals("info.yaml") ? PROJECT : OTHER;
      case "xdc", "sdc", "ucf", "pcf", "acf" -> CONSTRAINTS;
      default -> OTHER;
    };
  }

  /** What a text is whose name does not tell, going by its first line that is no comment. */
  static FileKind ofPlainText(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start =
          new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
              .replaceAll("(?m)(--|//).*|[^\\p{ASCII}]", "")
              .strip();
      if (start.matches("(?is)library\\s+ieee\\s*;.*")) {
        return VHDL;
      }
      return start.matches("(?s)(`timescale\\s|module\\s+\\w+\\s*[(#]).*") ? VERILOG : OTHER;
    } catch (IOException e) {
      return OTHER;
    }
  }

  /** Whether such a file declares units, packages or macros. */
  public boolean isSource() {
    return compareTo(HEADER) <= 0;
  }
}
