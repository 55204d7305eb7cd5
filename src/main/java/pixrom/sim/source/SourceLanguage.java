package pixrom.sim.source;

import java.nio.file.Path;
import java.util.Optional;
import pixrom.sim.project.FileKind;

/** A language that can be simulated. */
public enum SourceLanguage {
  VHDL,
  /** SystemVerilog too. */
  VERILOG;

  /** The language that a file's extension stands for. */
  static Optional<SourceLanguage> of(Path file) {
    return switch (FileKind.of(file)) {
      case VHDL -> Optional.of(VHDL);
      case VERILOG, HEADER -> Optional.of(VERILOG);
      default -> Optional.empty();
    };
  }
}
