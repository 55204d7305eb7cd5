package pixrom.format.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Option;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.model.Item;
import pixrom.model.Lists;

/**
 * The names of a package and its constants, and the frame around its declarations. A snippet has
 * the same names and no frame.
 *
 * @param name the package's, without {@code _pkg}
 * @param constants by the name of their item
 */
record VhdlPackage(String name, Map<String, String> constants) {
  static final Option<Boolean> SNIPPET =
      new Option.Flag(
          "snippet",
          "Only the part to paste",
          "Write the declarations alone, to paste into an architecture. With vhdl-enum, the lines that draw the sprite follow in a comment.");

  private static final String SUFFIX = "_pkg";

  static String fileStem(ExportRequest request) {
    return Names.spell(request.wantedName()) + (request.get(SNIPPET) ? "_snippet" : SUFFIX);
  }

  /**
   * Claims the names. The package shares its first constant's name, unless it has several and the
   * user named it.
   *
   * @param suffixes the endings of other constants that each item may need
   */
  static VhdlPackage claim(ExportRequest request, Names scope, String... suffixes) {
    Map<String, String> constants = new HashMap<>();
    String name;
    if (request.items().size() > 1 && request.options().has(ExportOptions.NAME)) {
      name = Names.spell(request.wantedName());
      scope.reserve(name + SUFFIX);
    } else {
      String[] withPackage = Lists.appended(List.of(suffixes), SUFFIX).toArray(String[]::new);
      name = scope.claim(request.wantedName(), withPackage);
      constants.put(request.item().name(), name);
    }
    for (Item item : request.items()) {
      constants.computeIfAbsent(item.name(), wanted -> scope.claim(wanted, suffixes));
    }
    return new VhdlPackage(name, constants);
  }

  String constantFor(Item item) {
    return Objects.requireNonNull(constants.get(item.name()));
  }

  /** The name that a use clause gives. */
  String fullName() {
    return name + SUFFIX;
  }

  void write(CodeWriter code, Consumer<CodeWriter> declarations) {
    code.line("library ieee;").line("use ieee.std_logic_1164.all;").line();
    declarations.accept(code.open("package " + fullName() + " is"));
    code.close("end package " + fullName() + ";");
  }

  void writeBody(CodeWriter code, Consumer<CodeWriter> functions) {
    functions.accept(code.open("package body " + fullName() + " is"));
    code.close("end package body " + fullName() + ";");
  }
}
