package pixrom.sim.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the design units of a VHDL file, and what each instantiates. */
final class VhdlUnits {
  /** Where a unit's keyword and name stand. */
  private record Heading(int keyword, int name, DesignUnit.Kind kind) {}

  private VhdlUnits() {}

  static List<DesignUnit> in(SourceTokens file) {
    List<Heading> headings =
        IntStream.range(0, file.size())
            .mapToObj(i -> heading(file, i))
            .flatMap(Optional::stream)
            .toList();
    List<DesignUnit> units = new ArrayList<>();
    for (int n = 0; n < headings.size(); n++) {
      Heading heading = headings.get(n);
      int end = n + 1 < headings.size() ? start(file, headings.get(n + 1)) : file.size();
      SourceTokens tokens = file.slice(start(file, heading), end);
      units.add(
          new DesignUnit(
              file.text(heading.name()),
              file.spelling(heading.name()),
              heading.kind(),
              tokens,
              instances(tokens)));
    }
    return units;
  }

  private static Optional<Heading> heading(SourceTokens file, int at) {
    Heading heading =
        switch (file.text(at)) {
          case "entity" -> new Heading(at, at + 1, DesignUnit.Kind.CIRCUIT);
          case "architecture" -> new Heading(at, at + 3, DesignUnit.Kind.BODY);
          case "package", "context" ->
              file.is(at + 1, "body")
                  ? new Heading(at, at + 2, DesignUnit.Kind.BODY)
                  : new Heading(at, at + 1, DesignUnit.Kind.LIBRARY);
          default -> null;
        };
    return Optional.ofNullable(heading).filter(found -> file.is(found.name() + 1, "is"));
  }

  /** Goes back from a unit's keyword over its library and use clauses. */
  private static int start(SourceTokens file, Heading heading) {
    int start = heading.keyword();
    while (file.is(start - 1, ";")) {
      int clause = start - 1;
      while (clause > 0 && !file.is(clause - 1, ";")) {
        clause--;
      }
      if (!file.is(clause, "library", "use", "context")) {
        break;
      }
      start = clause;
    }
    return start;
  }

  /** Each is {@code label : [entity lib.]name[(architecture)] generic|port map}. */
  private static List<SourceToken> instances(SourceTokens unit) {
    List<SourceToken> instances = new ArrayList<>();
    for (int colon = 0; colon < unit.size(); colon++) {
      if (!unit.is(colon, ":")) {
        continue;
      }
      int name = colon + (unit.is(colon + 1, "entity", "component") ? 2 : 1);
      while (unit.is(name + 1, ".")) {
        name += 2;
      }
      int map = unit.is(name + 1, "(") ? name + 4 : name + 1;
      if (unit.is(map, "port", "generic") && unit.is(map + 1, "map")) {
        instances.add(unit.get(name));
      }
    }
    return instances;
  }
}
