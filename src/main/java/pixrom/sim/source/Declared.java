package pixrom.sim.source;

import java.nio.file.Path;

/** A unit with the file that holds it. */
record Declared(SourceFile source, DesignUnit unit) {
  Path path() {
    return source.path();
  }

  /** Whether a name in a source of some language means this unit. VHDL ignores case. */
  boolean answersTo(String name, SourceLanguage from) {
    boolean exact = from == SourceLanguage.VERILOG && source.language() == SourceLanguage.VERILOG;
    return exact ? unit.key().equals(name) : unit.key().equalsIgnoreCase(name);
  }
}
