package pixrom.circuit.verilog;

/** Fills a memory that has Quartus's attribute {@code ram_init_file}. */
final class QuartusInitFile {
  private QuartusInitFile() {}

  static void load(VerilogScope scope, NameBinding.Variable memory, DeclaredName name) {
    throw name.place().unsupported("the attribute ram_init_file");
  }
}
