package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes library clauses compile when every file goes into {@code work}: the user's own libraries
 * become {@code work}, and clauses for vendors' libraries, often left over from a template, go.
 */
final class VhdlLibraries {
  private static final Set<String> STANDARD = Set.of("ieee", "std", "work");
  private static final Set<String> VENDORS =
      Set.of("unisim", "unimacro", "xpm", "xilinxcorelib", "altera", "altera_mf", "lpm");

  private VhdlLibraries() {}

  static List<SourcePatch> edits(SourceTokens tokens) {
    List<SourcePatch> edits = new ArrayList<>();
    Set<String> renamed = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, "library")) {
        for (SourceTokens name : tokens.until(i + 1, ";").split(",")) {
          if (!STANDARD.contains(name.text(0))) {
            renamed.add(name.text(0));
            edits.add(SourcePatch.replacing(name.get(0), "work"));
          }
        }
      } else if (tokens.is(i, "use") && VENDORS.contains(tokens.text(i + 1))) {
        tokens.slice(i, tokens.find(i, ";") + 1).stream()
            .forEach(token -> edits.add(SourcePatch.replacing(token, "")));
      } else if (renamed.contains(tokens.text(i))
          && tokens.is(i + 1, ".")
          && !tokens.is(i - 1, ".")) {
        edits.add(SourcePatch.replacing(tokens.get(i), "work"));
      }
    }
    return edits;
  }
}
