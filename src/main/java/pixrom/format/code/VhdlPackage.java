package pixrom.format.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Option;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.model.Item;
import pixrom.model.Lists;

/** The frame around a package's declarations, or around a snippet that has none. */
final class VhdlPackage {
  static final String SUFFIX = "_pkg";

  static final Option<Boolean> SNIPPET =
      new Option.Flag(
          "snippet",
          "Snippet to paste",
          "Write the declarations alone, to paste into an architecture. With vhdl-enum, the lines that draw the sprite follow in a comment.");

  private VhdlPackage() {}

  static String fileStem(ExportRequest request) {
    return Names.spell(request.wantedName()) + (request.get(SNIPPET) ? "_snippet" : SUFFIX);
  }

  static void open(CodeWriter code, String name) {
    code.line("library ieee;").line("use ieee.std_logic_1164.all;").line();
    code.open("package " + name + SUFFIX + " is");
  }

  static void close(CodeWriter code, String name) {
    code.close("end package " + name + SUFFIX + ";");
  }

  /**
   * Claims the package's name and then each constant's. The package is called after the name that
   * the user gave, or after the first item; a lone constant shares that name.
   *
   * @param suffixes the endings of other constants that each item may need
   * @return the package's name without its suffix, followed by a name for each item
   */
  static List<String> claimNames(ExportRequest request, Names scope, String... suffixes) {
    List<Item> items = request.items();
    List<String> names = new ArrayList<>();
    if (items.size() > 1 && request.options().has(ExportOptions.NAME)) {
      names.add(Names.spell(request.wantedName()));
      scope.reserve(names.get(0) + SUFFIX);
      names.add(scope.claim(items.get(0).name(), suffixes));
    } else {
      String[] withPackage = Lists.appended(List.of(suffixes), SUFFIX).toArray(String[]::new);
      names.addAll(Collections.nCopies(2, scope.claim(request.wantedName(), withPackage)));
    }
    items.stream().skip(1).forEach(item -> names.add(scope.claim(item.name(), suffixes)));
    return names;
  }
}
