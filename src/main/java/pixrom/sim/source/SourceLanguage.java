package pixrom.sim.source;

import java.nio.file.Path;
import java.util.Optional;

/** A language that can be simulated. */
public enum SourceLanguage {
  VHDL,
  /** SystemVerilog too. */
  VERILOG;

  /** The language that a file's extension stands for. */
  static Optional<SourceLanguage> of(Path file) {
    return switch (FileNames.extension(file)) {
      case "vhd", "vhdl" -> Optional.of(VHDL);
      case "v", "sv", "vh", "svh" -> Optional.of(VERILOG);
      default -> Optional.empty();
    };
  }
}
